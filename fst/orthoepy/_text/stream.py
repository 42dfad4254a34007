"""Takes a text in pieces, and gives each sentence as soon as no later piece can change it.

The stages say how far their reading is settled. A pattern only tells when asking them is worth the time.
"""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache, partial

from orthoepy._errors import InputError
from orthoepy._input.markup import TEXT, Use, parser_for
from orthoepy._input.markup.spacing import Spacing
from orthoepy._input.markup.terminal import ESCAPE, hidden
from orthoepy._text.calls import checked
from orthoepy._text.items import Item, Unread
from orthoepy._text.job import Job
from orthoepy._text.marked_line import Mark, MarkedLine
from orthoepy._text.sentence import LONGEST_SENTENCE, Placing, Sentence, sentence, within_reach
from orthoepy._text.unwrap import Unwrap

# In Markdown, a line that starts in lower case goes on from the one before.
_LINE_ENDS = {None: "[\n\r]", "markdown": "[\n\r](?![a-z])|>"}
_ENDS_WORD = re.compile(r"[\s>]")
# The word after a mark decides whether it ends a sentence.
_NEEDS_A_WORD = re.compile(r"[.?!…][^\w\s>]* +[^\s>]*\Z")
# Markdown's block ends only where the next one starts.
_NEEDS_A_BLOCK = re.compile(r"(?:[.?!…][^\w\s]*)?\s+\S*\Z")
# With no mark in so many characters, or no space, the text is read all the same.
_QUIET, _LONGEST_WORD = 600, 1500
_SLICE = 2**19


class Stream:
    """Get one from `Language.stream`. It serves one text, and one thread or task at a time."""

    def __init__(
        self,
        job: Job,
        markup: str | None,
        eager: bool,
        report: Callable[[list[Unread]], None],
        name: str = TEXT,
        wants_words: bool = True,
    ) -> None:
        """A caller that reads no sentence's `words` saves the time of placing them."""
        self._wants_words = wants_words
        self._job, self._report, self._is_eager = job, report, eager
        self._markup = markup = None if markup == "none" else markup
        self._parser = None if markup is None else parser_for(markup, Use.VOICE, job.alphabet.language, name)
        self._spacing, self._unwrap = Spacing(by_line=False) if self._parser else None, Unwrap()
        self._may_end = _ends(markup, eager)
        # Whether a mark is unsettled in what has been read, and there or in what is new.
        self._is_waiting = self._is_due = False
        self._is_closed = False
        self._new = ""
        # The text since the last sentence, as it was given and as it is read. Offsets count from the stream's start.
        self._source, self._source_start, self._line = "", 0, 0
        self._read, self._read_start = "", 0
        # Where the two differ, and how much of the source the parser has given back.
        self._marks: list[Mark] = []
        self._parsed = 0

    def feed(self, piece: str | None) -> list[Sentence]:
        """The sentences that `piece` makes certain. None is an empty piece, as a language model's stream has them."""
        if piece.__class__ is not str or self._is_closed:
            piece = self._checked(piece)
        assert piece is not None
        self._new += piece
        if not self._is_due:
            if (piece.isalpha() or not self._may_end(piece)) and len(self._new) < _QUIET:
                return []
            self._is_due = True
        if len(self._new) < _QUIET and (not _ENDS_WORD.search(piece) or self._needs_a_word()):
            return []
        return self._advance(False)

    def close(self) -> list[Sentence]:
        """The sentences that are left."""
        was_closed, self._is_closed = self._is_closed, True
        return [] if was_closed else self._advance(True)

    def _checked(self, piece: str | None) -> str:
        if self._is_closed:
            raise InputError("this stream is closed; ask for a new one")
        return "" if piece is None else checked(piece)

    def _needs_a_word(self) -> bool:
        if self._is_waiting:
            return False
        found, needs = self._may_end(self._new), _NEEDS_A_BLOCK if self._markup == "markdown" else _NEEDS_A_WORD
        self._is_due = bool(found)
        return not found or bool(needs.match(self._new, found.start()))

    def _advance(self, is_last: bool) -> list[Sentence]:
        self._take(is_last)
        # The space that waits in `_spacing` ends a word, but SSML's break may yet put a comma before it.
        is_whole = not is_last and self._spacing and self._spacing.is_after_word and self._markup != "ssml"
        read = self._read + " " if is_whole and not self._read.endswith("\n") else self._read
        horizon = len(read) + 1 if is_last else _whole_words(read)
        is_cut = len(read) - horizon < _LONGEST_WORD
        found, settled, done, unread = self._job.sentences(
            read[:horizon] if is_cut else read,
            horizon if is_cut else len(read) - _QUIET,
            self._is_eager,
            self._wants_words,
        )
        place = self._placing()
        sentences = []
        for phones, start, end, items in found:
            if len(spelt := unicodedata.normalize("NFD", phones)) <= LONGEST_SENTENCE:
                sentences.append(self._sentence(spelt, start, end, items, place))
                continue
            parts = list(within_reach(phones, list(items)))
            for (spelt, own), following in zip(parts, [*parts[1:], None], strict=True):
                cut = _part_end(read, own[-1].end, following[1][0].start) if following else end
                sentences.append(self._sentence(spelt, start, cut, own, place))
                sentences[-1]._goes_on, start = bool(following), following[1][0].start if following else end
        if unread:
            self._report([note._replace(line=self._line_of(place(note.line, False))) for note in unread])
        if not is_last:
            if sentences and self._is_eager:
                self._is_eager, self._may_end = False, _ends(self._markup, False)
            waiting = self._source[place(min(settled, len(self._read)), True) - self._source_start :]
            self._is_waiting = bool(self._may_end(waiting))
            self._is_due = self._is_waiting or bool(self._may_end(self._new))
            self._forget(done, place(done, True))
        return sentences

    def _take(self, is_last: bool) -> None:
        """Moves what is new into `_source`, and as far as it is settled into `_read`."""
        new = self._new
        # Unwrapping looks at whole words, and a carriage return may be half of a line end.
        count = len(new) if is_last else len(new) - new.endswith("\r")
        if not is_last and not self._parser and count - (words := _whole_words(new[:count])) < _LONGEST_WORD:
            count = words
        text, self._new = new[:count], new[count:]
        self._source += text
        if "\r" in text:
            text = re.sub("\r(?!\n)", "\n", text)
        if not self._parser or not self._spacing:
            text = text.replace("\r", " ").replace("\t", " ")
            self._read += self._unwrap.feed(hidden(text) if ESCAPE in text else text, is_last)
            return
        readings, at = [self._read], self._read_start + len(self._read)
        for written, said, _ in self._spacing.settled(self._parser.feed(text, is_last)):
            if said is None:
                readings.append(written.replace("\n", " ").replace("\r", " ").replace("\t", " "))
            else:
                readings.append(said)
                self._marks.append(Mark(at, at + len(said), self._parsed, self._parsed + len(written)))
            at, self._parsed = at + len(readings[-1]), self._parsed + len(written)
        self._read = "".join(readings)
        self._parser.check_held(self._source_start + len(self._source) - self._parsed)

    def _placing(self) -> Placing:
        if not self._marks and not self._read_start:
            return _unmoved
        return partial(_placed, MarkedLine("", "", self._marks[:]) if self._marks else None, self._read_start)

    def _sentence(self, phones: str, start: int, end: int, items: Collection[Item], place: Placing) -> Sentence:
        start, end = place(start, False), place(end, True)
        text = self._source[start - self._source_start : end - self._source_start]
        return sentence(phones, text, start, end, items, place)

    def _line_of(self, offset: int) -> int:
        return self._line + self._source.count("\n", 0, offset - self._source_start)

    def _forget(self, read: int, source: int) -> None:
        self._line = self._line_of(source)
        self._source, self._source_start = self._source[source - self._source_start :], source
        self._read, self._read_start = self._read[read:], self._read_start + read
        del self._marks[: max(0, bisect_left(self._marks, (self._read_start,)) - 1)]


@cache
def _ends(markup: str | None, is_eager: bool) -> Callable[[str], re.Match[str] | None]:
    """Finds what may end a sentence."""
    return re.compile(f"[.?!…{',;:' * is_eager}]|" + _LINE_ENDS.get(markup, "[\n\r>]")).search


def all_sentences(stream: Stream, pieces: Iterable[str | None]) -> Iterator[Sentence]:
    for piece in pieces:
        if isinstance(piece, str) and len(piece) > _SLICE:
            for start in range(0, len(piece), _SLICE):
                yield from stream.feed(piece[start : start + _SLICE])
        elif sentences := stream.feed(piece):
            yield from sentences
    yield from stream.close()


def whole_sentences(stream: Stream, text: str) -> Iterator[Sentence]:
    """A short text is read in one go."""
    if len(checked(text)) > _SLICE:
        return all_sentences(stream, [text])
    stream._new = text
    return iter(stream.close())


def _unmoved(at: int, is_end: bool) -> int:
    return at


def _placed(line: MarkedLine | None, shift: int, at: int, is_end: bool) -> int:
    return line.offset(shift + at, is_end) if line else shift + at


def _whole_words(text: str) -> int:
    """The length of `text` without its last word, or [[phones]], if that may be unfinished."""
    end = max(text.rfind(" "), text.rfind("\n")) + 1
    opening = text.rfind("[[", max(0, end - _QUIET), end)
    is_open = opening >= 0 and not re.search(r"\[|\]|\n", text[opening + 2 : end])
    return _whole_words(text[:opening]) if is_open else end


def _part_end(read: str, last_word: int, next_word: int) -> int:
    """A part of a long sentence has the marks that touch its last word."""
    return last_word + len(read[last_word:next_word].partition(" ")[0])
