"""A pipeline's tokens as Python sees them."""

from collections.abc import Collection, Sequence
from enum import Enum
from typing import NamedTuple

from orthoepy._text.decisions import Decision

IN_ANOTHER_SCRIPT = "is in another script"


class Item(NamedTuple):
    """What a task made of a line's characters from `start` to `end`. It stands at `place` in the line's output."""

    start: int
    end: int
    text: str
    output: str
    source: str
    place: int = 0
    choices: Sequence[Decision] = ()


class Line(NamedTuple):
    text: str
    output: str
    items: Collection[Item]

    def pieces(self) -> list[str]:
        """The output in turns: what passed through, an item's output, and so on."""
        pieces: list[str] = []
        done = 0
        for item in self.items:
            pieces += (self.output[done : item.place], item.output)
            done = item.place + len(item.output)
        return [*pieces, self.output[done:]]


class Number(Enum):
    """In a record, the number of an item's line, and the item's own offsets. rows.pyx relies on the values."""

    LINE, START, END = range(3)


class Offset(NamedTuple):
    """In a record, a place inside an item, which is written as its offset in the line."""

    at: int
    is_end: bool


Piece = str | Number | Offset


class Unread(NamedTuple):
    """A word that passed through unchanged; `line` counts from 0."""

    line: int
    text: str
    cause: str


class Spoken(NamedTuple):
    """A word as it is said for `text[start:end]`. The words of a numeral or initialism share one span."""

    start: int
    end: int
    word: str
    phones: str
    source: str


# What `Write.sentences` gives.
Settled = tuple[list[tuple[str, int, int, Collection[Item]]], int, int, list[Unread]]
