"""Writes a record for each item of a line, in UTF-8. All but its numbers is worked out once for each distinct item."""

from cpython.unicode cimport PyUnicode_Tailmatch
from libc.stdint cimport int32_t
from libc.string cimport memchr, memcpy
from libcpp.string cimport string

from orthoepy._text.items import Offset

cdef enum:
    # In a pattern, this byte, which UTF-8 never has, stands before the code of a number.
    NUMBER = 0xFF
    MOST_DIGITS = 20
    PART_BYTES = 1 << 20


cdef class Rows:
    """`describe(item, written)` gives a record's pieces: strings, Numbers, and Offsets in what is `written`."""

    cdef object _describe
    cdef string _between, _text
    cdef dict _known

    def __init__(self, describe, str between=""):
        self._describe, self._between, self._known = describe, <bytes>between.encode(), {}

    def __call__(self, size_t number, line, read, offset=None):
        """The records, in parts. `read` is `line` before its markup was put back, and `offset` finds its places there."""
        cdef str text = read.text, written
        cdef Py_ssize_t at, start, end
        self._text.clear()
        for at, item in enumerate(line.items):
            as_read = <tuple>(item if read is line else read.items[at])
            start, end, written = as_read[0], as_read[1], (<tuple>item)[2]
            # The item's own text is the same object each time, and so is quicker to look up.
            if len(written) != end - start or not PyUnicode_Tailmatch(text, written, start, end, 1):
                written = text[start:end]
            if at:
                self._text.append(self._between)
            self._fill(self._pattern(item, written), number, item, start, offset)
            if self._text.size() > PART_BYTES:
                yield <bytes>self._text
                self._text.clear()
        yield <bytes>self._text

    cdef bytes _pattern(self, item, str written):
        # What its neighbours made of an item belongs to that place alone.
        cdef tuple fields = <tuple>item
        key = None if fields[6] else (written, fields[2], fields[3], fields[4])
        pattern = self._known.get(key)
        if pattern is None:
            pattern = b"".join([_coded(piece) for piece in self._describe(item, written)])
            if key:
                self._known[key] = pattern
        return pattern

    cdef int _fill(self, bytes pattern, size_t number, item, Py_ssize_t start, offset) except -1:
        cdef const char* rest = pattern
        cdef const char* end = rest + len(pattern)
        cdef const char* mark
        cdef int32_t code
        cdef Py_ssize_t place
        while (mark := <const char*>memchr(rest, NUMBER, end - rest)) != NULL:
            self._text.append(rest, <size_t>(mark - rest))
            memcpy(&code, mark + 1, sizeof(code))
            rest, place = mark + 1 + sizeof(code), start + code // 2
            if code < 0:
                place = number if code == -1 else (<tuple>item)[-code - 2]
            elif offset is not None:
                place = offset(place, code % 2 == 1)
            _write_number(&self._text, place)
        self._text.append(rest, <size_t>(end - rest))
        return 0


cdef bytes _coded(piece):
    if isinstance(piece, str):
        return (<str>piece).encode("utf-8", "replace")
    cdef int32_t code = 2 * piece.at + piece.is_end if isinstance(piece, Offset) else -1 - piece._value_
    return b"\xff" + (<char*>&code)[: sizeof(code)]


cdef int _write_number(string* text, size_t number) except -1:
    cdef char digits[MOST_DIGITS]
    cdef size_t first = MOST_DIGITS
    while number or first == MOST_DIGITS:
        first -= 1
        digits[first], number = c"0" + number % 10, number // 10
    text.append(digits + first, MOST_DIGITS - first)
    return 0
