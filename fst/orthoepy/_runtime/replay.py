"""Replays a task on one word, a rule at a time."""

from orthoepy._errors import InputError
from orthoepy._pipeline.job import NO_READING
from orthoepy._runtime.archive import Archive
from orthoepy._runtime.task import Task


def explain(archive: Archive, task_name: str, word: str) -> list[tuple[str, str]]:
    """The name of each rule or look-up that changed the form, with the form after it."""
    archive.task(task_name)
    recipes = archive.json("notes.steps")
    changes = []
    form = word
    for key in archive.task_keys[task_name]:
        found = Task.stored(archive, [key]).trace(form)
        if not found:
            raise InputError(f"{word!r} {NO_READING}")
        output, _, (branch,) = found
        steps = recipes[key][branch]
        replayed = _replay(archive, steps, form, output)
        # Weights may let a later rule overrule an earlier one's best; then only the whole is true.
        changes += [("; ".join(name for name, _ in steps), output)] if replayed is None else replayed
        form = output
    return changes


def _replay(archive: Archive, steps: list[list[str]], form: str, expected: str) -> list[tuple[str, str]] | None:
    changes = []
    for name, key in steps:
        after = Task.stored(archive, [key]).output(form) if key else expected
        if after is None:
            return None
        if after != form:
            changes.append((name, after))
        form = after
    return changes if form == expected else None
