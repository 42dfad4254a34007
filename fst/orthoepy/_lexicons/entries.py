"""The rows of users' word lists: lexicons, training files and compound dictionaries."""

import os
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from orthoepy._files import StrPath
from orthoepy._input.encodings import read_lines

_COMMENT = re.compile(r'^\s*"?(?:#|;;;).*|\s#(?:\s.*|$)')
_QUOTED = r'"(?:[^"]|"")*"'
_WORD_AND_DELIMITER = re.compile(rf"({_QUOTED}|[^\t]*?) *(\t)|({_QUOTED}|[^\s,;]*) *([,;])|({_QUOTED}$|\S+)()")
# A bare digit other than 0 or 1 is a phone in X-SAMPA.
_PROBABILITY = re.compile(r"\d*[.,]\d+(?:[eE][-+]?\d+)?|\d[eE]-\d+|[01]")
_VARIANT_NUMBER = re.compile(r"(?<=.)\(\d+\)$")
_WORD_HEADINGS = {"word", "words", "grapheme", "graphemes", "spelling", "orthography"}
_COLUMN_HEADINGS = ("pron", "phon", "ipa", "transcr", "freq", "count", "interfix")
# MFA and Kaldi list noises and unknown words under these; no text holds them as words.
_NON_WORD = re.compile(r"<.*>|\[.*\]|\{.*\}|!sil", re.IGNORECASE)


class Entry(NamedTuple):
    """A word's pronunciation. `place` names its file and line, and `phones` is as written, parted by spaces."""

    place: str
    word: str
    probability: float
    phones: str


def entries(path: StrPath, encoding: str | None = None, code_page: str | None = None) -> Iterator[Entry]:
    """The entries of a file in TSV, WikiPron, CMUdict, Kaldi or MFA form."""
    for number, (word, *cells) in rows(read_lines(path, encoding, code_page)):
        if _NON_WORD.fullmatch(word):
            continue
        rest = " ".join(cells).split()
        # MFA puts a probability, and perhaps three figures on silence, before the phones.
        numbers = []
        while rest and _PROBABILITY.fullmatch(rest[0]):
            numbers.append(float(rest.pop(0).replace(",", ".")))
        place = f"{os.fspath(path)}, line {number}"
        yield Entry(place, _VARIANT_NUMBER.sub("", word), [*numbers, 1][0], " ".join(rest))


def rows(lines: Iterable[str]) -> Iterator[tuple[int, list[str]]]:
    """The number and cells of each line, but for blank ones, comments and a row of headings."""
    is_first = True
    for number, line in enumerate(lines, 1):
        cells = [line] if line.isalpha() else _cells(line)
        if cells and not (is_first and _is_heading(cells)):
            yield number, cells
        is_first = is_first and not cells


def _is_heading(cells: list[str]) -> bool:
    return cells[0].lower() in _WORD_HEADINGS and any(cell.lower().startswith(_COLUMN_HEADINGS) for cell in cells[1:])


def _cells(line: str) -> list[str]:
    """What parts the word from the rest, be it a tab, comma, semicolon or space, parts all the cells."""
    line = _COMMENT.sub("", line).strip()
    found = _WORD_AND_DELIMITER.match(line)
    if not found:
        return []
    word, delimiter = (group for group in found.groups() if group is not None)
    rest = line[found.end() :]
    others = re.findall(rf" *{_QUOTED}(?= *(?:{delimiter}|$))|[^{delimiter}]+", rest) if delimiter else rest.split()
    cells = [_unquoted(word), *filter(None, map(_unquoted, others))]
    return cells if any(cells) else []


def _unquoted(cell: str) -> str:
    cell = cell.strip()
    return cell[1:-1].replace('""', '"').strip() if re.fullmatch(_QUOTED, cell) else cell
