cimport cython
from libc.stdint cimport uint16_t, uint64_t
from libcpp.unordered_map cimport unordered_map

from orthoepy._decoder.search cimport Acceptor
from orthoepy._text.tokens cimport *


cdef struct Feature:
    uint32_t state  # after its name
    uint16_t slots  # a bit for each in which it has a weight
    uint32_t name  # only when tracing


cdef struct Known:
    uint32_t first, count  # in `_features`; the word itself comes first
    bint has_word, is_whole, is_modifier, is_link


cdef struct Weighed:
    uint64_t key  # a feature's state in its slot, and a tag
    float weight  # for any word
    uint32_t words  # the state from which single words have weights


@cython.final
cdef class Cues:
    cdef readonly bint traces
    cdef Acceptor _weights, _classes
    cdef tuple _tables
    cdef unordered_map[uint32_t, Known] _classes_at
    cdef vector[Known] _known
    cdef vector[uint32_t] _place_of
    cdef vector[Feature] _features  # the fixed ones first
    cdef vector[uint32_t] _states  # each above its slot
    cdef vector[Weighed] _weighed
    cdef string _name, _class
    cdef uint32_t _kind_states[4]
    cdef vector[uint64_t] _seen  # a feature's name, then its slot
    cdef dict _named, _tags

    cdef int look(self, Utterance utterance, size_t first, size_t end, uint16_t slots) except -1 nogil
    cdef uint32_t number(self, str tag) except? 0xFFFFFFFF
    cdef uint16_t slots_of(self, string_view word) except? 0xFFFF nogil
    cdef float cost(self, uint32_t tag, string_view word, uint16_t slots) except? -1e30 nogil
    cdef bint is_alone(self, Utterance utterance, size_t first, size_t end) noexcept nogil
    cdef list seen(self, Utterance utterance)
    cdef int _neighbour(self, Utterance utterance, Py_ssize_t at, int slot) except -1 nogil
    cdef int _own(self, Utterance utterance, size_t first, size_t end) except -1 nogil
    cdef int _note(self, Utterance utterance, const Feature& feature, int slot) except -1 nogil
    cdef Known* _know(self, Utterance utterance, uint32_t form, bint wholly) except NULL nogil
    cdef uint32_t _longest_ending(self, string_view word) except? 0xFFFFFFFF nogil
    cdef Known* _listed_classes(self, Utterance utterance, uint32_t state) except NULL nogil
    cdef int _add_feature(self, Utterance utterance, int kind, string_view value) except -1 nogil


cdef enum:
    # A longer word is no unknown abbreviation.
    SHORT_WORD = 4
