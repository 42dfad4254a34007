"""Reads a user's compound dictionary: a word a line, with perhaps a frequency and the interfixes that it takes."""

import math
import os
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from orthoepy import _limits
from orthoepy._errors import InputError, LimitError
from orthoepy._files import StrPath
from orthoepy._input.encodings import read_lines
from orthoepy._lexicons.entries import rows
from orthoepy._runtime.alphabet import APOSTROPHES, INVISIBLE

Row = str | Sequence[object]
NO_INTERFIX = "none"
_LONGEST_INTERFIX = 16
_PLAIN = {**dict.fromkeys(map(ord, INVISIBLE)), **dict.fromkeys(map(ord, APOSTROPHES), "'")}
# Frequencies are only compared, so it matters little whether 1.234 has a decimal point or thousands.
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:[,.'’\s]\d{3})+(?:[,.]\d{1,2})?")


class Usage(NamedTuple):
    """What a dictionary says of a word. Without interfixes of its own, it takes those of the splitter."""

    frequency: float = 0
    interfixes: frozenset[str] | None = None


_UNSTATED = Usage()


def read_words(source: StrPath | Iterable[Row], code_page: str) -> dict[str, Usage]:
    """The lower-case words of a file or of an iterable of lines or (word, frequency, interfixes) rows."""
    if isinstance(source, str | os.PathLike):
        name, numbered = f"{os.fspath(source)}, line", rows(read_lines(source, code_page=code_page))
    else:
        name, numbered = "the dictionary, entry", _given_rows(source)
    words: dict[str, Usage] = {}
    for number, (written, *cells) in numbered:
        try:
            word = _word(written)
            usage = _usage(cells) if cells else _UNSTATED
            words[word] = _merged(words[word], usage) if word in words else usage
            if len(words) > _limits.LEXICON_ENTRIES:
                raise LimitError(f"past the limit of {_limits.LEXICON_ENTRIES:,} words a dictionary")
        except InputError as error:
            raise type(error)(f"{name} {number}: {error}") from None
    if not words:
        raise InputError(f"{name.rpartition(',')[0]} holds no words")
    return words


def read_interfixes(given: str | Iterable[str]) -> frozenset[str]:
    """Interfixes from a list, or from a string that parts them with commas or spaces."""
    listed = re.split(r"[\s,;|/]+", given if isinstance(given, str) else ",".join(given))
    interfixes = frozenset(map(_plain, listed)) - {"", NO_INTERFIX}
    for interfix in sorted(interfixes):
        if not _is_spelt(interfix.removesuffix("-"), "'") or len(interfix) > _LONGEST_INTERFIX:
            raise InputError(
                f"{interfix[:40]!r} is no interfix: write a few letters, a hyphen, or letters and a hyphen"
            )
    return interfixes


def _given_rows(source: Iterable[Row]) -> Iterator[tuple[int, list[str]]]:
    def cell(value: object) -> str:
        is_list = isinstance(value, Iterable) and not isinstance(value, str)
        return ",".join(value) or NO_INTERFIX if is_list else str(value)  # type: ignore[arg-type]

    return rows(
        row.strip() if isinstance(row, str) else "\t".join(cell(value) for value in row if value is not None)
        for row in source
    )


def _plain(text: str) -> str:
    return text.lower() if text.isascii() else unicodedata.normalize("NFC", text.translate(_PLAIN).lower())


def _is_spelt(text: str, others: str) -> bool:
    return all(character in others or unicodedata.category(character)[0] in "LM" for character in text)


def _word(written: str) -> str:
    if len(written) > _limits.WORD_LENGTH:
        raise LimitError(f"past the limit of {_limits.WORD_LENGTH} characters a word")
    word = _plain(written)
    # Word lists hold abbreviations and names such as MP3 too; they do no harm.
    if not word.isalpha() and not (any(map(str.isalpha, word)) and _is_spelt(word, "'-.&·0123456789")):
        raise InputError(f"{written[:40]!r} is not one word")
    return word


def _usage(cells: list[str]) -> Usage:
    frequency = 0.0
    if re.match(r"[-+.,]?\d", cells[0]):
        written, *cells = cells
        digits = re.sub(r"[,.'’\s](?=\d{3})", "", written) if _THOUSANDS.fullmatch(written) else written
        try:
            frequency = float(digits.replace(",", "."))
        except ValueError:
            frequency = math.nan
        if not 0 <= frequency < 1e30:
            raise InputError(f"{written[:40]!r} is no frequency: write a number that is not negative")
    if any(cell != cell.lower() for cell in cells):
        raise InputError(f"{' '.join(cells)[:40]!r} is no frequency or lower-case interfix; write one word a line")
    return Usage(frequency, read_interfixes(cells) if cells else None)


def _merged(first: Usage, second: Usage) -> Usage:
    stated = [usage.interfixes for usage in (first, second) if usage.interfixes is not None]
    return Usage(first.frequency + second.frequency, frozenset().union(*stated) if stated else None)
