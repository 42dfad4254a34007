"""A task over running text: word by word in Python, or chunk by chunk in the compiled scanner."""

import string
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from orthoepy import _limits
from orthoepy._errors import LimitError
from orthoepy._runtime._decoder import Scanner
from orthoepy._runtime.alphabet import APOSTROPHES, plain_numeral
from orthoepy._runtime.task import Answer, Task
from orthoepy._text.tokens import FOREIGN, Token, Tokeniser

NO_READING = "has no reading in the grammar"
_LATIN_1 = "".join(map(chr, range(0xA0, 0x100)))
_PLAIN_CHARACTERS = string.ascii_letters + string.punctuation + string.digits + _LATIN_1 + " “”„‚‹›‒–—―…•€"
_REMEMBERED_GAPS = 2**14
_LONGEST_REMEMBERED = 100
# More than two words of any language.
_CONTEXT_BYTES = 200

# As in scanner.h.
_Gap = tuple[int, int, int, bytes, bool]
# The output for a gap, and its unread words with their causes.
_Filling = tuple[bytes, list[tuple[str, str]]]


def utf8(text: str) -> bytes:
    """A lone surrogate, which a str may hold, passes through."""
    return text.encode("utf-8", "surrogatepass")


class Item(NamedTuple):
    """What a task made of the span of a text from `start` to `end`."""

    start: int
    end: int
    text: str
    output: str
    source: str


class Unread(NamedTuple):
    """A word that passed through unchanged; `line` counts from 0."""

    line: int
    text: str
    cause: str


class Passage:
    """A stretch of one line, and what a job notes while reading it."""

    def __init__(self, text: str, line: tuple[bytes, int, int] = (b"", 0, 0)) -> None:
        self.text = text
        self.unread: list[tuple[str, str]] = []
        self.needs_neighbours = False
        self._line = line

    def around(self, start: int, end: int) -> tuple[str, str]:
        """Some of the line before and after a span."""
        data, first, last = self._line
        self.needs_neighbours |= bool(data)
        before = data[max(0, first - _CONTEXT_BYTES) : first].decode("utf-8", "replace").lstrip("\ufffd")
        after = data[last : last + _CONTEXT_BYTES].decode("utf-8", "replace")
        reach = _CONTEXT_BYTES // 4
        before = (before + self.text[max(0, start - reach) : start])[-reach:]
        after = (self.text[end : end + reach] + after)[:reach]
        return before.rpartition("\n")[2], after.partition("\n")[0]


class Mode(IntEnum):
    """As in characters.h."""

    WRITTEN = 0
    SPOKEN = 1
    COUNTED = 2


class Job(ABC):
    mode = Mode.WRITTEN
    separator = "-"
    # Whether the output for a plain word is just the task's, so that the scanner can write it.
    is_plain = True
    # Whether the scanner may run at all: it gives each chunk between spaces without the rest of its line.
    is_local = True
    # Punctuation whose chunks the scanner must leave to `items`.
    unusual = ""

    def __init__(self, task: Task, tokeniser: Tokeniser) -> None:
        self.task = task
        self.tokeniser = tokeniser
        self._gaps: dict[bytes, _Filling] = {}

    @abstractmethod
    def items(self, passage: Passage) -> list[Item]:
        """The result for each word of the passage that could be read."""

    def variants(self, line: str, item: Item, count: int) -> list[Answer]:
        """An item's own output, then up to `count` - 1 others, with costs above its own."""
        return [Answer(item.output, 0.0, item.source)]

    def details(self, line: str, item: Item) -> dict[str, object]:
        """What structured output adds to an item's fields, or replaces."""
        return {}

    def reserved(self) -> Collection[str]:
        """The words that the scanner must leave to `items`."""
        return ()

    def homographs(self) -> Collection[str]:
        """The words whose output depends on their neighbours."""
        return ()

    def readers(self) -> dict[str, Task] | None:
        """The tasks with which the scanner may itself say numerals, initialisms and homographs."""
        return None

    def join(self, text: str, items: Iterable[Item]) -> str:
        """`text` with each item's output in place of its span."""
        pieces = []
        done = 0
        for item in items:
            pieces += [text[done : item.start], item.output]
            done = item.end
        return "".join(pieces) + text[done:]

    def answer(self, task: Task, token: Token, passage: Passage) -> Answer | None:
        """The task's answer for a word; without one, the passage notes why."""
        cause = token.fault
        if not cause:
            try:
                if found := task.best(token.key):
                    return found
                cause = NO_READING
            except LimitError as error:
                cause = f"is too ambiguous: {error}"
        passage.unread.append((token.spelling, cause))
        return None

    def render(self, text: str, unread: list[Unread]) -> str:
        """The output for any number of lines."""
        try:
            return self.encoded(text, unread).decode("utf-8", "surrogatepass")
        except UnicodeDecodeError:
            raise self.task.damaged("it writes bytes that are not UTF-8") from None

    def encoded(self, text: str, unread: list[Unread]) -> bytes:
        """The same in UTF-8, as the scanner writes it."""
        if not self.is_local:
            lines = []
            for number, line in enumerate(text.split("\n")):
                passage = Passage(line)
                lines.append(self.join(line, self.items(passage)))
                unread += (Unread(number, *note) for note in passage.unread)
            return utf8("\n".join(lines))
        data = utf8(text)
        try:
            output, gaps = self._scanner.scan(data)
        except ValueError as error:
            raise self.task.damaged(str(error)) from None
        return self._fill(data, output, gaps, unread) if gaps else output

    def _fill(self, data: bytes, output: bytes, gaps: list[_Gap], unread: list[Unread]) -> bytes:
        pieces: list[bytes] = []
        done = line = counted = 0
        for start, end, place, phones, is_foreign in gaps:
            chunk = phones or data[start:end]
            if is_foreign:
                notes = [(chunk.decode(), FOREIGN)]
            else:
                filling, notes = self._gaps.get(chunk) or self._read_gap(chunk, (data, start, end))
                pieces += (output[done:place], filling)
                done = place
            if notes:
                line += data.count(b"\n", counted, start)
                counted = start
                unread += (Unread(line, *note) for note in notes)
        pieces.append(output[done:])
        return b"".join(pieces)

    def _read_gap(self, chunk: bytes, line: tuple[bytes, int, int]) -> _Filling:
        passage = Passage(chunk.decode("utf-8", "surrogatepass"), line)
        filling = utf8(self.join(passage.text, self.items(passage))), passage.unread
        if not passage.needs_neighbours and len(chunk) <= _LONGEST_REMEMBERED:
            if len(self._gaps) >= _REMEMBERED_GAPS:
                self._gaps.clear()
            self._gaps[chunk] = filling
        return filling

    @cached_property
    def _scanner(self) -> Scanner:
        alphabet = self.tokeniser.alphabet
        known = "p adsj" + "lUfm" * self.is_plain
        written = alphabet.letters + alphabet.letters.upper() + alphabet.joiners + APOSTROPHES + _PLAIN_CHARACTERS
        forms = {
            character: (kind, alphabet.fold(character), plain_numeral(character, kind))
            for character, kind in zip(written, alphabet.kinds(written), strict=True)
            if kind in known and character not in self.unusual
        }
        readers = self.readers()
        return Scanner(
            self.task.steps,
            {character: form for character, form in forms.items() if len(form[1]) == len(form[2]) == 1},
            self.mode,
            utf8(self.separator),
            _limits.WORD_LENGTH,
            alphabet.elisions,
            self.reserved(),
            self.homographs(),
            None if readers is None else {name: task.steps for name, task in readers.items()},
        )
