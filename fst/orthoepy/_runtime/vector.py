"""OpenFst's vector type, which every OpenFst reader takes."""

import struct
from collections.abc import Iterable

from orthoepy._runtime.far import ARC, STATE, tables

INPUT_SORTED, OUTPUT_SORTED = 0x10000000, 0x40000000
_HEADER = struct.pack("<ii6si8sii", 2125659606, 6, b"vector", 8, b"standard", 2, 0)
_EXPANDED_AND_MUTABLE = 0x3
_STATE = struct.Struct("<fq")  # final weight, arcs
STATE_BYTES = _STATE.size


def vector_fst(start: int, states: Iterable[tuple[float, bytes | memoryview]], sorting: int) -> bytes:
    """A serialised FST from each state's final weight and packed arcs."""
    body, count = bytearray(), 0
    for final, arcs in states:
        body += _STATE.pack(final, len(arcs) // ARC.size)
        body += arcs
        count += 1
    return b"".join((_HEADER, struct.pack("<Qqqq", _EXPANDED_AND_MUTABLE | sorting, start, count, 0), body))


def from_const(fst: bytes | memoryview) -> bytes:
    start, states, arcs = tables(fst)
    rows = STATE.iter_unpack(states)
    leaving = ((final, arcs[first * ARC.size : (first + count) * ARC.size]) for final, first, count, _, _ in rows)
    return vector_fst(start, leaving, INPUT_SORTED)
