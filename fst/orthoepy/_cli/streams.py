"""A command's input and output: arguments, files and standard streams, with a progress bar."""

import contextlib
import io
import os
import sys
from collections.abc import Generator, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, BinaryIO, NamedTuple, cast

import click

from orthoepy._cli.options import Batch
from orthoepy._errors import InputError, UnavailableError
from orthoepy._files import atomic_write
from orthoepy._input import markup
from orthoepy._input.encodings import open_input, read_utf8
from orthoepy._input.hints import hint
from orthoepy._input.markup import Page, Use
from orthoepy._runtime.utf8 import as_text, count_lines, in_utf8

if TYPE_CHECKING:
    from orthoepy._input.records import Record

_LONG_FILE_BYTES = 2**21


class Block(NamedTuple):
    """Whole lines to read in UTF-8, without the last line feed, and the number of each in the input called `name`.

    They may be what is left of a `page` with markup, and the texts of `records`.
    """

    data: bytes
    name: str
    numbers: Sequence[int]
    page: Page | None = None
    records: Sequence["Record"] = ()

    @property
    def text(self) -> str:
        return as_text(self.data)


def input_blocks(batch: Batch, code_page: str | None, use: Use | None) -> Generator[Block, None, None]:
    """`use` is None for a list of words, which has no columns or markup."""
    _check(batch)
    may_hint = use is not None and not batch.text and not batch.markup
    for name, texts in _inputs(batch, code_page):
        for block in _blocks(texts, name, batch, use or Use.WRITTEN):
            if may_hint and block.numbers[0] == 1 and (found := hint(block.data, bool(block.records))):
                click.echo(f"Note: {name} {found}", err=True)
                may_hint = False
            yield block


def _check(batch: Batch) -> None:
    if batch.text and batch.inputs:
        raise InputError("give the text either as arguments or with -i, not both")
    if batch.column is not None and batch.field is not None:
        raise UnavailableError("give either --column or --field, not both")
    if batch.delimiter is not None and batch.column is None:
        raise UnavailableError("--delimiter parts columns; name one with --column")


def _blocks(parts: Iterable[bytes], name: str, batch: Batch, use: Use) -> Iterator[Block]:
    texts = (as_text(data) + "\n" for data in parts)
    if batch.column is not None or batch.field is not None:
        yield from _record_blocks(texts, name, batch, use)
        return
    pages: Iterable[tuple[bytes, Page | None]] = ((data, None) for data in parts)
    if batch.markup:
        pages = ((in_utf8(page.read), page) for page in markup.pages(texts, batch.markup, use, name))
    line = 1
    for data, page in pages:
        numbers = range(line, line + count_lines(data))
        yield Block(data, name, numbers, page)
        line = numbers.stop


def _record_blocks(texts: Iterable[str], name: str, batch: Batch, use: Use) -> Iterator[Block]:
    from orthoepy._input.records import read_records

    for records in read_records(texts, name, batch.column, batch.delimiter, batch.field):
        numbers = [number for record in records for number in record.numbers()]
        page = None
        if batch.markup:
            page = markup.page_of([(record.line, record.text) for record in records], batch.markup, use, name)
        text = page.read if page else "\n".join([record.text for record in records])
        yield Block(in_utf8(text), name, numbers, page, records)


def _inputs(batch: Batch, code_page: str | None) -> Iterator[tuple[str, Iterator[bytes]]]:
    """The name of each, and its whole lines as they arrive."""
    if batch.text:
        data = (" ".join(batch.text) + "\n").encode("utf-8", "surrogateescape")
        yield "the arguments", read_utf8(io.BytesIO(data), "the arguments", None, code_page)
        return
    for path in batch.inputs or ["-"]:
        if path == "-":
            yield "standard input", read_utf8(_standard_input(batch), "standard input", batch.encoding, code_page)
        else:
            yield path, _file_texts(path, batch, code_page)


def _standard_input(batch: Batch) -> io.BufferedIOBase:
    if batch.jobs > 1:
        # A thread reads it then, and Python aborts at exit if one is waiting on `sys.stdin`.
        with contextlib.suppress(io.UnsupportedOperation):
            return open(sys.stdin.fileno(), "rb", closefd=False)
    return cast(io.BufferedIOBase, sys.stdin.buffer)


def _file_texts(path: str, batch: Batch, code_page: str | None) -> Iterator[bytes]:
    with open_input(path) as file:
        texts = read_utf8(file, path, batch.encoding, code_page)
        size = os.fstat(file.fileno()).st_size
        # A bar would be torn by output on the same terminal.
        if size < _LONG_FILE_BYTES or not sys.stderr.isatty() or (sys.stdout.isatty() and not batch.output):
            yield from texts
            return
        with click.progressbar(length=size, label=path, file=sys.stderr) as bar:
            for text in texts:
                yield text
                bar.update(file.tell() - bar.pos)


def open_output(path: str | None) -> contextlib.AbstractContextManager[BinaryIO]:
    return contextlib.nullcontext(sys.stdout.buffer) if path in (None, "-") else atomic_write(str(path))
