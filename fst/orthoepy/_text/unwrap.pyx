# cython: wraparound=True
"""Tells the line ends of wrapped text from those that end a heading, an item or a paragraph."""

import re

cdef enum:
    # Lines are wrapped at between so many characters; a shorter one may still plainly go on.
    NARROWEST = 40
    WIDEST = 110
    SHORTEST_RUN_ON = 20
    # How much longer than another a line may be, when both were wrapped by hand.
    RAGGED = 8
    # So many doubtful line ends in a row are taken for wraps, after a sure one.
    DOUBTS = 6

cdef enum Verdict:
    BREAK, WRAP, WAIT

cdef str CLOSERS = "\"'”’»)]_*", OPENERS = "\"'“‘„«»([_"
_ITEM = re.compile(r"(?:[-*•–#>|]+|\d{1,3}[.)]|[a-z]\))\s")


cdef class Unwrap:
    """Writes a space for each wrap, so offsets stay as they are. A line end that may be one waits for what follows."""

    cdef str _line  # the end of what has been given of the last line
    cdef Py_ssize_t _length  # of that line
    cdef Py_ssize_t _width  # of the last line that was surely wrapped
    cdef int _doubts
    cdef bint _has_capitals
    cdef readonly str held

    def __init__(self):
        self._line = self.held = ""

    def feed(self, str text, bint is_last):
        """Unless it `is_last`, `text` should end with a whole word."""
        cdef Py_ssize_t start = 0, end
        cdef Verdict verdict
        cdef list given = []
        text, self.held = self.held + text, ""
        while (end := text.find("\n", start)) >= 0:
            self._add(text[start:end], given)
            verdict = self._verdict(text, end + 1, is_last)
            if verdict == WAIT:
                self.held = text[end:]
                return "".join(given)
            given.append(" " if verdict == WRAP else "\n")
            self._line, self._length, start = "", 0, end + 1
        self._add(text[start:], given)
        return "".join(given)

    cdef int _add(self, str text, list given) except -1:
        given.append(text)
        self._line, self._length = (self._line + text)[-WIDEST:], self._length + len(text)
        self._has_capitals = self._has_capitals or text != text.lower()
        return 0

    cdef Verdict _verdict(self, str text, Py_ssize_t start, bint is_last) except *:
        cdef str line = self._line.rstrip(), bare = line.rstrip(CLOSERS), last = bare[-1:]
        cdef Py_ssize_t length = self._length - (len(self._line) - len(line)), end
        if not last or length > WIDEST:
            self._doubts = 0
        cdef str last_word = bare.rpartition(" ")[2]
        cdef bint is_closed = last in ".?!…:", goes_on = last in ",;-—\xad"
        # A title such as Mr. ends no sentence, but only the grammar can tell.
        cdef bint may_be_title = last == "." and len(last_word) <= 5 and last_word.istitle() and length >= NARROWEST
        if not last or (is_closed and not self._doubts and not may_be_title) or (length < SHORTEST_RUN_ON and not goes_on):
            return BREAK

        end = text.find("\n", start, start + WIDEST + RAGGED)
        cdef str whole = text[start : start + WIDEST + RAGGED if end < 0 else end], following = whole.lstrip()
        cdef bint is_whole = is_last or end >= 0 or len(whole) == WIDEST + RAGGED
        cdef str first = following.lstrip(OPENERS)[:1]
        if not is_whole and not first:
            return WAIT
        if not first or ((not first.isalpha() or following[1:2] == ")") and _ITEM.match(following + " ")):
            return BREAK
        cdef bint is_long = length >= NARROWEST and (first.islower() or first.isdigit())
        if not is_closed and ((goes_on and first.isalnum()) or (first.islower() and self._has_capitals) or is_long):
            if NARROWEST <= length <= WIDEST:
                self._width, self._doubts = length, DOUBTS
            return WRAP
        if may_be_title:
            return WRAP
        if not NARROWEST - RAGGED <= length <= WIDEST:
            return BREAK
        # The next word would not have fitted on a wrapped line.
        cdef Py_ssize_t room = length + 1 + len(following.partition(" ")[0])
        if self._doubts or (self._width and self._width - 2 * RAGGED <= room and length <= self._width + 2 * RAGGED):
            self._doubts = max(0, self._doubts - 1)
            return WRAP
        # With no sure wrap so far, a heading is told by the longer line below it.
        if self._width or length < NARROWEST + 2 * RAGGED or not last_word.islower():
            return BREAK
        return WAIT if not is_whole else WRAP if len(whole.rstrip()) < room + RAGGED else BREAK
