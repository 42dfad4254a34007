"""Replays a task on one word, a rule at a time."""

from orthoepy._decoder.archive import Archive
from orthoepy._decoder.task import NO_READING, Task
from orthoepy._errors import InputError

Changes = list[tuple[str, str]]


def explain(archive: Archive, task_name: str, word: str) -> Changes:
    """The name of each rule or look-up that changed the form, with the form after it."""
    archive.task(task_name)
    recipes = archive.entries.notes("notes.steps")

    def in_turn(steps: list[list[str]], form: str, within: tuple[str, ...]) -> tuple[str, Changes] | None:
        """The last form and the changes. `within` are the FSTs that these steps explain."""
        changes = []
        for name, key in steps:
            found = Task.stored(archive.entries, [key]).trace(form)
            if not found:
                return None
            output, _, (branch,) = found
            recipe: list[list[str]] = recipes[key][branch] if key in recipes and key not in within else [[name, ""]]
            parts = [step for step in recipe if step[1]]
            replayed = in_turn(parts, form, (*within, key))
            if replayed and replayed[0] == output:
                changes += replayed[1]
            else:
                # An exception, or weights that let a later rule overrule an earlier one: only the whole is true.
                changes.append(("; ".join(name for name, _ in parts) if recipe[0][1] else recipe[0][0], output))
            form = output
        return form, changes

    explained = in_turn([["", key] for key in archive.task_keys[task_name]], word, ())
    if not explained:
        raise InputError(f"{word!r} {NO_READING}")
    shown: Changes = []
    for name, form in explained[1]:
        # A step without a name only finishes the one before.
        shown.append((shown.pop()[0] if shown and not name else name, form))
    return shown
