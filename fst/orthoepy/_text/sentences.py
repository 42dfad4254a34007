"""What a voice reads: a text's pronunciations a sentence at a time, with the marks that end its clauses.

Patterns only say where to look; a mark ends a sentence if no reading has taken it. Each choice depends on a fixed
stretch of the text, so it is the same however the text arrives.
"""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate

from orthoepy._text.items import Item, Line, Unread
from orthoepy._text.pipeline import Layout, Speaking
from orthoepy._text.unwrap import unwrapped

# A dot would be read as a full stop.
FOR_A_VOICE = Layout(syllable_separator="")
# Kokoro takes 510 symbols, and Piper's voices learnt from shorter sentences than that.
LONGEST_SENTENCE = 400
# So many characters are searched for a sentence's end; if there is none, the last of them only serve as context.
_WINDOW, _CONTEXT = 1000, 200
# After an abbreviation or numeral, cues may weigh so many words.
_WORDS_AHEAD = 3
# A longer word is no unknown abbreviation.
_SHORT_WORD = 4

_BREAK = re.compile(
    r"\[\[[^\[\]\n]*+(?:\]\]|(?P<unfinished>\]?\Z))|\n"
    r"|(?<![.?!…])(?P<mark>[.?!…]++)(?P<closers>(?:[^\w\s,;:.?!…\[]|_)*+)(?=\s)"
)
_NEXT_WORD = re.compile(r"[^\w\n]*+(?:\n|(?P<word>\S++)\s)")
_LIST_NUMBER = re.compile(r"\W*\d{1,3}")
_PAUSE = re.compile(r"[,—―…]|--|\.\.|\s[-–•·|]+\s|\s\W*[(\[]|[)\]]\W*\s")


class _Text:
    """The text that is still to be said. It takes another piece only when a search needs one."""

    def __init__(self, pieces: Iterator[str]) -> None:
        self._pieces = pieces
        self.rest = ""
        self.opens_line = True

    def find(self, search: Callable[[str, int, int], re.Match[str] | None], start: int) -> re.Match[str] | None:
        while not (found := search(self.rest, start, _WINDOW)) or found.lastgroup == "unfinished":
            if len(self.rest) >= _WINDOW or (piece := next(self._pieces, None)) is None:
                return None
            self.rest += piece
        return found

    def drop(self, count: int) -> None:
        said, self.rest = self.rest[:count], self.rest[count:]
        self.opens_line = said.endswith("\n")


class Sentences:
    """`report` is told of the words that are left out. With `unwraps`, a sentence may go on over a line's end."""

    def __init__(
        self, job: Speaking, pieces: Iterable[str], report: Callable[[list[Unread]], None], unwraps: bool
    ) -> None:
        self._job = job
        self._report = report
        self._text = _Text(_prepared(pieces, unwraps))

    def __iter__(self) -> Iterator[str]:
        while found := self._sentence() or self._stretch():
            line, unread, end, mark = found
            if unread:
                # Without the words ahead, which are read again.
                self._report(self._read(end)[1])
            self._text.drop(end)
            yield from _within_reach(_words(line, end, mark))

    def _read(self, end: int) -> tuple[Line, list[Unread]]:
        unread: list[Unread] = []
        line, *_ = self._job.lines(self._text.rest[:end], unread)
        return line, unread

    def _sentence(self) -> tuple[Line, list[Unread], int, str] | None:
        """The next sentence with the words ahead, their unread ones, its end and its last mark."""
        text, start = self._text, 0
        while found := text.find(_BREAK.search, start):
            start = found.end()
            if found[0] == "\n":
                line, unread = self._read(start)
            elif not found["mark"]:
                continue
            elif not (ahead := self._ahead(start, 1)):
                return None
            else:
                line, unread = self._read(ahead.end())
                if found["mark"] == "." and not _follows_plain_word(line, found.start()):
                    if not (further := self._ahead(start, _WORDS_AHEAD)):
                        return None
                    line, unread = self._read(further.end())
                if not self._ends(line, found, ahead):
                    continue
            said = _before(line, start)
            return line, unread, start, _last_mark(text.rest[said[-1].end : start]) if said else ""
        return None

    def _ahead(self, start: int, count: int) -> re.Match[str] | None:
        """The last of so many words, or the line's end."""
        found = self._text.find(_NEXT_WORD.match, start)
        return self._ahead(found.end(), count - 1) if found and count > 1 and found[0][-1] != "\n" else found

    def _ends(self, line: Line, found: re.Match[str], ahead: re.Match[str]) -> bool:
        if any(item.start < found.end("mark") <= item.end for item in line.items):
            return False
        said = _before(line, found.start())
        if not said or not ahead["word"]:
            return True
        last = line.text[said[-1].start : found.start()]
        is_stop = found["mark"] == "." and not found["closers"]
        if is_stop and self._text.opens_line and _LIST_NUMBER.fullmatch(line.text, 0, found.start()):
            return False
        # Lower case tells only in a text that has capitals: "Really?" she asked.
        if ahead["word"].islower() and "[[" not in ahead[0] and not line.text[: found.start()].islower():
            return is_stop and len(last) > _SHORT_WORD
        return True

    def _stretch(self) -> tuple[Line, list[Unread], int, str] | None:
        """The clauses that are certain of a sentence with no end in sight, or else its words."""
        if not self._text.rest:
            return None
        line, unread = self._read(_WINDOW)
        limit = _WINDOW - _CONTEXT
        # The words of one reading share their end, and the pause after the last of them counts.
        pauses = {item.end: _pause(gap) for item, gap in zip(line.items, line.pieces()[2::2], strict=True)}
        ends = [end for end in pauses if end <= limit] or [item.end for item in line.items if item.start < limit]
        end = max(ends, key=lambda end: (bool(pauses[end]), end), default=limit)
        return line, unread, end, pauses.get(end, "")


def _prepared(pieces: Iterable[str], unwraps: bool) -> Iterator[str]:
    """Short pieces, with a line feed after the last."""
    short = (piece[at : at + _WINDOW].replace("\r", "") for piece in pieces for at in range(0, len(piece), _WINDOW))
    yield from unwrapped(short) if unwraps else short
    yield "\n"


def _before(line: Line, end: int) -> list[Item]:
    return [item for item in line.items if item.end <= end]


def _follows_plain_word(line: Line, stop: int) -> bool:
    """Whether what stands before a full stop is one word, said as it is written."""
    said = [item for item in line.items if item.start < stop <= item.end]
    return len(said) == 1 and len(said[0].text) > 1 and line.text[said[0].start : said[0].end] == said[0].text


def _last_mark(text: str) -> str:
    return next((mark for mark in "?!.:;," if mark in text.replace("…", ".")), "")


def _pause(gap: str) -> str:
    """The mark for what stands between two words of a sentence. Dashes and brackets sound as a comma does."""
    if gap == " ":
        return ""
    mark = _last_mark(gap) if any(map(str.isspace, gap)) else ""
    return mark.replace(".", ",") or ("," if _PAUSE.search(gap) else "")


def _words(line: Line, end: int, last_mark: str) -> list[tuple[str, str]]:
    """The symbols of each word before `end`, and the mark after it."""
    words = [
        (unicodedata.normalize("NFD", item.output), _pause(gap))
        for item, gap in zip(_before(line, end), line.pieces()[2::2], strict=False)
        if item.output
    ]
    return [*words[:-1], *((symbols, last_mark) for symbols, _ in words[-1:])]


def _within_reach(words: list[tuple[str, str]]) -> Iterator[str]:
    """Parts of about equal length, cut at a clause where there is one."""
    while words:
        lengths = list(accumulate(len(symbols + mark) + 1 for symbols, mark in words))
        count = len(words)
        if lengths[-1] > LONGEST_SENTENCE:
            share = lengths[-1] / -(-lengths[-1] // LONGEST_SENTENCE)
            fitting = range(bisect_right(lengths, LONGEST_SENTENCE))
            count = 1 + min(fitting, key=lambda at: (not words[at][1], abs(lengths[at] - share)), default=0)
        yield " ".join(symbols + mark for symbols, mark in words[:count])
        words = words[count:]
