"""The one reader of users' word lists: lexicons, training files and compound dictionaries."""

import os
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from orthoepy import _limits
from orthoepy._errors import InputError, LimitError
from orthoepy._files import StrPath
from orthoepy._input.encodings import read_lines
from orthoepy._lexicons.rows import Form, Row, rows

_SAMPLED_ROWS = 1000
_SHOWN_FAULTS = 3
_SHORTEST_CATEGORY = 4
_XML = re.compile(r"\s*<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?lexicon(?:\s+\w|\s*$|>\s*(?:<|$)))")


class WordFile:
    """Rows that are read once. `notes` then holds what the user should hear of."""

    def __init__(self, name: str, skip_invalid: bool = False, unit: str = "line") -> None:
        self.name = name
        self.notes: list[str] = []
        self.sample: list[Row] = []
        self._rest: Iterator[Row] = iter(())
        self._skip_invalid = skip_invalid
        self._unit = unit

    @classmethod
    def open(
        cls, path: StrPath, *, has_phones: bool, encoding: str | None, code_page: str | None, skip_invalid: bool
    ) -> "WordFile":
        return cls(os.fspath(path), skip_invalid).with_lines(read_lines(path, encoding, code_page), has_phones)

    def with_lines(self, lines: Iterator[str], has_phones: bool) -> "WordFile":
        first = []
        for line in lines:
            first.append(line)
            if line.strip():
                break
        if first and _XML.match(first[-1]):
            from orthoepy._lexicons.pls import pls_rows

            return self.with_rows(pls_rows(chain(first, lines), self.name))
        if not has_phones and first and re.fullmatch(r"\d+\s*(?:#.*)?", first[-1]):
            from orthoepy._lexicons.hunspell import hunspell_rows

            return self.with_rows(hunspell_rows(enumerate(lines, len(first) + 1), self.name))
        return self.with_rows(
            rows(chain(first, lines), has_phones, lambda note: self.notes.append(f"{self.name}: {note}"))
        )

    def with_rows(self, found: Iterable[Row]) -> "WordFile":
        self._rest = iter(found)
        self.sample = list(islice(self._rest, _SAMPLED_ROWS))
        return self

    def place(self, row: Row) -> str:
        return f"{self.name}, {self._within(row)}"

    def read(self, take: Callable[[Row], None]) -> None:
        """Gives each row to `take`, which raises an InputError for one that it cannot use."""
        count = skipped = 0
        shown: list[str] = []
        for count, row in enumerate(chain(self.sample, self._rest), 1):
            if count > _limits.LEXICON_ENTRIES:
                raise LimitError(f"{self.place(row)}: past the limit of {_limits.LEXICON_ENTRIES:,} entries")
            try:
                take(row)
            except InputError as error:
                if not self._skip_invalid:
                    raise type(error)(f"{self.place(row)}: {error}") from None
                skipped += 1
                if skipped <= _SHOWN_FAULTS:
                    shown.append(f"{self._within(row)}: {error}")
        if skipped and skipped == count:
            raise InputError(f"{self.name} has no valid {self._unit}; {shown[0]}")
        if skipped:
            units = self._unit if skipped == 1 else {"line": "lines", "entry": "entries"}[self._unit]
            self.notes.append("\n  ".join([f"{self.name}: left out {skipped:,} invalid {units} of {count:,}", *shown]))

    def _within(self, row: Row) -> str:
        return f"{self._unit} {repr(row.word[:40]) if row.form is Form.LIST else row.number}"


class Columns:
    """Tells the cells that a reader wants from notes, where no heading does.

    `judge` says whether one cell is plainly wanted, plainly not, or (None) might be either.
    """

    def __init__(self, sample: Iterable[Row], judge: Callable[[str], bool | None]) -> None:
        self._judge = judge
        self._votes: Counter[int] = Counter()
        self._words: dict[tuple[int, str], set[str]] = defaultdict(set)
        for row in sample:
            for column, cell in enumerate(row.cells if row.form is Form.CELLS else ()):
                if cell and (verdict := judge(cell)) is not None:
                    self._votes[column] += 1 if verdict else -1
                elif len(cell) >= _SHORTEST_CATEGORY:
                    self._words[column, cell].add(row.word.lower())
        # What stands beside several words is a category, such as `checked`.
        self._votes.subtract(column for (column, _), words in self._words.items() if len(words) > 1)

    def is_wanted(self, column: int, cell: str) -> bool | None:
        """A doubtful cell goes with the plain ones of its column."""
        verdict = self._judge(cell)
        return self._votes[column] > 0 if verdict is None and self._votes[column] else verdict
