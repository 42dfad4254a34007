cimport cython
from libcpp.unordered_map cimport unordered_map

from orthoepy._text.tokens cimport *


@cython.final
cdef class Tokenize(TextStage):
    cdef object _holds_together
    cdef bint _has_elisions
    cdef unordered_map[uint32_t, bint] _is_one_word

    cdef int split(self, Utterance utterance, string_view text, vector[Token]* tokens) except -1 nogil
    cdef bint _joins(self, Utterance utterance, uint32_t form) except -1 nogil
    cdef bint _ask(self, Utterance utterance, uint32_t form) except -1 with gil
