"""The one place where users' files become text."""

import codecs
import io
import os
import re
from collections.abc import Iterator
from typing import BinaryIO, cast

from orthoepy import _limits
from orthoepy._errors import InputError, LimitError
from orthoepy._files import StrPath

# Most of a text's new words come at its start, and are decoded faster together. Smaller blocks then save memory.
_FIRST_BLOCK_BYTES, _BLOCK_BYTES = 2**20, 2**18
_REMEDY = "save the whole file as UTF-8, or name its encoding with --encoding"


def read_blocks(
    file: BinaryIO, name: str, encoding: str | None = None, code_page: str | None = None, errors: str = "strict"
) -> Iterator[str]:
    """Whole lines as they arrive, many to a block, each with a line feed. The file is in Unicode or `code_page`."""
    pending, line = "", 1
    try:
        for text in _decoded(
            cast(io.BufferedReader, file), name, _decoder(encoding, errors) if encoding else None, code_page
        ):
            if len(pending) + len(text.partition("\n")[0]) > _limits.LINE_LENGTH:
                raise LimitError(f"{name}, line {line}: past the limit of {_limits.LINE_LENGTH:,} characters a line")
            lines, end, rest = text.rpartition("\n")
            if end:
                yield _without_marks(f"{pending}{lines}\n")
                pending, line = "", line + text.count("\n")
            pending += rest
    except UnicodeDecodeError as error:
        line += error.object.count(b"\n", 0, error.start)
        byte = error.object[error.start]
        raise InputError(f"{name}, line {line}: the byte {byte:#x} is not valid {error.encoding}; {_REMEDY}") from None
    # DOS ends a file with Ctrl-Z.
    if last := _without_marks(pending).removesuffix("\x1a"):
        yield last + "\n"


def read_lines(path: StrPath, encoding: str | None = None, code_page: str | None = None) -> Iterator[str]:
    """The lines of a file, without their ends."""
    with open_input(path) as file:
        for block in read_blocks(file, os.fspath(path), encoding, code_page):
            yield from block[:-1].split("\n")


def open_input(path: StrPath) -> BinaryIO:
    try:
        return open(path, "rb")
    except OSError as error:
        raise InputError(f"cannot read {os.fspath(path)}: {error.strerror}") from None


def _decoded(
    file: io.BufferedReader, name: str, decoder: codecs.IncrementalDecoder | None, code_page: str | None
) -> Iterator[str]:
    """Not a TextIOWrapper, which needs the encoding at once, and cannot give just the lines that a pipe holds."""
    newlines, size = io.IncrementalNewlineDecoder(None, translate=True), _FIRST_BLOCK_BYTES
    while data := file.read1(size):
        # ASCII is the same in UTF-8 and in any code page, so it settles nothing.
        if not decoder and (not data.isascii() or b"\0" in data):
            data += b"" if b"\0" in data or data.endswith(b"\n") else file.readline(size)
            decoder = _decoder(_detected(data, name, code_page))
        yield newlines.decode(decoder.decode(data) if decoder else data.decode())
        size = _BLOCK_BYTES
    yield newlines.decode(decoder.decode(b"", True) if decoder else "", True)


def _detected(data: bytes, name: str, code_page: str | None) -> str:
    # One line of UTF-8 settles it, so that a stray byte is an error and does not garble the rest.
    lines = (line[0] for line in re.finditer(rb"[\x80-\xff][^\n\r]*+", data))
    if data.count(0) < 2 and any(line.decode("utf-8", "ignore").encode() == line for line in lines):
        return "utf-8"
    import charset_normalizer  # Slow to import.

    declared = charset_normalizer.utils.any_specified_encoding(data)
    legacy = code_page if declared in (None, "utf_8", "ascii") else "cp1252" if declared == "latin_1" else declared
    known = ["utf_16", "utf_32", *(["utf_16_le", "utf_16_be", "utf_8"] if 0 in data else filter(None, [legacy]))]
    best = charset_normalizer.from_bytes(data, cp_isolation=known, threshold=3).best()
    if not best:
        raise InputError(f"{name} is binary, or in another encoding than Unicode or {legacy or 'ASCII'}; {_REMEDY}")
    return best.encoding


def _decoder(encoding: str, errors: str = "strict") -> codecs.IncrementalDecoder:
    try:
        "".encode(encoding)
    except LookupError:
        raise InputError(f"unknown encoding {encoding!r}; try utf-8, utf-16, cp1252 or cp1251") from None
    return codecs.getincrementaldecoder(encoding)(errors)


def _without_marks(lines: str) -> str:
    """Files joined with `cat` have a byte-order mark at the start of each."""
    return lines.lstrip("\ufeff").replace("\n\ufeff", "\n")
