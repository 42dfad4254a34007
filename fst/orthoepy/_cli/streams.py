"""A command's input and output: arguments, files and standard streams, with a progress bar."""

import contextlib
import io
import os
import sys
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple, cast

import click

from orthoepy._cli.options import Batch
from orthoepy._errors import InputError
from orthoepy._files import atomic_write
from orthoepy._input.encodings import open_input, read_blocks

_LONG_FILE_BYTES = 2**21


class Block(NamedTuple):
    """Whole lines, without the last line feed, and the number of the first in the input called `name`."""

    text: str
    name: str
    line: int


def input_blocks(batch: Batch, code_page: str | None) -> Iterator[Block]:
    if batch.text and batch.inputs:
        raise InputError("give the text either as arguments or with -i, not both")
    if batch.text:
        yield from _blocks(io.BytesIO(_argument_bytes(batch.text)), "the arguments", None, code_page)
        return
    for path in batch.inputs or ["-"]:
        if path == "-":
            yield from _blocks(cast(io.BufferedIOBase, sys.stdin.buffer), "standard input", batch.encoding, code_page)
            continue
        with open_input(path) as file:
            blocks = _blocks(file, path, batch.encoding, code_page)
            size = os.fstat(file.fileno()).st_size
            # A bar would be torn by output on the same terminal.
            if size < _LONG_FILE_BYTES or not sys.stderr.isatty() or (sys.stdout.isatty() and not batch.output):
                yield from blocks
                continue
            with click.progressbar(length=size, label=path, file=sys.stderr) as bar:
                for block in blocks:
                    yield block
                    bar.update(file.tell() - bar.pos)


def _argument_bytes(arguments: tuple[str, ...]) -> bytes:
    return (" ".join(arguments) + "\n").encode("utf-8", "surrogateescape")


def _blocks(file: io.BufferedIOBase, name: str, encoding: str | None, code_page: str | None) -> Iterator[Block]:
    line = 1
    for text in read_blocks(file, name, encoding, code_page):
        yield Block(text[:-1], name, line)
        line += text.count("\n")


def open_output(path: str | None) -> contextlib.AbstractContextManager[BinaryIO]:
    return contextlib.nullcontext(sys.stdout.buffer) if path in (None, "-") else atomic_write(str(path))
