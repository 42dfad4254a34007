"""Parts the lines of a word list into cells, whichever program or person wrote it."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum
from itertools import chain, islice
from typing import NamedTuple

from orthoepy._input.cells import cells_of
from orthoepy._lexicons.headings import Role, heading_roles
from orthoepy._lexicons.ipa import has_ipa_symbol

_SAMPLED_LINES = 200
_ROWS_ABOVE_HEADINGS = 8
_COMMENT = re.compile(r'^\s*"?(?:#|;;;|```|sep=.?\s*$).*|\s#(?:\s.*|$)')
_QUOTED = r'"(?:[^"]|"")*"'
# Most lines of a large list have none of these, and need no closer look.
_PUNCTUATION = re.compile(r'[,;|#"`=/:\[]')
_WORD_AND_DELIMITER = re.compile(rf"(?:{_QUOTED}|[^\s,;|]*) *([,;|])")
# CMUdict 0.7 lists the names of the marks: `,COMMA  K AA1 M AH0`.
_NAMED_MARK = re.compile(r"[,;|][A-Za-z-]{3,}(?:\(\d\))? ")
_PHRASE = re.compile(rf"({_QUOTED}|.+?)(?: *([,;|])| +(?=as:|[/\[])|  +|(?<=\") +)", re.IGNORECASE)
_PHONES_AFTER_WORD = re.compile(r"\S+ +(?:\d*[.,]\d.*|[01]|(?:\S{1,2}\d? +)+\S{1,2}\d?)")
_COUNTED = re.compile(r" *(\d+)(?: (.*))?")


class Form(Enum):
    """How a row was written."""

    CELLS = "parted by tabs, commas, semicolons or bars"
    SPACES = "a word, and the rest of the line as one cell"
    TOKENS = "by a program that lists numbers and punctuation among the words"
    LIST = "a value in a mapping"


class Row(NamedTuple):
    """`cells` are those beside the word, empty ones too; `roles` are theirs, if the file names them."""

    number: int
    word: str
    cells: Sequence[str]
    form: Form
    roles: Sequence[Role] = ()
    notation: str = "ipa"


def rows(lines: Iterable[str], has_phones: bool, note: Callable[[str], None]) -> Iterator[Row]:
    """A row for each line but blank ones, comments and headings. Only a list that `has_phones` has phrases."""
    numbered = ((number, line) for number, line in enumerate(lines, 1) if line and not line.isspace())
    first = list(islice(numbered, _SAMPLED_LINES))
    sample, numbered_lines = [line for _, line in first], chain(first, numbered)
    if not has_phones and sample and all(map(_COUNTED.fullmatch, sample)):
        return _counted_rows(numbered_lines)
    delimiters = Counter(_cells(line, "", has_phones)[1] for line in sample)
    usual = max(delimiters, key=delimiters.__getitem__, default="")
    return _table_rows(numbered_lines, usual, has_phones, note)


def _counted_rows(lines: Iterable[tuple[int, str]]) -> Iterator[Row]:
    """As `uniq -c` writes them."""
    for number, line in lines:
        count, _, word = line.strip().partition(" ")
        yield Row(number, word.strip(), [count], Form.TOKENS if count.isdigit() else Form.CELLS, [Role.FREQUENCY])


def _table_rows(
    lines: Iterable[tuple[int, str]], usual: str, has_phones: bool, note: Callable[[str], None]
) -> Iterator[Row]:
    filled = ((number, found) for number, line in lines if any((found := _cells(line, usual, has_phones))[0]))
    first = list(islice(filled, _ROWS_ABOVE_HEADINGS))
    headings: list[str] = []
    roles: list[Role] = []
    column = 0
    for index, (number, (cells, delimiter)) in enumerate(first):
        # Lower down, only the plainest headings count: `English;IPA` might be an entry.
        named = heading_roles(cells if delimiter else " ".join(cells).split()[:2])
        if named and (not index or (delimiter and heading_roles(["", *cells]))):
            if index:
                note(f"line {number} holds the headings, so what stands above it was left out")
            first, headings = first[index + 1 :], cells
            if delimiter:
                column = named.index(Role.WORD)
                roles = named[:column] + named[column + 1 :]
            break
    for number, (cells, delimiter) in chain(first, filled):
        if cells == headings:
            continue
        if not delimiter:
            yield Row(number, cells[0], cells[1:], Form.SPACES)
        elif roles:
            yield Row(
                number, "".join(cells[column : column + 1]), cells[:column] + cells[column + 1 :], Form.CELLS, roles
            )
        else:
            while delimiter == "\t" and not cells[0]:
                del cells[0]
            yield Row(number, cells[0], cells[1:], Form.CELLS)


def _cells(line: str, usual: str, has_phrases: bool) -> tuple[list[str], str]:
    """The cells, and the delimiter if it is not a space. What parts the word from the rest parts all the cells."""
    is_plain = not _PUNCTUATION.search(line)
    if not is_plain:
        line = _COMMENT.sub("", line)
    text = line.strip()
    if usual and usual in text.partition("\t")[0]:
        return cells_of(text, usual), usual
    if "\t" in text or (usual == "\t" and "\t" in line):
        return cells_of(line, "\t"), "\t"
    if is_plain and (cells := text.split(None, 1)) and "  " not in cells[-1]:
        return cells, ""
    if (found := _WORD_AND_DELIMITER.match(text)) and not _NAMED_MARK.match(text):
        return cells_of(text, found[1]), found[1]
    if has_phrases and (found := _PHRASE.match(text)) and _is_spelling(found[1]):
        if found[2]:
            return cells_of(text, found[2]), found[2]
        return [_unquoted(found[1]), text[found.end() :]], ""
    return [_unquoted(text)] if re.fullmatch(_QUOTED, text) else list(map(_unquoted, text.split(None, 1))), ""


def _is_spelling(text: str) -> bool:
    """True of `New York`; false of `read R IY1 D`, which other variants follow."""
    return not has_ipa_symbol(text.partition(" ")[2]) and not _PHONES_AFTER_WORD.fullmatch(text)


def _unquoted(cell: str) -> str:
    return cells_of(cell.strip(), "\t")[0]
