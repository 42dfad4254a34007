from libc.stdint cimport uint64_t
from libcpp.unordered_map cimport unordered_map

from orthoepy._decoder.search cimport Query, Search
from orthoepy._text.tokens cimport *


cdef struct Found:
    uint32_t output
    uint8_t source, is_known


cdef class Lookup(TextStage):
    cdef object _task, _own_answer
    cdef Keys _users
    cdef bint _is_spoken
    cdef Search _search, _weak
    cdef string _scratch
    cdef vector[Found] _by_form, _by_key
    cdef unordered_map[uint64_t, Found] _respelt
    cdef vector[uint32_t] _waiting

    cdef uint32_t finish(self, Utterance utterance, uint32_t form, uint32_t output) except? 0xFFFFFFFF nogil
    cdef int _meet(self, Utterance utterance, const Token& token) except -1 nogil
    cdef Found* _said_as(self, Utterance utterance, const Token& token) except NULL nogil
    cdef int _decode(self, Utterance utterance) except -1 nogil
    cdef int _weaken(self, string_view key, string_view* output) except -1 nogil
    cdef int _ask(self, Utterance utterance, uint32_t form, uint32_t said, Found* found) except -1 with gil
    cdef int _alone(self, Utterance utterance, uint32_t key) except -1 with gil
