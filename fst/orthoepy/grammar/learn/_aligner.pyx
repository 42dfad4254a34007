# distutils: language = c++
# cython: language_level=3
"""The aligner's inner loops."""

from cpython.exc cimport PyErr_CheckSignals
from libc.stdint cimport int32_t, int64_t


cdef extern from "aligner.h" namespace "orthoepy":
    cdef struct Sequences:
        const int32_t* ids
        const int64_t* bounds

    cdef cppclass Aligner:
        Aligner(Sequences, Sequences, int) except +
        void add(int64_t) except +
        void estimate() except +
        void best(int64_t, int32_t*) except +


def share_out(
    const int32_t[::1] letters,
    const int64_t[::1] letter_bounds,
    const int32_t[::1] symbols,
    const int64_t[::1] symbol_bounds,
    const int64_t[::1] sample,
    const int64_t[::1] words,
    int max_symbols,
    int rounds,
    int32_t[::1] taken,
):
    cdef int64_t word
    cdef Aligner* aligner = new Aligner(
        Sequences(&letters[0], &letter_bounds[0]),
        Sequences(&symbols[0], &symbol_bounds[0]),
        max_symbols,
    )
    try:
        for word in sample:
            aligner.add(word)
        for _ in range(rounds):
            aligner.estimate()
            PyErr_CheckSignals()
        for word in words:
            aligner.best(word, &taken[letter_bounds[word]])
            PyErr_CheckSignals()
    finally:
        del aligner
