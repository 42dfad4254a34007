"""What a parser makes of a document: runs of text and of marks, which together spell it."""

from abc import ABC, abstractmethod
from enum import IntEnum, auto
from typing import NamedTuple

from orthoepy import _limits
from orthoepy._errors import LimitError


class Use(IntEnum):
    """What a task wants of a document."""

    WRITTEN = auto()  # the words on the page, but for code
    WORDS = auto()  # the words that are said, as they are spelt
    NORMALIZED = auto()  # also how they are to be read
    PHONES = auto()  # also their phones
    VOICE = auto()  # but only what a narrator would say: no block of code, and of an address its host


class Gap(IntEnum):
    """What a mark puts between the words beside it. Of several, the widest counts."""

    NONE = 0
    WORD = 1  # a space, unless punctuation follows
    SPACE = 2
    CELL = 3
    PAUSE = 4
    CUE = 5  # a sentence may go on in the next subtitle
    BLOCK = 6
    STOP = 7


class Run(NamedTuple):
    """A stretch of a document, and what is `read` in its place; None for text that is read as it is written."""

    written: str
    read: str | None = None
    gap: Gap = Gap.NONE


class Parser(ABC):
    """Takes one document in pieces, cut anywhere. Errors place its start at `line` of `name`.

    `language` is the code of the language that reads it.
    """

    def __init__(self, use: Use, name: str, line: int, language: str) -> None:
        self.use = use
        self.name = name
        self.line = line
        self.language = language

    @abstractmethod
    def feed(self, piece: str, is_last: bool) -> list[Run]:
        """The further runs that no later piece can change."""

    def check_held(self, length: int) -> None:
        """`length` characters have been fed and not given back."""
        if length > _limits.LINE_LENGTH:
            raise LimitError(f"{self.name}: a tag or comment is past the limit of {_limits.LINE_LENGTH:,} characters")

    def code(self, written: str) -> Run:
        """Code is said, but a mark inside it would change it."""
        return Run(written, "", Gap.SPACE) if self.use is Use.WRITTEN else Run(written)


def is_same_language(tag: str, code: str) -> bool:
    """Regions do not count."""
    return tag.strip().lower().replace("_", "-").partition("-")[0] == code.partition("-")[0]
