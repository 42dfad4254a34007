"""The `explain` command."""

import unicodedata
from typing import Any

import click

from orthoepy._cli import options
from orthoepy._decoder import replay
from orthoepy._decoder.archive import COMMANDS
from orthoepy._engine import Engine
from orthoepy._errors import InputError
from orthoepy._text.decisions import Decision
from orthoepy._text.items import Unread

_CUES_SHOWN = 4
_Table = list[tuple[str, str]]


@click.command()
@click.argument("text", nargs=-1, required=True, metavar="WORD...")
@options.language_options
@click.option("--task", type=click.Choice(COMMANDS), help="By default phonemize, or the first that the grammar has.")
@options.notation_option
@options.dialect_option
@options.style_option
@options.lexicon_option
@click.option("--dot", is_flag=True, help="Write a compound's lattice as a Graphviz graph, as --task decompound does.")
@options.splitter_options
def explain(
    text: tuple[str, ...],
    task: str | None,
    notation: str,
    dialect: str | None,
    style: str,
    lexicon: str | None,
    dot: bool,
    **rest: Any,
) -> None:
    """Show a word's form after each rule or look-up that changed it, or the lattice of a compound.

    For a sentence it also shows where the neighbours chose a reading, and by which cues.

    \b
      orthoepy explain -l pt casa
      orthoepy explain -l bg --task syllabify изненада
      orthoepy explain -l de --dot Eisbecher | dot -Tsvg -o lattice.svg
    """
    splits = any(rest[name] not in (None, False) for name in rest if name not in ("language", "far"))
    if dot or splits or task == "decompound":
        splitter = options.chosen_splitter(rest)
        click.echo("\n".join(splitter.explain(word) for word in " ".join(text).split()))
        return
    engine = options.chosen_engine(rest["language"], rest["far"], dialect, lexicon)
    commands = engine.archive.commands
    task = task or ("phonemize" if "phonemize" in commands else next(iter(commands), "phonemize"))
    line = " ".join(text)
    tables = _spoken(engine, line, notation) if task == "phonemize" else _written(engine, line, task, style)
    if not tables:
        raise InputError(f"{' '.join(text)!r} holds no word")
    click.echo("\n\n".join(map(_aligned, tables)))


def _written(engine: Engine, text: str, task: str, style: str) -> list[_Table]:
    words = engine.tokeniser.words(text)
    _refuse([Unread(0, word.spelling, word.fault) for word in words if word.fault])
    name = engine.task_name(task, style)
    return [[("", word.key), *replay.explain(engine.archive, name, word.key)] for word in words]


def _spoken(engine: Engine, text: str, notation: str) -> list[_Table]:
    job = engine.speaking(notation, traces=True)
    unread: list[Unread] = []
    items = job.items(text, unread)
    _refuse(unread)
    tables: list[_Table] = []
    shown: set[int] = set()
    for item in items:
        tables += (_readings(choice) for choice in item.choices if id(choice) not in shown)
        shown |= set(map(id, item.choices))
        key = job.alphabet.fold(item.text)
        if item.source == "user":
            changes = [("given as phones" if item.text.startswith("[[") else "your lexicon lists it", item.output)]
        elif job.pronouncer.task.output(key) == item.output:
            changes = replay.explain(engine.archive, job.pronouncer.task_name, key)
        else:
            changes = [("read by its context", item.output)]
        tables.append([("", key), *changes])
    return tables


def _readings(choice: Decision) -> _Table:
    """Each reading with its cost above the best, and then the cues that did most to put the first before the second."""
    best, second, *_ = ranked = choice.ranked()
    rows = [("", f"{choice.text} has {len(ranked)} readings")]
    rows += ((f"{each.cost - best.cost:5.2f} {' '.join(each.tags)}", each.reading or choice.text) for each in ranked)
    leads = {cue: choice.favours(best, *cue) - choice.favours(second, *cue) for cue in choice.features}
    deciding = sorted((cue for cue in leads if leads[cue] > 0), key=leads.__getitem__, reverse=True)
    return rows + [(f"{leads[cue]:+.2f} for the first", f"  {' '.join(cue)}") for cue in deciding[:_CUES_SHOWN]]


def _refuse(unread: list[Unread]) -> None:
    if unread:
        raise InputError(f"{unread[0].text[:40]!r} {unread[0].cause}")


def _aligned(rows: list[tuple[str, str]]) -> str:
    def width(form: str) -> int:
        return sum(not unicodedata.combining(character) for character in form)

    widest = max(width(form) for _, form in rows)
    return "\n".join(f"{form}{' ' * (widest - width(form))}  {name}".rstrip() for name, form in rows)
