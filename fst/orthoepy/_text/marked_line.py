"""A line of a document as a job reads it, and the way back from the output to the document."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from typing import NamedTuple, cast

from orthoepy._input.markup.runs import Run
from orthoepy._text.items import Item, Line
from orthoepy._text.write import Items

_STRESS_MARKS = "ˈˌ\u0301"


class Mark(NamedTuple):
    """What is read from `first` to `last` stands for what is written from `start` to `end`."""

    first: int
    last: int
    start: int
    end: int


class MarkedLine(NamedTuple):
    written: str
    read: str
    marks: list[Mark]

    @classmethod
    def of(cls, runs: Iterable[Run]) -> "MarkedLine":
        writings, readings, marks = [], [], []
        first = start = 0
        for written, read, _ in runs:
            writings.append(written)
            readings.append(written if read is None else read)
            last, end = first + len(readings[-1]), start + len(written)
            if read is not None:
                marks.append(Mark(first, last, start, end))
            first, start = last, end
        return cls("".join(writings), "".join(readings), marks)

    def offset(self, at: int, is_end: bool = False) -> int:
        """Where a span that starts or ends `at` does so as written. It leaves out the marks beside it."""
        place = (bisect_left if is_end else bisect_right)(self.marks, at, key=_first)
        if not place:
            return at
        mark = self.marks[place - 1]
        return mark.end + at - mark.last if at >= mark.last else mark.end if is_end else mark.start

    def placed(self, line: Line) -> Line:
        """A job's line for what is read, with the text and offsets of what is written."""
        if not self.marks:
            return line
        items = [Item(self.offset(item.start), self.offset(item.end, True), *item[2:]) for item in line.items]
        return Line(self.written, line.output, items)

    def restored(self, line: Line, separator: str | None) -> Line:
        """`placed`, with the marks back in the output. A task with a `separator` only marks the words' letters."""
        if not self.marks:
            return line
        pieces, items = line.pieces(), []
        done = place = 0
        given = list(line.items)
        for number, item in enumerate(given):
            pieces[2 * number] = self._between(done, item.start, pieces[2 * number])
            place += len(pieces[2 * number])
            start, end = self.offset(item.start), self.offset(item.end, True)
            output = item.output
            if separator is not None and self.written[start:end] != self.read[item.start : item.end]:
                output = self._marked(item, separator) or self.written[start:end]
            items.append(Item(start, end, item.text, output, item.source, place, item.choices))
            # What is said has no place for the tags inside its span, so they follow it.
            is_last = number + 1 == len(given) or given[number + 1].start >= item.end
            if separator is None and is_last:
                output += "".join(self._tags(item.start + 1, item.end - 1))
            pieces[2 * number + 1] = output
            done, place = item.end, place + len(output)
        pieces[-1] = self._between(done, len(self.read), pieces[-1], len(self.written))
        return Line(self.written, "".join(pieces), items)

    def restored_output(self, line: Line, separator: str | None) -> str:
        """Where a task only marks letters and no tag is inside a word, the words need not be gone through."""
        pieces: list[str] = []
        items, done = cast(Items, line.items), 0
        for mark in self.marks:
            first, last = (items.place_of(at) if separator is not None else None for at in (mark.first, mark.last))
            if first is None or last is None:
                return self.restored(line, separator).output
            pieces += (line.output[done:first], self.written[mark.start : mark.end])
            done = last
        return "".join([*pieces, line.output[done:]])

    def _between(self, first: int, last: int, output: str, end: int | None = None) -> str:
        if first > last:
            return output
        if output == self.read[first:last]:
            return self.written[self.offset(first, True) : self.offset(last) if end is None else end]
        return "".join([*self._tags(first, first), output, *self._tags(first + 1, last)])

    def _tags(self, first: int, last: int) -> Iterator[str]:
        """The marks, but for entities and spaces, that start from `first` to `last`."""
        low = bisect_left(self.marks, first, key=_first)
        for mark in self.marks[low : bisect_right(self.marks, last, key=_first)]:
            if not self.read[mark.first : mark.last].strip():
                yield self.written[mark.start : mark.end].strip()

    def _marked(self, item: Item, separator: str) -> str | None:
        """A word that has tags or entities inside it, with the task's marks; None if the task changed its letters."""
        pieces, at, letter = [], 0, item.start
        while at < len(item.output):
            if separator and item.output.startswith(separator, at) and not self.read.startswith(separator, letter):
                pieces.append(separator)
                at += len(separator)
            elif item.output[at] in _STRESS_MARKS and item.output[at] != self.read[letter : letter + 1]:
                pieces.append(item.output[at])
                at += 1
            elif letter < item.end and item.output[at] == self.read[letter]:
                pieces.append(self.written[self.offset(letter) : self.offset(letter + 1, letter + 1 == item.end)])
                at, letter = at + 1, letter + 1
            else:
                return None
        return "".join(pieces) if letter == item.end else None


def _first(mark: Mark) -> int:
    return mark.first
