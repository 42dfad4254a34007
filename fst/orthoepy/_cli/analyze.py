"""The `analyze` command."""

from typing import Any

import click

from orthoepy._cli import options
from orthoepy._cli.batch import feed
from orthoepy._cli.formats import as_csv, json_line
from orthoepy._cli.streams import Block, open_output
from orthoepy._spelling.analysis import Analysis
from orthoepy._text.items import Unread
from orthoepy._text.stream import Stream

_BAR_WIDTH = 40


@click.command()
@options.language_options
@click.option("--top", type=click.IntRange(0), default=10, show_default=True, help="How many syllables to list.")
@options.style_option
@click.option("--format", "form", type=click.Choice(options.FORMS), default="text", show_default=True)
@options.input_options
def analyze(language: str | None, far: str | None, top: int, style: str, **rest: Any) -> None:
    """Count a text's words, sentences and syllables, rate its readability, and list the commonest syllables.

    \b
      orthoepy analyze -l nl -i boek.txt --top 5
    """
    batch = options.Batch(**rest)
    engine = options.chosen_engine(language, far)
    manifest = engine.archive.manifest
    stream = Stream(engine.normalizing("keep", False, True), None, False, lambda _: None, wants_words=False)
    analysis = Analysis(engine.marking("syllabify", "-", style), stream)

    def add(block: Block, unread: list[Unread]) -> None:
        analysis.add(block.text, unread, apart=bool(block.records))

    with open_output(batch.output) as output, feed(add, batch, manifest["encoding"], manifest["code"]):
        analysis.close()
        syllables = analysis.syllables()
        totals = {
            "words": analysis.words,
            "sentences": analysis.sentences,
            "syllables": syllables.total(),
            "distinct_syllables": len(syllables),
            "syllables_per_word": round(syllables.total() / max(1, analysis.words), 2),
            **analysis.readability(manifest.get("readability", {})),
        }
        write = {"text": _table, "tsv": _tsv, "csv": _tsv, "jsonl": _jsonl}[batch.form]
        table = write(totals, syllables.most_common(top))
        output.write((as_csv(table) if batch.form == "csv" else table).encode())


def _table(totals: dict[str, float], common: list[tuple[str, int]]) -> str:
    lines = [f"{name.replace('_', ' '):20}{value:>12,}" for name, value in totals.items()]
    if common:
        lines += ["", "most common syllables"]
        lines += (
            f"{text:20}{count:>12,}  {'█' * max(1, _BAR_WIDTH * count // common[0][1])}" for text, count in common
        )
    return "\n".join(lines) + "\n"


def _tsv(totals: dict[str, float], common: list[tuple[str, int]]) -> str:
    rows = [*(("total", *row) for row in totals.items()), *(("syllable", *row) for row in common)]
    return "".join("\t".join(map(str, row)) + "\n" for row in rows)


def _jsonl(totals: dict[str, float], common: list[tuple[str, int]]) -> str:
    return json_line({**totals, "most_common": [{"syllable": text, "count": count} for text, count in common]})
