"""The records of a table, whose text is in one column."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator

from orthoepy._errors import InputError, UnavailableError
from orthoepy._input.cells import DELIMITERS, QUOTING, cells_of, delimiter_of, quoted_row, sampled_rows, usual_width
from orthoepy._input.kinds import ROWS_ABOVE_HEADINGS
from orthoepy._input.records import FENCE, IN_QUOTES, TO_THE_END, Record, listed

_DELIMITER_NAMES = {"tab": "\t", "\\t": "\t", "space": " "}
_SAMPLED_LINES = 20


class Table:
    """Iterating gives the records of the lines that have arrived. `column` is a number, `N-` or a heading."""

    def __init__(self, blocks: Iterable[str], name: str, column: str, delimiter: str | None) -> None:
        numbered = re.fullmatch(r"([0-9]{1,9})(-?)", column)
        self._blocks, self._name, self._column = iter(blocks), name, column
        self._place = int(numbered[1]) - 1 if numbered else -1
        self._to_the_end = bool(numbered and numbered[2])
        self._delimiter = _DELIMITER_NAMES.get(delimiter or "", delimiter or "")
        if numbered and self._place < 0:
            raise UnavailableError("columns are counted from 1")
        if delimiter is not None and (len(self._delimiter) != 1 or self._delimiter in '"\r\n'):
            raise UnavailableError(
                f"a delimiter is one character other than a quote, or tab or space; not {delimiter!r}"
            )
        self._has_headings = not numbered
        self._width = 0
        self._waiting: deque[str] = deque()
        self._number = 1  # of the first waiting line

    def __iter__(self) -> Iterator[list[Record]]:
        while self._has_line(0):
            records = self._headings() if self._place < 0 else []
            if not self._width:
                self._measure()
            while self._waiting:
                records.append(self._record())
            yield records

    def _has_line(self, ahead: int) -> bool:
        while len(self._waiting) <= ahead and (block := next(self._blocks, None)):
            self._waiting += block[:-1].split("\n")
        return len(self._waiting) > ahead

    def _take(self, count: int) -> tuple[int, str]:
        self._number += count
        return self._number - count, "\n".join([self._waiting.popleft() for _ in range(count)])

    def _headings(self) -> list[Record]:
        """The rows down to the one that names the column."""
        above: list[Record] = []
        filled: list[Record] = []
        wanted = self._column.strip()
        while len(filled) <= ROWS_ABOVE_HEADINGS and self._has_line(0):
            above.append(row := Record(*self._take(1)))
            filled += [row] * bool(row.before.strip())
            for delimiter in self._delimiter or DELIMITERS:
                headings = cells_of(row.before, delimiter)
                folded = [heading.casefold() for heading in headings]
                if wanted.casefold() in folded and (len(headings) > 1 or not re.search("[\t|;,]", row.before)):
                    if headings.count(wanted) > 1:
                        raise InputError(f"{self._name}, line {row.line}: two columns are {wanted!r}; give its number")
                    self._place = headings.index(wanted) if wanted in headings else folded.index(wanted.casefold())
                    self._delimiter = delimiter if len(headings) > 1 else self._delimiter or "\t"
                    self._width = len(headings)
                    return above
        if not filled:
            return above
        cells = max((cells_of(filled[0].before, each) for each in self._delimiter or DELIMITERS), key=len)
        raise InputError(
            f"{self._name}, line {filled[0].line}: no column is headed {self._column!r}; it has {listed(cells)}"
        )

    def _measure(self) -> None:
        lines = [line for line, _ in zip(filter(str.strip, self._waiting), range(_SAMPLED_LINES), strict=False)]
        if lines and not self._delimiter:
            found = delimiter_of(lines)
            if self._to_the_end and self._place and found not in ("\t", "|"):
                # What ends the id parts the columns.
                found = (re.findall("[,; ]", lines[0].strip()) or " ")[0]
            if not found and self._place:
                raise InputError(
                    f"{self._name}, line {self._number}: cannot tell what parts the columns; give --delimiter, "
                    "or --column 2- for all that follows an id and a space"
                )
            self._delimiter = found or "\t"
        self._width = max(usual_width(sampled_rows(lines, self._delimiter)), self._place + 1) if lines else 0

    def _record(self) -> Record:
        line, delimiter = self._waiting[0], self._delimiter
        if not line.replace(delimiter, "").strip() or line == f"sep={delimiter}" or re.fullmatch(rf"{FENCE}\w*", line):
            return Record(*self._take(1))
        if self._to_the_end or delimiter == " ":
            return self._after_cells(*self._take(1))
        if '"' not in line or (delimiter not in QUOTING and not self._goes_on(line)):
            return self._in_cell(*self._take(1), line.split(delimiter), may_quote=False)
        count = 0

        def lines() -> Iterator[str]:
            nonlocal count
            while self._has_line(count):
                count += 1
                yield self._waiting[count - 1] + "\n"

        try:
            cells = quoted_row(lines(), delimiter)
        except csv.Error:
            return Record(*self._take(1), fault="a quote opens a cell, and does not close at the end of one")
        return self._in_cell(*self._take(count), cells, may_quote=True)

    def _goes_on(self, line: str) -> bool:
        """Whether a row ends inside a quoted cell, where quotes may be text too: the next line is then no new row."""
        last = line.rpartition(self._delimiter)[2]
        if not last.startswith('"') or last.count('"') % 2 == 0 or not self._has_line(1):
            return False
        first, parted, _ = self._waiting[1].partition(self._delimiter)
        is_short = line.count(self._delimiter) + 1 < self._width
        return first.count('"') % 2 == 1 if parted else (bool(first) and self._width > 1) or is_short

    def _after_cells(self, number: int, line: str) -> Record:
        parting = re.escape(self._delimiter)
        before = " *(?:[^ ]+(?: +|$))" if self._delimiter == " " else f"(?:[^{parting}]*{parting})"
        found = re.match(rf"{before}{{{self._place}}}({'.*' if self._to_the_end else '[^ ]*'})", line)
        if not found:
            return self._too_short(number, line, line.count(self._delimiter) + 1)
        held = TO_THE_END if self._to_the_end else self._delimiter
        return Record(number, line[: found.start(1)], found[1], line[found.end() :], held)

    def _in_cell(self, number: int, row: str, cells: list[str], may_quote: bool) -> Record:
        delimiter = self._delimiter
        if len(cells) <= self._place:
            return self._too_short(number, row, len(cells))
        # Text seldom holds a tab, so a longer row of such a table only has more to say.
        if (self._has_headings or delimiter != "\t") and any(map(str.strip, cells[self._width :])):
            usual = f"under {self._width} headings" if self._has_headings else f"where other rows have {self._width}"
            fault = f"it has {len(cells)} columns {usual}; is there a {delimiter!r} in a cell without quotes?"
            return Record(number, row, fault=fault)
        # `csv` does not tell where a cell stands, but its length as written follows from its text.
        start, end, is_quoted = 0, -1, False
        for cell in cells[: self._place + 1]:
            start = end + 1
            while may_quote and row.startswith(" ", start):
                start += 1
            is_quoted = may_quote and row.startswith('"', start)
            end = start + len(cell) + (2 + cell.count('"')) * is_quoted
        return Record(number, row[:start], cells[self._place], row[end:], IN_QUOTES if is_quoted else delimiter)

    def _too_short(self, number: int, row: str, width: int) -> Record:
        columns = "1 column" if width == 1 else f"{width} columns"
        return Record(
            number, row, fault=f"there is no column {self._column}; {self._delimiter!r} parts it into {columns}"
        )
