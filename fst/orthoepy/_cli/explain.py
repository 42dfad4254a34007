"""The `explain` command."""

import unicodedata
from typing import Any

import click

from orthoepy._cli import options
from orthoepy._errors import InputError
from orthoepy._language import Language
from orthoepy._pipeline.job import Passage
from orthoepy._runtime import replay
from orthoepy._runtime.archive import COMMANDS
from orthoepy._text.tokens import Token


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
    chosen = options.chosen_language(rest["language"], rest["far"], dialect, lexicon)
    task = task or ("phonemize" if "phonemize" in chosen.tasks else next(iter(chosen.tasks), "phonemize"))
    tables = _tables(chosen, " ".join(text), task, notation, style)
    if not tables:
        raise InputError(f"{' '.join(text)!r} holds no word")
    click.echo("\n\n".join(map(_aligned, tables)))


def _tables(language: Language, text: str, task: str, notation: str, style: str) -> list[list[tuple[str, str]]]:
    engine = language._engine
    words: list[tuple[Token, str | None]]
    if task != "phonemize":
        name, words = engine.task_name(task, style), [(word, None) for word in engine.tokeniser.words(text)]
        listed = {}
    else:
        job = engine.speaking(notation)
        said = list(job.verbaliser.said(Passage(text)))
        name, words = job.pronouncer.task_name, [(each.word, each.phones) for each in said]
        listed = {word.key: entries[0].output for word, _ in words if (entries := job.pronouncer.listed(word.key))}
    tables = []
    for word, phones in words:
        if word.fault:
            raise InputError(f"{word.spelling[:40]!r} {word.fault}")
        if phones:
            changes = [("read by its context, or given as phones", job.pronouncer.from_phones(phones))]
        elif word.key in listed:
            changes = [("your lexicon lists it", listed[word.key])]
        else:
            changes = replay.explain(engine.archive, name, word.key)
        tables.append([("", word.key or text[word.start : word.end]), *changes])
    return tables


def _aligned(rows: list[tuple[str, str]]) -> str:
    def width(form: str) -> int:
        return sum(not unicodedata.combining(character) for character in form)

    widest = max(width(form) for _, form in rows)
    return "\n".join(f"{form}{' ' * (widest - width(form))}  {name}".rstrip() for name, form in rows)
