"""`phonemize --sentences`."""

from collections import deque
from collections.abc import Iterable, Iterator
from itertools import groupby

import click

from orthoepy._cli.batch import UnreadReport
from orthoepy._cli.options import Batch
from orthoepy._cli.streams import Block, input_blocks, open_output
from orthoepy._engine import Engine
from orthoepy._errors import UnavailableError
from orthoepy._input.markup import Use, speakable
from orthoepy._text.items import Unread
from orthoepy._text.pipeline import Layout
from orthoepy._text.sentences import Sentences

_LINES_KEPT = 50


def write_sentences(engine: Engine, notation: str, layout: Layout, sandhi: bool, emoji: str, batch: Batch) -> None:
    """One a line. A sentence may run over lines, but not into another file or record."""
    given = click.get_current_context()
    for option, is_asked in (
        ("--nbest", given.params["nbest"]),
        ("--word-separator", layout.word_separator is not None),
        (f"--format {batch.form}", batch.form != "text"),
        ("--jobs", batch.jobs > 1),
    ):
        if is_asked:
            raise UnavailableError(f"--sentences cannot go with {option}")
    if given.get_parameter_source("notation") is click.core.ParameterSource.DEFAULT:
        notation = "espeak"
    job = engine.speaking(
        notation,
        layout._replace(syllable_separator=layout.syllable_separator or ""),
        sandhi,
        emoji,
        ssml=batch.markup == "ssml",
    )
    has_records = batch.column is not None or batch.field is not None
    # Here a document's blocks count, and not its lines; but each record is a document of its own.
    markup = None if has_records else batch.markup
    given_blocks = input_blocks(
        batch._replace(markup=None) if markup else batch,
        engine.archive.manifest["encoding"],
        None if markup else Use.PHONES,
    )
    report = UnreadReport(batch.strict)
    with open_output(batch.output) as output:
        for _, blocks in groupby(given_blocks, lambda block: block.name):
            source = _Source(blocks, report)
            for sentence in Sentences(job, speakable(source, markup), source.report, not (markup or has_records)):
                output.write(f"{sentence}\n".encode())
                output.flush()
    report.warn()


class _Source:
    """The lines of one input. It remembers the last, to tell where a word that was left out stands."""

    def __init__(self, blocks: Iterable[Block], report: UnreadReport) -> None:
        self._blocks = blocks
        self._report = report
        self._recent: deque[Block] = deque(maxlen=_LINES_KEPT)

    def __iter__(self) -> Iterator[str]:
        for block in self._blocks:
            for number, line in zip(block.numbers, block.text.split("\n"), strict=True):
                self._recent.append(Block(line, block.name, [number]))
                yield f"{self._recent[-1].text}\n"

    def report(self, unread: list[Unread]) -> None:
        for note in unread:
            self._report.add(next((line for line in self._recent if note.text in line.text), self._recent[-1]), [note])
