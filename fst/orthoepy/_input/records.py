"""Finds the text in each record of a corpus, by column or by JSON field, and puts an answer in its place."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from orthoepy import _limits
from orthoepy._errors import InputError, LimitError, UnavailableError
from orthoepy._runtime.items import as_json

_DELIMITER_NAMES = {"tab": "\t", "\\t": "\t", "space": " "}
# Corpora parted by tabs or bars hold quotes as text, and never escape them.
_QUOTING = ",;"
_QUOTED = r' *"[^"]*(?:""[^"]*)*" *'
# Round what was pasted from a chat.
_FENCE = "```"
_SAMPLED_LINES = 20
_ROWS_ABOVE_HEADINGS = 8
_OPEN_QUOTE = re.compile(r' *"[^"]*+(?:""[^"]*+)*+\Z')
_DECODER = json.JSONDecoder(strict=False, parse_int=str, parse_float=str)
# How a record holds its text, besides as a cell that ends at a delimiter.
_KEPT, _JSON, _IN_QUOTES, _TO_THE_END = "kept", "json", "in quotes", "to the end"


class Record(NamedTuple):
    """It starts at `line`, and `held` says how its text stands between `before` and `after`."""

    line: int
    before: str
    text: str = ""
    after: str = ""
    held: str = _KEPT

    def numbers(self) -> Iterable[int]:
        """The line of the file on which each line of the text stands."""
        count, first = self.text.count("\n") + 1, self.line + self.before.count("\n")
        return [first] * count if self.held == _JSON else range(first, first + count)

    def filled(self, answer: str | int, name: str) -> str:
        if self.held == _KEPT:
            return self.before
        cell = as_json(answer) if self.held == _JSON else str(answer)
        if self.held == _IN_QUOTES or (self.held in _QUOTING and (self.held in cell or '"' in cell)):
            cell = '"' + cell.replace('"', '""') + '"'
        elif len(self.held) == 1 and self.held in cell:
            raise InputError(f"{name}, line {self.line}: the output holds {self.held!r}, which would start a column")
        return self.before + cell + self.after


def read_records(
    texts: Iterable[str], name: str, column: str | None, delimiter: str | None, field: str | None
) -> Iterator[list[Record]]:
    """The records of whole lines, as they arrive."""
    table = None if column is None else _Table(name, column, delimiter)
    number = 1
    for text in texts:
        lines = list(enumerate(text[:-1].split("\n"), number))
        number += len(lines)
        if records := table.records(lines) if table else [_field(*line, name, field or "") for line in lines]:
            yield records
    if table:
        table.close()


def _field(number: int, line: str, name: str, field: str) -> Record:
    if not line.strip() or line.startswith((_FENCE, "#", "//")):
        return Record(number, line)
    try:
        members = _members(line)
    except (ValueError, RecursionError):
        raise InputError(f"{name}, line {number}: this is not a JSON object on one line") from None
    if field not in members:
        raise InputError(f"{name}, line {number}: there is no field {field!r}; it has {_listed(members)}")
    start, end, text = members[field]
    if line[start] != '"':
        raise InputError(f"{name}, line {number}: the field {field!r} holds {line[start:end][:40]}, which is no text")
    return Record(number, line[:start], text, line[end:], _JSON)


def _members(line: str) -> dict[str, tuple[int, int, str]]:
    """Where each value of an object stands, which `json` does not tell."""
    members = {}
    at = _past(line, 0, "{")
    while not line.startswith("}", at):
        key, end = _DECODER.raw_decode(line, at)
        start = _past(line, end, ":")
        value, end = _DECODER.raw_decode(line, start)
        members[str(key)] = start, end, value
        at = _past(line, end, "")
        at = at if line.startswith("}", at) else _past(line, at, ",")
    if line[at + 1 :].strip():
        raise ValueError
    return members


def _past(line: str, at: int, sign: str) -> int:
    """Where the next thing starts after `sign`, which must come first."""
    while line[at : at + 1].isspace():
        at += 1
    if not line.startswith(sign, at):
        raise ValueError
    return _past(line, at + 1, "") if sign else at


def _listed(names: Iterable[str]) -> str:
    return ", ".join(map(repr, names))[:200] or "none"


class _Table:
    def __init__(self, name: str, column: str, delimiter: str | None) -> None:
        numbered = re.fullmatch(r"([0-9]{1,9})(-?)", column)
        self._name, self._column = name, column
        self._place = int(numbered[1]) - 1 if numbered else None
        self._to_the_end = bool(numbered and numbered[2])
        self._delimiter = _DELIMITER_NAMES.get(delimiter or "", delimiter)
        if self._place == -1:
            raise UnavailableError("columns are counted from 1")
        if self._delimiter is not None and (len(self._delimiter) != 1 or self._delimiter in '"\r\n'):
            raise UnavailableError(
                f"a delimiter is one character other than a quote, or tab or space; not {delimiter!r}"
            )
        self._headings: list[str] = []
        self._above: list[tuple[int, str]] = []
        # The lines of a row whose quote is still open.
        self._open: list[tuple[int, str]] = []
        self._open_length = 0

    def records(self, lines: list[tuple[int, str]]) -> list[Record]:
        records: list[Record] = []
        if self._place is None:
            lines = self._below_headings(lines, records)
        elif self._delimiter is None and any(line.strip() for _, line in lines):
            self._delimiter = self._detected(lines)
        for number, line in lines:
            if self._open:
                self._open.append((number, line))
                self._open_length += len(line) + 1
                if self._open_length > _limits.LINE_LENGTH:
                    raise LimitError(self._never_closed(f" within the limit of {_limits.LINE_LENGTH:,} characters"))
                if line.count('"') % 2 == 0:
                    continue
                number, line = self._open[0][0], "\n".join([line for _, line in self._open])
            if record := self._record(number, line):
                records.append(record)
                self._open, self._open_length = [], 0
            elif not self._open:
                self._open = [(number, line)]
        return records

    def close(self) -> None:
        if self._open:
            raise InputError(self._never_closed(""))
        if self._place is None and any(line.strip() for _, line in self._above):
            raise self._no_heading()

    def _never_closed(self, how: str) -> str:
        return f"{self._name}, line {self._open[0][0]}: a quote opens a cell, and is not closed{how}"

    def _below_headings(self, lines: list[tuple[int, str]], records: list[Record]) -> list[tuple[int, str]]:
        wanted = self._column.strip()
        for index, (number, line) in enumerate(lines):
            self._above.append((number, line))
            for delimiter in self._delimiter or "\t|;,":
                headings = [_unquoted(cell).strip() for cell in _cells(line, delimiter) or ()]
                folded = [heading.casefold() for heading in headings]
                if wanted.casefold() in folded and (len(headings) > 1 or not re.search("[\t|;,]", line)):
                    places = [place for place, heading in enumerate(headings) if heading == wanted]
                    if len(places) > 1:
                        raise InputError(f"{self._name}, line {number}: two columns are {wanted!r}; give its number")
                    self._place = places[0] if places else folded.index(wanted.casefold())
                    self._headings = headings
                    self._delimiter = delimiter if len(headings) > 1 else self._delimiter or "\t"
                    records += (Record(*row) for row in self._above)
                    return lines[index + 1 :]
            if sum(bool(line.strip()) for _, line in self._above) > _ROWS_ABOVE_HEADINGS:
                raise self._no_heading()
        return []

    def _no_heading(self) -> InputError:
        number, line = next(row for row in self._above if row[1].strip())
        cells = max((_cells(line, delimiter) or [line] for delimiter in self._delimiter or "\t|;,"), key=len)
        return InputError(f"{self._name}, line {number}: no column is headed {self._column!r}; it has {_listed(cells)}")

    def _detected(self, lines: list[tuple[int, str]]) -> str:
        """A tab or bar that most rows have. Commas are common in text, so theirs must be as many in most rows."""
        rows = [line for _, line in lines[:_SAMPLED_LINES] if line.strip()] or [lines[-1][1]]
        for delimiter in "\t|":
            if 2 * sum(delimiter in row for row in rows) >= len(rows):
                return delimiter
        if self._to_the_end and self._place:
            # What ends the id parts the columns.
            ends = Counter(sign for row in rows for sign in re.findall("[,; ]", row.strip())[:1])
            return max(" ,;", key=ends.__getitem__)
        best = max(";,", key=lambda delimiter: _agreement(rows, delimiter))
        if _agreement(rows, best) >= 0.5:
            return best
        if not self._place:
            return "\t"
        raise InputError(
            f"{self._name}, line {lines[0][0]}: cannot tell what parts the columns; give --delimiter, "
            "or --column 2- for all that follows an id and a space"
        )

    def _record(self, number: int, line: str) -> Record | None:
        """None while a quote is open."""
        delimiter, place = self._delimiter or "\t", self._place or 0
        if not line.replace(delimiter, "").strip() or line == f"sep={delimiter}" or re.fullmatch(rf"{_FENCE}\w*", line):
            return Record(number, line)
        cells = _cells(line, delimiter, place if self._to_the_end else -1)
        if cells is None:
            return None
        if len(cells) <= place:
            columns = "1 column" if len(cells) == 1 else f"{len(cells)} columns"
            raise InputError(
                f"{self._name}, line {number}: there is no column {self._column}; {delimiter!r} parts it into {columns}"
            )
        if self._headings and any(map(str.strip, cells[len(self._headings) :])):
            raise InputError(
                f"{self._name}, line {number}: it has {len(cells)} columns under {len(self._headings)} headings; "
                f"is there a {delimiter!r} in a cell without quotes?"
            )
        cell = cells[place]
        start = sum(map(len, cells[:place])) + place
        before, after = line[:start], line[start + len(cell) :]
        if delimiter == " ":
            before, cell = before + cell[: len(cell) - len(cell.lstrip())], cell.lstrip()
        if delimiter in _QUOTING and '"' in cell and re.fullmatch(_QUOTED, cell):
            opening, closing = cell.index('"'), cell.rindex('"') + 1
            return Record(number, before + cell[:opening], _unquoted(cell), cell[closing:] + after, _IN_QUOTES)
        return Record(number, before, cell, after, _TO_THE_END if self._to_the_end else delimiter)


def _agreement(rows: list[str], delimiter: str) -> float:
    """The share of the rows that `delimiter` parts into the same number of cells, and not as it would part prose."""
    counts: Counter[int] = Counter()
    total, row = 0, ""
    for line in rows:
        row += line
        if cells := _cells(row, delimiter):
            is_prose = len(cells) == 1 or (" " in cells[0].strip() and cells[1].startswith(" "))
            counts[len(cells)] += not is_prose
            total, row = total + 1, ""
    return max(counts.values()) / total if total else float(delimiter in row)


def _cells(line: str, delimiter: str, most: int = -1) -> list[str] | None:
    """As they are written, parted at `most` delimiters; None if a quote is left open. `csv` would not tell where."""
    if delimiter != " " and (delimiter not in _QUOTING or '"' not in line):
        return line.split(delimiter, most)
    cell = re.compile(" *[^ ]*" if delimiter == " " else rf"{_QUOTED}(?={delimiter}|\Z)|[^{delimiter}]*")
    cells: list[str] = []
    at = 0
    while at <= len(line):
        found = cell.match(line, at)
        assert found
        if delimiter != " " and _OPEN_QUOTE.match(line, at):
            return None
        cells.append(line[at:] if len(cells) == most else found[0])
        at += len(cells[-1]) + 1
    return cells


def _unquoted(cell: str) -> str:
    return cell.strip()[1:-1].replace('""', '"') if re.fullmatch(_QUOTED, cell) else cell
