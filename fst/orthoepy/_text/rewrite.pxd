cimport cython
from cpython.object cimport PyObject

from orthoepy._text.tokenize cimport Tokenize
from orthoepy._text.tokens cimport *


cpdef enum Start:
    NEVER
    IF_JOINED  # only if the next token follows without a space
    ALWAYS
    IF_TRAILING  # only if it touches the token before, and a space follows


cdef struct Span:
    size_t first, end  # tokens
    uint32_t reading  # a number from `Reader.reading`, or NONE to leave the tokens as they are


cdef class Reader:
    cdef Tokenize _tokenize
    cdef Keys _words
    cdef vector[vector[Token]] _readings
    cdef dict _numbers

    cdef int starts(self, Utterance utterance, uint32_t form) except -1 nogil
    cdef int read(self, Utterance utterance, size_t done, Span* span) except -1 nogil
    cdef uint32_t reading(self, Utterance utterance, string_view text) except? 0xFFFFFFFF nogil
    cdef int rename(self, Utterance utterance, uint32_t reading, const vector[string_view]& names) except -1 nogil
    cdef uint32_t named(self, Utterance utterance, str text, tuple names) except? 0xFFFFFFFF
    cdef int _ask_starts(self, Utterance utterance, uint32_t form) except -1 with gil
    cdef int _ask(self, Utterance utterance, size_t done, Span* span) except -1 with gil


cdef class Splitter:
    cdef int begin(self, Utterance utterance) except -1 nogil
    cdef int visit(self, Utterance utterance, size_t at, bint is_read) except -1 nogil
