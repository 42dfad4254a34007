"""The one place where users' files become text: encodings, line ends and binary files."""

import codecs
import contextlib
import io
import os
import re
from collections.abc import Iterable, Iterator

from orthoepy import _limits
from orthoepy._errors import InputError, LimitError
from orthoepy._files import StrPath
from orthoepy._runtime.utf8 import as_text, count_characters, count_lines, in_utf8

# Most of a text's new words come at its start, and are decoded faster together. Smaller blocks then save memory.
_FIRST_BLOCK_BYTES, _BLOCK_BYTES = 2**20, 2**18
_PIECE_BYTES = 2**14
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CONTROLS = bytes([*range(9), *range(14, 26), *range(28, 32)])
_NAME_ONE = "name its encoding with --encoding"


def read_utf8(
    file: io.BufferedIOBase, name: str, encoding: str | None = None, code_page: str | None = None
) -> Iterator[bytes]:
    """Whole lines as they arrive, parted by line feeds, many to a block. They stay bytes, as the stages read them.

    Without `encoding` it reads Unicode in any form, and else `code_page`, with a note in the log.
    """
    decoder = _Decoder(name, encoding, code_page)
    pending: list[bytes] = []
    pending_length = 0
    for data in _with_line_feeds(decoder.as_utf8(*chunk) for chunk in _chunks(file)):
        pending_length += count_characters(data[: data.index(b"\n")] if b"\n" in data else data)
        if pending_length > _limits.LINE_LENGTH:
            raise LimitError(
                f"{name}, line {decoder.line}: past the limit of {_limits.LINE_LENGTH:,} characters a line"
            )
        lines, end, rest = data.rpartition(b"\n")
        if end:
            decoder.line += count_lines(lines)
            yield _without_marks(b"".join([*pending, lines]))
            pending, pending_length = [], count_characters(rest)
        pending.append(rest)
    # DOS ends a file with Ctrl-Z.
    if last := _without_marks(b"".join(pending)).removesuffix(b"\x1a"):
        yield last


def read_lines(path: StrPath, encoding: str | None = None, code_page: str | None = None) -> Iterator[str]:
    """The lines of a file, without their ends."""
    with open_input(path) as file:
        for block in read_utf8(file, os.fspath(path), encoding, code_page):
            yield from as_text(block).split("\n")


def open_input(path: StrPath) -> io.BufferedReader:
    try:
        return open(path, "rb")
    except OSError as error:
        raise InputError(f"cannot read {os.fspath(path)}: {error.strerror}") from None


def _with_line_feeds(chunks: Iterable[bytes]) -> Iterator[bytes]:
    follows_return = False
    for chunk in filter(None, chunks):
        data = chunk.removeprefix(b"\n") if follows_return else chunk
        follows_return = chunk.endswith(b"\r")
        yield data.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in data else data


def _without_marks(lines: bytes) -> bytes:
    """Files joined with `cat` have a byte-order mark at the start of each."""
    mark = codecs.BOM_UTF8
    start = 0
    while lines.startswith(mark, start):
        start += len(mark)
    # One byte is much quicker to look for than four.
    return lines[start:].replace(b"\n" + mark, b"\n") if mark[0] in lines else lines


def _chunks(file: io.BufferedIOBase) -> Iterator[tuple[bytes, bool]]:
    data = file.read1(_FIRST_BLOCK_BYTES)
    # A pipe may deliver less than a byte-order mark.
    while len(data) < 4 and b"\n" not in data and (more := file.read1(_BLOCK_BYTES)):
        data += more
    while data:
        yield data, False
        data = file.read1(_BLOCK_BYTES)
    yield b"", True


def _marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark names, or UTF-16 if every other byte looks like a high one."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    if len(data) >= 4 and b"\0" in data:
        for high, low, encoding in ((data[1::2], data[::2], "utf-16-le"), (data[::2], data[1::2], "utf-16-be")):
            if len(high.translate(None, bytes(range(9)))) < len(high) / 4 and low.count(0) < len(low) / 4:
                return encoding
    return None


def _checked(decoder: codecs.IncrementalDecoder, data: bytes, is_last: bool) -> bytes:
    """The whole characters of UTF-8 `data`, after those bytes that the decoder held."""
    held = decoder.getstate()[0]
    try:
        # In pieces, since a large string would take new pages of memory only to be dropped.
        for start in range(0, len(data), _PIECE_BYTES):
            decoder.decode(data[start : start + _PIECE_BYTES])
        decoder.decode(b"", is_last)
    except UnicodeError:
        # Again, for an error that counts from the start of `data`.
        decoder.setstate((held, 0))
        decoder.decode(data, is_last)
    return (held + data).removesuffix(decoder.getstate()[0])


def _is_partly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "replace")
    if len(re.findall("[^\0-\x7f\ufffd]", text)) >= text.count("\ufffd"):
        return True
    return any(not line.isascii() and "\ufffd" not in line for line in text.split("\n")[1:-1] + text.split("\n")[:1])


class _Decoder:
    """Decodes a stream. Text that has been plain ASCII so far may still turn out to be in the code page."""

    def __init__(self, name: str, encoding: str | None, code_page: str | None) -> None:
        self.line = 1
        self._name = name
        self._encoding = encoding
        self._code_page = code_page
        self._is_settled = encoding is not None
        self._decoder: codecs.IncrementalDecoder | None = None

    def as_utf8(self, data: bytes, is_last: bool) -> bytes:
        decoder = self._decoder or self._start(data)
        held = decoder.getstate()[0]
        try:
            if self._encoding == "utf-8":
                text = _checked(decoder, data, is_last)
            else:
                text = in_utf8(decoder.decode(data, is_last))
        except UnicodeError as error:
            return self._recover(held + data, getattr(error, "start", 0), is_last)
        self._is_settled = self._is_settled or not text.isascii()
        return text

    def _start(self, data: bytes) -> codecs.IncrementalDecoder:
        if not self._encoding:
            self._encoding = _marked_encoding(data)
            self._is_settled = self._encoding is not None
            if not self._encoding and b"\0" in data and _count_controls(data) > 16 + len(data) / 4:
                raise self._binary()
        return self._use(self._encoding or "utf-8")

    def _use(self, encoding: str) -> codecs.IncrementalDecoder:
        try:
            "".encode(encoding).decode(encoding)
            self._decoder = codecs.getincrementaldecoder(encoding)()
        except (LookupError, UnicodeError):
            raise InputError(f"unknown encoding {encoding!r}; try utf-8, utf-16, cp1252 or cp1251") from None
        self._encoding = encoding
        return self._decoder

    def _recover(self, data: bytes, bad: int, is_last: bool) -> bytes:
        assert self._encoding
        if not self._is_settled and _count_controls(data):
            raise self._binary()
        if self._code_page and not self._is_settled and not _is_partly_utf8(data):
            import logging  # Slow to import, and seldom needed.

            self._is_settled = True
            self._use(self._code_page)
            text = self.as_utf8(data, is_last)
            logging.getLogger("orthoepy").warning(
                "%s is not UTF-8, so it was read as %s; if that is wrong, %s", self._name, self._code_page, _NAME_ONE
            )
            return text
        line = self.line
        with contextlib.suppress(UnicodeError):
            line += data[:bad].decode(self._encoding, "replace").count("\n")
        raise InputError(
            f"{self._name}, line {line}: the byte 0x{data[bad : bad + 1].hex()} is not valid {self._encoding}; "
            f"save the whole file as UTF-8, or {_NAME_ONE}"
        )

    def _binary(self) -> InputError:
        return InputError(f"{self._name} is a binary file, not text; if it is text after all, {_NAME_ONE}")


def _count_controls(data: bytes) -> int:
    return len(data) - len(data.translate(None, _CONTROLS))
