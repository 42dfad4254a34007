"""A command's input and output: arguments, files and standard streams, with a progress bar."""

import contextlib
import io
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import TYPE_CHECKING, BinaryIO, NamedTuple

import click

from orthoepy._cli.options import Batch, skips_invalid
from orthoepy._errors import InputError, UnavailableError
from orthoepy._files import atomic_write, refuse_overwriting
from orthoepy._input.encodings import open_input, read_blocks
from orthoepy._input.kinds import Kind, kind_of, text_files
from orthoepy._input.markup import Use, markup_of
from orthoepy._text.pages import Page, page_of, pages

if TYPE_CHECKING:
    from orthoepy._input.records import Record

_LONG_FILE_BYTES = 2**21
# The parameters that name a file which a command works from. Its text is not among them: that may be replaced.
_SOURCES = ("lexicon", "dictionary", "add_words", "far", "model", "pairs")


class Input(NamedTuple):
    """A file or stream, as `blocks` of whole lines that end in a line feed."""

    name: str
    kind: Kind
    blocks: Iterator[str]


class Block(NamedTuple):
    """Whole lines to read, without the last line feed, and the number of each in the input called `name`.

    They may be what is left of a `page` with `markup`, and the texts of `records`.
    """

    text: str
    name: str
    numbers: Sequence[int]
    markup: str | None = None
    page: Page | None = None
    records: Sequence["Record"] = ()


def inputs(batch: Batch, code_page: str | None, detects: bool = True) -> Iterator[Input]:
    """Each with the kind that the options give. Without any it `detects` the kind, and says once what that is."""
    _check(batch)
    given = Kind(None if batch.markup == "none" else batch.markup, batch.column, batch.delimiter, batch.field)
    told = {Kind()}
    for name, blocks in _sources(batch, code_page):
        kind = given
        if detects and not (batch.markup or given.has_records):
            first = next(blocks, "")
            kind, blocks = kind_of(name, first), chain(filter(None, [first]), blocks)
            if kind not in told:
                told.add(kind)
                click.echo(f"Note: reading {name} as {kind}", err=True)
        yield Input(name, kind, blocks)


def input_blocks(batch: Batch, code_page: str | None, use: Use | None, language: str) -> Iterator[Block]:
    """`use` is None for a list of words, which has no columns or markup."""
    for source in inputs(batch, code_page, detects=use is not None):
        yield from (_record_blocks if source.kind.has_records else _line_blocks)(source, use or Use.WRITTEN, language)


def input_records(source: Input, keeps_faults: bool = False) -> Iterator[list["Record"]]:
    from orthoepy._input.records import json_records
    from orthoepy._input.tables import Table

    name, (_, column, delimiter, field), blocks = source
    for records in json_records(blocks, field or "") if column is None else Table(blocks, name, column, delimiter):
        if not keeps_faults and (bad := next((record for record in records if record.fault), None)):
            yield from filter(None, [records[: records.index(bad)]])
            raise InputError(f"{name}, line {bad.line}: {bad.fault}")
        yield records


def open_output(path: str | None) -> contextlib.AbstractContextManager[BinaryIO]:
    if path is None or path == "-":
        return contextlib.nullcontext(sys.stdout.buffer)
    protect_sources(path)
    return atomic_write(path)


def protect_sources(output: str) -> None:
    context = click.get_current_context(silent=True)
    for name in _SOURCES if context else ():
        refuse_overwriting(context and context.params.get(name), output)


def _check(batch: Batch) -> None:
    if batch.text and batch.inputs:
        raise InputError("give the text either as arguments or with -i, not both")
    if batch.column is not None and batch.field is not None:
        raise UnavailableError("give either --column or --field, not both")
    if batch.delimiter is not None and batch.column is None:
        raise UnavailableError("--delimiter parts columns; name one with --column")


def _line_blocks(source: Input, use: Use, language: str) -> Iterator[Block]:
    name, kind, blocks = source
    paged: Iterable[tuple[str, Page | None]]
    if kind.markup:
        paged = ((each.read, each) for each in pages(blocks, kind.markup, use, language, name))
    else:
        paged = (_paged([(1, block[:-1])], None, use, language, name) for block in blocks)
    line = 1
    for text, page in paged:
        numbers = range(line, line + text.count("\n") + 1)
        yield Block(text, name, numbers, kind.markup, page)
        line = numbers.stop


def _record_blocks(source: Input, use: Use, language: str) -> Iterator[Block]:
    # Only in JSON can a fault be told beside the answers.
    for records in input_records(source, keeps_faults=source.kind.field is not None and skips_invalid()):
        numbers = [number for record in records for number in record.numbers()]
        text, page = _paged(
            [(record.line, record.text) for record in records], source.kind.markup, use, language, source.name
        )
        yield Block(text, source.name, numbers, source.kind.markup, page, records)


def _paged(
    documents: list[tuple[int, str]], kind: str | None, use: Use, language: str, name: str
) -> tuple[str, Page | None]:
    text = "\n".join([text for _, text in documents])
    page = page_of(documents, kind, use, language, name) if (kind := markup_of(text, kind)) else None
    return page.read if page else text, page


def _sources(batch: Batch, code_page: str | None) -> Iterator[tuple[str, Iterator[str]]]:
    if batch.text:
        text = " ".join(batch.text) + "\n"
        # Python has decoded them already, unless it left escapes for bytes that it could not.
        data, is_decoded = (
            text.encode("utf-8", "surrogateescape"),
            not any("\udc80" <= each <= "\udcff" for each in text),
        )
        yield (
            "the arguments",
            read_blocks(io.BytesIO(data), "the arguments", "utf-8" if is_decoded else None, code_page),
        )
        return
    # All are listed first, before a draft of the output can be among them.
    for path in [path for given in batch.inputs or ["-"] for path in _files(given, batch.output)]:
        if path == "-":
            # A request with a stray byte must not end a process that serves others.
            is_served = batch.field is not None and skips_invalid()
            encoding, errors = (
                (batch.encoding or "utf-8", "surrogateescape") if is_served else (batch.encoding, "strict")
            )
            yield "standard input", read_blocks(_standard_input(batch), "standard input", encoding, code_page, errors)
        else:
            yield path, _file_blocks(path, batch, code_page)


def _files(path: str, output: str | None) -> list[str]:
    if not os.path.isdir(path):
        return [path]
    files = text_files(path)
    for file in files if output else ():
        refuse_overwriting(file, str(output))
    return files


def _standard_input(batch: Batch) -> BinaryIO:
    if not sys.stdin:
        raise InputError("standard input is closed; give the text as arguments or with -i")
    if batch.jobs > 1:
        # A thread reads it then, and Python aborts at exit if one is waiting on `sys.stdin`.
        with contextlib.suppress(io.UnsupportedOperation):
            return open(sys.stdin.fileno(), "rb", closefd=False)
    return sys.stdin.buffer


def _file_blocks(path: str, batch: Batch, code_page: str | None) -> Iterator[str]:
    with open_input(path) as file:
        blocks = read_blocks(file, path, batch.encoding, code_page)
        size = os.fstat(file.fileno()).st_size
        # A bar would be torn by output on the same terminal.
        if size < _LONG_FILE_BYTES or not sys.stderr.isatty() or (sys.stdout.isatty() and not batch.output):
            yield from blocks
            return
        with click.progressbar(length=size, label=path, file=sys.stderr) as bar:
            for block in blocks:
                yield block
                bar.update(file.tell() - bar.pos)
