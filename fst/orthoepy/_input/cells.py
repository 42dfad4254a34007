"""The cells of a table's row, and what parts them."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from orthoepy import _limits

DELIMITERS = "\t|;,"
# Corpora parted by tabs or bars hold quotes as text, and never escape them.
QUOTING = ",;"

csv.field_size_limit(max(csv.field_size_limit(), _limits.LINE_LENGTH))


def quoted_row(lines: Iterable[str], delimiter: str) -> list[str]:
    """The first row, in which a cell may be quoted and span lines. It takes no more lines than it needs."""
    return next(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True), None) or [""]


def cells_of(line: str, delimiter: str) -> list[str]:
    """Without their quotes and spaces. A quote that does not close its cell is text, as X-SAMPA's stress mark is."""
    try:
        cells = quoted_row([line], delimiter) if '"' in line else line.split(delimiter)
    except csv.Error:
        cells = line.split(delimiter)
    return [cell.strip() for cell in cells]


def sampled_rows(lines: Sequence[str], delimiter: str) -> list[list[str]]:
    """The rows that hold anything, among a file's first lines."""
    reader = csv.reader(
        lines, delimiter=delimiter, quoting=csv.QUOTE_MINIMAL if delimiter in QUOTING else csv.QUOTE_NONE
    )
    return [row for row in reader if any(map(str.strip, row))]


def usual_width(rows: Sequence[Sequence[str]]) -> int:
    """The number of cells that most rows have; of equals, the smallest."""
    widths = Counter(map(len, rows))
    return min(widths, key=lambda width: (-widths[width], width), default=0)


def delimiter_of(lines: Sequence[str]) -> str | None:
    """A tab or bar that most rows have. Commas are common in text, so they must part most rows as no prose is."""
    filled = [line for line in lines if line.strip()]
    for delimiter in "\t|":
        if filled and 2 * sum(delimiter in line for line in filled) >= len(filled):
            return delimiter

    def agreement(delimiter: str) -> float:
        rows = sampled_rows(filled, delimiter)
        widths = Counter(len(row) for row in rows if row[1:] and not re.search(r"\S \S.*\n ", "\n".join(row[:2])))
        return max(widths.values(), default=0) / max(1, len(rows))

    best = max(";,", key=agreement)
    return best if agreement(best) >= 0.5 else None
