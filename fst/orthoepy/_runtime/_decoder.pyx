# cython: language_level=3
# distutils: language=c++
"""Python's side of the decoder. Searches run without the GIL, each on a workspace that no other thread holds."""

from libc.stdint cimport uint8_t, uint32_t
from libcpp.pair cimport pair
from libcpp.string cimport string
from libcpp.unordered_set cimport unordered_set
from libcpp.vector cimport vector


cdef extern from "<string_view>" namespace "std" nogil:
    cdef cppclass string_view:
        string_view()
        string_view(const char*, size_t)


cdef extern from "scanner.h" namespace "orthoepy" nogil:
    cdef cppclass Match:
        size_t start, end
        string output
        float cost

    cdef cppclass Cascade:
        vector[Match] matches(string_view) except +
        void add_step(const uint8_t*, size_t, const uint8_t*, size_t, uint32_t, vector[float]) except +
        bint run(string_view) except +
        vector[pair[string, float]] variants(size_t, string_view, size_t) except +
        string output
        float cost
        vector[uint32_t] taken

    cdef cppclass ScanRules:
        void set(uint32_t, int, uint32_t) except +
        int mode
        string separator
        size_t longest_word
        bint has_elisions
        unordered_set[string] reserved

    cdef struct Gap:
        size_t start, end, place

    cdef cppclass ChunkScanner "orthoepy::Scanner":
        void scan(string_view, ScanRules&, Cascade&) except +
        string output
        vector[Gap] gaps


cdef extern from "trie.h" namespace "orthoepy" nogil:
    cdef cppclass TrieWord:
        string bytes
        float weight
        uint32_t tail

    cdef cppclass Trie:
        void build(vector[TrieWord]&, uint32_t, uint32_t) except +
        string states() except +
        string arcs() except +


# Handing the GIL over costs more than a short search.
cdef size_t SHORT_TEXT = 64


cdef class _Workspace:
    cdef Cascade cascade
    cdef ChunkScanner scanner


cdef const uint8_t* _address(const uint8_t[::1] table):
    return &table[0] if table.shape[0] else NULL


cdef class _Searcher:
    cdef tuple _steps  # keeps the tables alive
    cdef list _idle

    def __init__(self, steps):
        self._steps = tuple(
            (start, memoryview(states).cast("B"), memoryview(arcs).cast("B"), tuple(beams))
            for start, states, arcs, beams in steps
        )
        self._idle = []
        self._idle.append(self._take())

    cdef _Workspace _take(self):
        if self._idle:
            return self._idle.pop()
        cdef _Workspace space = _Workspace()
        for start, states, arcs, beams in self._steps:
            space.cascade.add_step(_address(states), len(states), _address(arcs), len(arcs), start & 0xFFFFFFFF, beams)
        return space


cdef class Decoder(_Searcher):
    def best(self, str form not None):
        cdef bytes data = form.encode("utf-8", "surrogatepass")
        cdef string_view view = string_view(data, len(data))
        cdef _Workspace space = self._take()
        cdef bint found
        try:
            with nogil:
                found = space.cascade.run(view)
            if not found:
                return None
            return space.cascade.output.decode("utf-8"), space.cascade.cost, space.cascade.taken
        finally:
            self._idle.append(space)

    def variants(self, size_t step, str form not None, size_t count):
        cdef bytes data = form.encode("utf-8", "surrogatepass")
        cdef string_view view = string_view(data, len(data))
        cdef _Workspace space = self._take()
        cdef vector[pair[string, float]] found
        try:
            with nogil:
                found = space.cascade.variants(step, view, count)
        finally:
            self._idle.append(space)
        return [(variant.first.decode("utf-8"), variant.second) for variant in found]

    def matches(self, str form not None):
        cdef bytes data = form.encode("utf-8", "surrogatepass")
        cdef _Workspace space = self._take()
        cdef vector[Match] found
        try:
            found = space.cascade.matches(string_view(data, len(data)))
        finally:
            self._idle.append(space)
        return [(match.start, match.end, match.output.decode("utf-8"), match.cost) for match in found]


cdef class Scanner(_Searcher):
    cdef ScanRules _rules

    def __init__(self, steps, characters, int mode, bytes separator, size_t longest_word, bint has_elisions, reserved):
        _Searcher.__init__(self, steps)
        for written, (kind, read_as) in characters.items():
            self._rules.set(ord(written), kind, ord(read_as))
        self._rules.mode = mode
        self._rules.separator = separator
        self._rules.longest_word = longest_word
        self._rules.has_elisions = has_elisions
        for word in reserved:
            self._rules.reserved.insert(<bytes>word.encode("utf-8", "surrogatepass"))

    def scan(self, bytes text not None):
        cdef string_view view = string_view(text, len(text))
        cdef _Workspace space = self._take()
        try:
            if <size_t>len(text) < SHORT_TEXT:
                space.scanner.scan(view, self._rules, space.cascade)
            else:
                with nogil:
                    space.scanner.scan(view, self._rules, space.cascade)
            return <bytes>space.scanner.output, [(gap.start, gap.end, gap.place) for gap in space.scanner.gaps]
        finally:
            self._idle.append(space)


def trie_tables(words, uint32_t states_before, uint32_t arcs_before):
    cdef vector[TrieWord] entries
    cdef TrieWord entry
    cdef Trie trie
    for word, weight, tail in words:
        entry.bytes, entry.weight, entry.tail = <bytes>word.encode("utf-8", "surrogatepass"), weight, tail
        entries.push_back(entry)
    with nogil:
        trie.build(entries, states_before, arcs_before)
    return <bytes>trie.states(), <bytes>trie.arcs()
