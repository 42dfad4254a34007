# cython: language_level=3
# distutils: language=c++
"""Python's side of the decoder. Searches run without the GIL, each on a workspace that no other thread holds."""

from libc.stdint cimport uint8_t, uint32_t
from libcpp.pair cimport pair
from libcpp.string cimport string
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

    cdef cppclass Words:
        void add(string) except +

    cdef cppclass ScanRules:
        void set(uint32_t, char, uint32_t, uint32_t) except +
        int mode
        string separator
        size_t longest_word
        bint verbalises
        Words elisions, homographs, reserved

    cdef cppclass Verbaliser:
        Cascade number, context, initialism, spell, syllabify

    cdef cppclass Gap:
        size_t start, end, place
        string phones
        bint is_foreign

    cdef cppclass ChunkScanner "orthoepy::Scanner":
        void scan(string_view, ScanRules&) except +
        Cascade cascade
        Verbaliser verbaliser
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
    cdef ChunkScanner scanner


cdef const uint8_t* _address(const uint8_t[::1] table):
    return &table[0] if table.shape[0] else NULL


cdef tuple _held(steps):
    """Steps whose views keep their tables alive."""
    return tuple([
        (start, memoryview(states).cast("B"), memoryview(arcs).cast("B"), tuple(beams))
        for start, states, arcs, beams in steps
    ])


cdef _add_steps(Cascade& cascade, tuple steps):
    for start, states, arcs, beams in steps:
        cascade.add_step(_address(states), len(states), _address(arcs), len(arcs), start & 0xFFFFFFFF, beams)


cdef _add_words(Words& known, words):
    for word in words:
        known.add(<bytes>word.encode("utf-8", "surrogatepass"))


cdef class _Searcher:
    cdef tuple _steps
    cdef list _idle

    def __init__(self, steps):
        self._steps = _held(steps)
        self._idle = [self._new_workspace()]

    cdef _Workspace _new_workspace(self):
        cdef _Workspace space = _Workspace()
        _add_steps(space.scanner.cascade, self._steps)
        return space

    cdef _Workspace _take(self):
        return self._idle.pop() if self._idle else self._new_workspace()


cdef class Decoder(_Searcher):
    def best(self, str form not None):
        cdef bytes data = form.encode("utf-8", "surrogatepass")
        cdef string_view view = string_view(data, len(data))
        cdef _Workspace space = self._take()
        cdef Cascade* cascade = &space.scanner.cascade
        cdef bint found
        try:
            with nogil:
                found = cascade.run(view)
            if not found:
                return None
            return cascade.output.decode("utf-8"), cascade.cost, cascade.taken
        finally:
            self._idle.append(space)

    def variants(self, size_t step, str form not None, size_t count):
        cdef bytes data = form.encode("utf-8", "surrogatepass")
        cdef string_view view = string_view(data, len(data))
        cdef _Workspace space = self._take()
        cdef vector[pair[string, float]] found
        try:
            with nogil:
                found = space.scanner.cascade.variants(step, view, count)
        finally:
            self._idle.append(space)
        return [(variant.first.decode("utf-8"), variant.second) for variant in found]

    def matches(self, str form not None):
        cdef bytes data = form.encode("utf-8", "surrogatepass")
        cdef _Workspace space = self._take()
        cdef vector[Match] found
        try:
            found = space.scanner.cascade.matches(string_view(data, len(data)))
        finally:
            self._idle.append(space)
        return [(match.start, match.end, match.output.decode("utf-8"), match.cost) for match in found]


cdef class Scanner(_Searcher):
    cdef ScanRules _rules
    cdef dict _readers

    def __init__(
        self, steps, characters, int mode, bytes separator, size_t longest_word, elisions, reserved, homographs, readers
    ):
        self._readers = {name: _held(reader) for name, reader in (readers or {}).items()}
        _Searcher.__init__(self, steps)
        for written, (kind, read_as, in_numeral) in characters.items():
            self._rules.set(ord(written), ord(kind), ord(read_as), ord(in_numeral))
        self._rules.mode = mode
        self._rules.separator = separator
        self._rules.longest_word = longest_word
        self._rules.verbalises = readers is not None
        _add_words(self._rules.elisions, elisions)
        _add_words(self._rules.reserved, reserved)
        _add_words(self._rules.homographs, homographs)

    cdef _Workspace _new_workspace(self):
        cdef _Workspace space = _Searcher._new_workspace(self)
        cdef Verbaliser* verbaliser = &space.scanner.verbaliser
        _add_steps(verbaliser.number, self._readers.get("number", ()))
        _add_steps(verbaliser.context, self._readers.get("context", ()))
        _add_steps(verbaliser.initialism, self._readers.get("initialism", ()))
        _add_steps(verbaliser.spell, self._readers.get("spell", ()))
        _add_steps(verbaliser.syllabify, self._readers.get("syllabify", ()))
        return space

    def scan(self, bytes text not None):
        cdef string_view view = string_view(text, len(text))
        cdef _Workspace space = self._take()
        try:
            if <size_t>len(text) < SHORT_TEXT:
                space.scanner.scan(view, self._rules)
            else:
                with nogil:
                    space.scanner.scan(view, self._rules)
            return <bytes>space.scanner.output, [
                (gap.start, gap.end, gap.place, <bytes>gap.phones, gap.is_foreign) for gap in space.scanner.gaps
            ]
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
