"""Python's side of the packer, the unpacker and the builder of tries."""

from libc.stdint cimport uint32_t
from libcpp.string cimport string
from libcpp.string_view cimport string_view
from libcpp.vector cimport vector

from orthoepy._store.buffers cimport bytes_of, view_of_buffer


cdef extern from "pack.h" namespace "orthoepy" nogil:
    string pack "orthoepy::Packer::pack"(string_view, string_view, uint32_t, bint) except +


cdef extern from "unpack.h" namespace "orthoepy" nogil:
    cdef cppclass ConstTables:
        string_view state_bytes()
        string_view arc_bytes()

    ConstTables unpack(string_view) except +
    string interleaved(string_view, string_view) except +


cdef extern from "trie.h" namespace "orthoepy" nogil:
    cdef cppclass TrieWord:
        string bytes
        float weight
        uint32_t tail

    ConstTables trie(vector[TrieWord]&, uint32_t, uint32_t) except +


def packed(int start, states, arcs, bint is_acceptor):
    cdef string_view state_table = view_of_buffer(states), arc_table = view_of_buffer(arcs)
    cdef string result
    with nogil:
        result = pack(state_table, arc_table, <uint32_t>start, is_acceptor)
    return <bytes>result


def unpacked(data):
    """The state table and the arc table; the start is state 0."""
    cdef ConstTables tables = unpack(view_of_buffer(data))
    return bytes_of(tables.state_bytes()), bytes_of(tables.arc_bytes())


def vector_body(states, arcs):
    """Each state's final weight and number of arcs, and then those arcs."""
    return <bytes>interleaved(view_of_buffer(states), view_of_buffer(arcs))


def trie_tables(words, uint32_t states_before, uint32_t arcs_before):
    cdef vector[TrieWord] entries
    cdef TrieWord entry
    for word, weight, tail in words:
        entry.bytes, entry.weight, entry.tail = <bytes>word.encode("utf-8", "surrogatepass"), weight, tail
        entries.push_back(entry)
    cdef ConstTables tables = trie(entries, states_before, arcs_before)
    return bytes_of(tables.state_bytes()), bytes_of(tables.arc_bytes())
