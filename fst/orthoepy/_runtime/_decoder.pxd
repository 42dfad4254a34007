from libc.stdint cimport uint8_t, uint32_t
from libcpp.pair cimport pair
from libcpp.string cimport string
from libcpp.string_view cimport string_view
from libcpp.vector cimport vector


cdef extern from "word_batch.h" namespace "orthoepy" nogil:
    cdef cppclass Match:
        size_t start, end
        string output
        float cost

    cdef struct BranchKind:
        float beam
        uint8_t source
        bint is_rules

    cdef cppclass Cascade:
        vector[Match] matches(string_view, size_t) except +
        void add_step(const uint8_t*, size_t, const uint8_t*, size_t, uint32_t, vector[BranchKind]) except +
        bint run(string_view) except +
        vector[pair[string, float]] variants(size_t, string_view, size_t) except +
        string_view output()
        float cost
        uint8_t source
        vector[uint32_t] taken

    cdef cppclass WordBatch:
        void clear()
        void add(string_view, uint32_t) except +
        void decode(Cascade&) except +
        size_t size()
        uint32_t number(size_t)
        bint is_lost(size_t)
        string_view output(size_t)
        uint8_t source(size_t)


cdef extern from "acceptor.h" namespace "orthoepy" nogil:
    cdef cppclass Acceptor:
        Acceptor()
        Acceptor(const uint8_t*, size_t, const uint8_t*, size_t, uint32_t)
        uint32_t step(uint32_t, uint8_t) except +
        uint32_t search(uint32_t, uint32_t) except +
        uint32_t walk(uint32_t, string_view) except +
        void walk_both(uint32_t*, uint32_t*, string_view) except +
        bint is_final(uint32_t) except +
        float weight(uint32_t) except +
        uint32_t arcs(uint32_t) except +
        uint32_t label(uint32_t, uint32_t) except +
        uint32_t start


cdef const uint8_t* address(table) except? NULL


cdef inline int open_acceptor(Acceptor* acceptor, tuple tables) except -1:
    """The caller keeps the tables alive."""
    start, states, arcs = tables
    acceptor[0] = Acceptor(address(states), len(states), address(arcs), len(arcs), start & 0xFFFFFFFF)
    return 0


cdef class Search:
    cdef WordBatch batch
    cdef Cascade _cascade
    cdef tuple _steps

    cdef int decode(self) except -1 nogil
    cdef int read(self, string_view form, string_view* output) except -1 nogil
