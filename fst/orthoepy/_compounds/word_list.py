"""Reads a user's compound dictionary: a word a line, with perhaps a frequency and the interfixes that it takes."""

import math
import os
import re
import unicodedata
import warnings
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from orthoepy import _limits
from orthoepy._errors import InputError, LimitError
from orthoepy._files import StrPath
from orthoepy._input.alphabet import APOSTROPHES, INVISIBLE
from orthoepy._lexicons import rows
from orthoepy._lexicons.headings import Role, is_word_class
from orthoepy._lexicons.rows import Form
from orthoepy._lexicons.word_file import Columns, WordFile

Row = str | Sequence[object]
NO_INTERFIX = "none"
_USUAL_INTERFIX, _LONGEST_INTERFIX = 3, 16
_BETWEEN_INTERFIXES = re.compile(r"[\s,;|/]+")
_NUMBER = re.compile(r"[-+.,]?\d")
_PLAIN = {**dict.fromkeys(map(ord, INVISIBLE)), **dict.fromkeys(map(ord, APOSTROPHES), "'")}
# Frequencies are only compared, so it matters little whether 1.234 has a decimal point or thousands.
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:[,.'’\s]\d{3})+(?:[,.]\d{1,2})?")


class Usage(NamedTuple):
    """What a dictionary says of a word. Without interfixes of its own, it takes those of the splitter."""

    frequency: float = 0
    interfixes: frozenset[str] | None = None


_UNSTATED = Usage()


def read_words(source: StrPath | Iterable[Row], code_page: str, skip_invalid: bool = False) -> dict[str, Usage]:
    """The lower-case words of a file or of an iterable of lines or (word, frequency, interfixes) rows."""
    if isinstance(source, str | os.PathLike):
        file = WordFile.open(source, has_phones=False, encoding=None, code_page=code_page, skip_invalid=skip_invalid)
    else:
        file = WordFile("the dictionary", skip_invalid, "entry").with_lines(map(_line, source), has_phones=False)
    columns = Columns(map(_word_first, file.sample), _is_interfixes)
    words: dict[str, Usage] = {}

    def add(row: rows.Row) -> None:
        row = _word_first(row)
        if word := _word(row):
            usage = _usage(row, columns) if row.cells else _UNSTATED
            words[word] = _merged(words[word], usage) if word in words else usage

    file.read(add)
    if not words:
        raise InputError(f"{file.name} holds no words")
    for note in file.notes:
        warnings.warn(note, stacklevel=4)
    return words


def read_interfixes(given: str | Iterable[str]) -> frozenset[str]:
    """Interfixes from a list, or from a string that parts them with commas or spaces."""
    listed = _BETWEEN_INTERFIXES.split(given if isinstance(given, str) else ",".join(given))
    interfixes = frozenset(map(_plain, listed)) - {"", NO_INTERFIX}
    for interfix in sorted(interfixes):
        if not _is_spelt(interfix.removesuffix("-"), "'") or len(interfix) > _LONGEST_INTERFIX:
            raise InputError(
                f"{interfix[:40]!r} is no interfix: write a few letters, a hyphen, or letters and a hyphen"
            )
    return interfixes


def _line(row: Row) -> str:
    def cell(value: object) -> str:
        is_list = isinstance(value, Iterable) and not isinstance(value, str)
        return ",".join(value) or NO_INTERFIX if is_list else str(value)  # type: ignore[arg-type]

    return row.strip() if isinstance(row, str) else "\t".join(cell(value) for value in row if value is not None)


def _plain(text: str) -> str:
    return text.lower() if text.isascii() else unicodedata.normalize("NFC", text.translate(_PLAIN).lower())


def _is_spelt(text: str, others: str) -> bool:
    return all(character in others or unicodedata.category(character)[0] in "LM" for character in text)


def _word_first(row: rows.Row) -> rows.Row:
    """Some lists start with a frequency, or with a rank if a frequency follows the word."""
    if not row.cells or row.roles or not row.word.isdigit():
        return row
    word, *cells = row.cells[0].split() if row.form is Form.SPACES else row.cells
    cells = cells if any(map(_NUMBER.match, cells)) else [row.word, *cells]
    return row._replace(word=word, cells=[" ".join(cells)] if row.form is Form.SPACES else cells)


def _word(row: rows.Row) -> str | None:
    word = _plain(row.word)
    # Word lists hold abbreviations and names such as MP3 too; they do no harm.
    is_word = word.isalpha() or (any(map(str.isalpha, word)) and _is_spelt(word, "'-.&·0123456789"))
    if is_word and len(word) <= _limits.WORD_LENGTH:
        return word
    if row.form is Form.TOKENS:
        return None
    if is_word:
        raise LimitError(f"past the limit of {_limits.WORD_LENGTH} characters a word")
    raise InputError(f"{row.word[:40]!r} is not one word" if word else "the word is missing")


def _usage(row: rows.Row, columns: Columns) -> Usage:
    frequency = None
    interfixes = []
    for column, cell in enumerate(row.cells[0].split() if row.form is Form.SPACES else row.cells):
        role = row.roles[column] if column < len(row.roles) else None
        if not cell:
            continue
        if frequency is None and (
            role is Role.FREQUENCY or (role in (None, Role.UNKNOWN) and _is_frequency(cell, row, column))
        ):
            frequency = _frequency(cell)
        elif role is Role.INTERFIXES or (role is None and _holds_interfixes(cell, row, column, columns)):
            interfixes.append(cell.lower())
    return Usage(frequency or 0, read_interfixes(interfixes) if interfixes else None)


def _is_frequency(cell: str, row: rows.Row, column: int) -> bool:
    """A number counts if it comes first, or after a word class; later ones are years, ranks and the like."""
    is_early = row.form is Form.SPACES or all(not each or is_word_class(each) for each in row.cells[:column])
    return is_early and Role.FREQUENCY not in row.roles and bool(_NUMBER.match(cell))


def _frequency(cell: str) -> float:
    digits = re.sub(r"[,.'’\s](?=\d{3})", "", cell) if _THOUSANDS.fullmatch(cell) else cell
    try:
        frequency = float(digits.replace(",", "."))
    except ValueError:
        frequency = math.nan
    if not 0 <= frequency < 1e30:
        raise InputError(f"{cell[:40]!r} is no frequency: write a number that is not negative")
    return frequency


def _is_interfixes(cell: str) -> bool | None:
    listed = _BETWEEN_INTERFIXES.split(cell)
    if is_word_class(cell):
        # An n may be either.
        return None if cell.islower() and len(listed[0]) < _USUAL_INTERFIX else False
    if cell != cell.lower() or not all(_is_spelt(each.removesuffix("-"), "'") for each in listed):
        return False
    return True if cell == NO_INTERFIX or max(map(len, listed)) <= _USUAL_INTERFIX else None


def _holds_interfixes(cell: str, row: rows.Row, column: int, columns: Columns) -> bool:
    verdict = columns.is_wanted(column, cell)
    if row.form is Form.SPACES and verdict is False and not is_word_class(cell) and not _NUMBER.match(cell):
        raise InputError(f"{cell[:40]!r} is no frequency or lower-case interfix; write one word a line")
    if verdict is None and not is_word_class(cell):
        raise InputError(
            f"{cell[:40]!r} in column {column + 2} may be an interfix or a note; "
            "name the columns in a first row such as word, frequency, interfixes, note"
        )
    return verdict is not False


def _merged(first: Usage, second: Usage) -> Usage:
    stated = [usage.interfixes for usage in (first, second) if usage.interfixes is not None]
    return Usage(first.frequency + second.frequency, frozenset().union(*stated) if stated else None)
