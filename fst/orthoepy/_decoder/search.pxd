from libc.stdint cimport uint8_t, uint32_t
from libcpp.pair cimport pair
from libcpp.string cimport string
from libcpp.string_view cimport string_view
from libcpp.vector cimport vector


cdef extern from "_decoder/cascade.h" namespace "orthoepy" nogil:
    cdef cppclass Match:
        size_t start, end
        string output
        float cost

    cdef struct BranchKind:
        float beam
        uint8_t source
        bint is_rules

    cdef struct Query:
        string_view text
        uint32_t number
        uint8_t source
        bint is_lost

    cdef cppclass Cascade:
        void add_step(string_view, vector[BranchKind]) except +
        bint run(string_view) except +
        void run_all(vector[Query]&) except +
        vector[pair[string, float]] variants(size_t, string_view, size_t) except +
        vector[Match] matches(string_view, size_t) except +
        string_view output()
        float cost
        uint8_t source
        vector[uint32_t] taken


cdef extern from "_decoder/acceptor.h" namespace "orthoepy" nogil:
    cdef cppclass Acceptor:
        void open(string_view) except +
        uint32_t step(uint32_t, uint32_t) except +
        uint32_t walk(uint32_t, string_view) except +
        void walk_both(uint32_t*, uint32_t*, string_view) except +
        float weight(uint32_t) except +
        uint32_t input(uint32_t, uint32_t) except +
        uint32_t start


cdef class Search:
    cdef vector[Query] batch
    cdef Cascade _cascade
    cdef tuple _steps

    cdef int decode(self) except -1 nogil
    cdef int read(self, string_view form, string_view* output) except -1 nogil
