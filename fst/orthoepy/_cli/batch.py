"""Runs a function over a command's input block by block, in order, in one process or several."""

import contextlib
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from functools import partial

import click

from orthoepy._cli.formats import as_csv
from orthoepy._cli.options import Batch
from orthoepy._cli.streams import Block, input_blocks, open_output
from orthoepy._errors import InputError
from orthoepy._input.markup import Use
from orthoepy._text.items import Unread

# Gives a block's output lines, as text or UTF-8, perhaps in parts, and adds to the list what it could not read.
# It must pickle. For csv it gives the rows of tsv.
Render = Callable[[Block, list[Unread]], str | bytes | Iterable[bytes]]
_Result = tuple[Iterable[bytes], list[Unread]]

_SHOWN_CHARACTERS = 40
_SHOWN_CAUSES = 3


class UnreadReport:
    """Counts the words that passed through, for one closing warning; when strict, the first is an error."""

    def __init__(self, strict: bool) -> None:
        self._strict = strict
        self._count = 0
        self._examples: dict[str, str] = {}

    def add(self, name: str, numbers: Sequence[int], unread: list[Unread]) -> None:
        self._count += len(unread)
        for line, text, cause in unread:
            if cause not in self._examples and len(self._examples) < _SHOWN_CAUSES:
                shown = text if len(text) <= _SHOWN_CHARACTERS else text[:_SHOWN_CHARACTERS] + "…"
                self._examples[cause] = f"{name}, line {numbers[line]}: {shown!r} {cause}"
                if self._strict:
                    raise InputError(self._examples[cause])

    def warn(self) -> None:
        if self._count:
            words = "1 word" if self._count == 1 else f"{self._count:,} words"
            click.echo(f"Warning: {words} passed through unread ({'; '.join(self._examples.values())})", err=True)


def run(render: Render, batch: Batch, code_page: str | None, use: Use | None = Use.WRITTEN, language: str = "") -> None:
    report = UnreadReport(batch.strict)
    blocks = input_blocks(batch, code_page, use, language)
    work = partial(_apply, render, batch.form == "csv")
    results: Generator[tuple[Block, _Result], None, None]
    if batch.jobs > 1:
        from orthoepy._cli.workers import in_processes

        results = in_processes(partial(_gathered, work), blocks, batch.jobs)
    else:
        results = ((block, work(block)) for block in blocks)
    with open_output(batch.output) as output, contextlib.closing(results):
        for block, (parts, unread) in results:
            # Under --strict nothing is written of a block with a fault.
            for part in list(parts) if batch.strict else parts:
                report.add(block.name, block.numbers, unread)
                unread.clear()
                output.write(part)
            report.add(block.name, block.numbers, unread)
            output.flush()
    report.warn()


@contextlib.contextmanager
def feed(
    add: Callable[[Block, list[Unread]], None],
    batch: Batch,
    code_page: str | None,
    language: str,
    use: Use = Use.WRITTEN,
) -> Iterator[None]:
    """Gives all the input to `add` on entry, and the closing warning on exit."""
    report = UnreadReport(batch.strict)
    for block in input_blocks(batch, code_page, use, language):
        unread: list[Unread] = []
        add(block, unread)
        report.add(block.name, block.numbers, unread)
    yield
    report.warn()


def _apply(render: Render, is_csv: bool, block: Block) -> _Result:
    unread: list[Unread] = []
    output = render(block, unread)
    output = output.encode("utf-8", "replace") if isinstance(output, str) else output
    parts = [output] if isinstance(output, bytes) else output
    return (as_csv(part.decode()).encode() for part in parts) if is_csv else parts, unread


def _gathered(work: Callable[[Block], _Result], block: Block) -> _Result:
    parts, unread = work(block)
    return [b"".join(parts)], unread
