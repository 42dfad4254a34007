"""A pipeline's tokens as Python sees them."""

import json
from collections.abc import Collection, Sequence
from enum import Enum
from json.encoder import encode_basestring
from typing import NamedTuple

from orthoepy import _limits
from orthoepy._runtime.choices import Choice

IN_ANOTHER_SCRIPT = "is in another script"
TOO_LONG = f"is past the limit of {_limits.WORD_LENGTH} characters a word"
_ENCODER = json.JSONEncoder(ensure_ascii=False)


class Item(NamedTuple):
    """What a task made of a line's characters from `start` to `end`. It stands at `place` in the line's output."""

    start: int
    end: int
    text: str
    output: str
    source: str
    place: int = 0
    choices: Sequence[Choice] = ()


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


def as_json(value: object) -> str:
    """One line even for readers that also split at Unicode's other line ends."""
    text = encode_basestring(value) if isinstance(value, str) else _ENCODER.encode(value)
    return text.replace("\u0085", "\\u0085").replace("\u2028", "\\u2028").replace("\u2029", "\\u2029")
