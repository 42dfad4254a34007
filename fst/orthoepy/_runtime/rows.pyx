"""Writes a record for each item of a line, in UTF-8. All but its numbers is worked out once for each distinct item."""

from libcpp.string cimport string

from orthoepy._runtime.items import Offset


cdef class Rows:
    """`describe(item, written)` gives a record's pieces: strings, Numbers, and Offsets in what is `written`."""

    cdef object _describe
    cdef bytes _between
    cdef dict _known
    cdef string _text

    def __init__(self, describe, str between=""):
        self._describe, self._between, self._known = describe, between.encode(), {}

    def __call__(self, size_t number, line, read, offset=None):
        """`read` is `line` before its markup was put back, and `offset` finds a place of the one in the other."""
        cdef str text = read.text
        cdef list items = line.items, items_read = read.items
        cdef Py_ssize_t at, code, start, place
        self._text.clear()
        for at in range(len(items)):
            item, as_read = <tuple>items[at], <tuple>items_read[at]
            start = as_read[0]
            if at:
                self._text.append(<char*>self._between, len(self._between))
            for piece in self._pieces(item, text[start : as_read[1]]):
                if type(piece) is bytes:
                    self._text.append(<char*>piece, len(<bytes>piece))
                    continue
                code = piece
                place = start + code // 2
                if code < 0:
                    place = number if code == -1 else item[-code - 2]
                elif offset is not None:
                    place = offset(place, code % 2 == 1)
                _write_number(&self._text, place)
        return <bytes>self._text

    cdef tuple _pieces(self, item, str written):
        # What its neighbours made of an item belongs to that place alone.
        cdef tuple fields = <tuple>item
        key = None if fields[6] else (written, fields[2], fields[3], fields[4])
        pieces = self._known.get(key)
        if pieces is None:
            pieces = tuple([_coded(piece) for piece in self._describe(item, written)])
            if key:
                self._known[key] = pieces
        return pieces


cdef _coded(piece):
    if isinstance(piece, str):
        return piece.encode("utf-8", "replace")
    return 2 * piece.at + piece.is_end if isinstance(piece, Offset) else -1 - piece.value


cdef int _write_number(string* text, size_t number) except -1:
    if number >= 10:
        _write_number(text, number // 10)
    text.push_back(c"0" + number % 10)
    return 0
