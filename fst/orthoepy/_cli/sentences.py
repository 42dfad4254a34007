"""`phonemize --sentences`."""

from functools import partial
from itertools import chain, groupby

import click

from orthoepy._cli.batch import UnreadReport
from orthoepy._cli.options import Batch
from orthoepy._cli.streams import input_blocks, open_output
from orthoepy._engine import Engine
from orthoepy._errors import UnavailableError
from orthoepy._speech.sentences import Sentences
from orthoepy._speech.speaking import Layout


def write_sentences(engine: Engine, notation: str, layout: Layout, sandhi: bool, emoji: str, batch: Batch) -> None:
    """One a line. A sentence may run from one block into the next, but not into another file."""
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
    job = engine.speaking(notation, layout._replace(syllable_separator=layout.syllable_separator or ""), sandhi, emoji)
    code_page = engine.archive.manifest["encoding"]
    report = UnreadReport(batch.strict)
    with open_output(batch.output) as output:
        for _, blocks in groupby(input_blocks(batch, code_page), lambda block: block.name):
            first = next(blocks)
            pieces = (f"{block.text}\n" for block in chain([first], blocks))
            for sentence in Sentences(job, pieces, partial(report.add, first)):
                output.write(f"{sentence}\n".encode())
                output.flush()
    report.warn()
