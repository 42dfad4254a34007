"""Single FSTs with standard arcs, as bytes: OpenFst's const and vector types, and the packed form."""

import math
import struct
from collections.abc import Iterable, Iterator

STATE = struct.Struct("<fIIII")  # final weight, first arc, arcs, input epsilons, output epsilons
ARC = struct.Struct("<iifi")  # input, output, weight, target
VECTOR_STATE_BYTES = 12
INPUT_SORTED, OUTPUT_SORTED = 0x10000000, 0x40000000

_CONST_HEADER = struct.pack("<ii5si8sii", 2125659606, 5, b"const", 8, b"standard", 2, 0)
_VECTOR_HEADER = struct.pack("<ii6si8sii", 2125659606, 6, b"vector", 8, b"standard", 2, 0)
_COUNTS = struct.Struct("<Qqqq")  # properties, start, states, arcs
_EXPANDED, _MUTABLE = 0x1, 0x2

Buffer = bytes | memoryview

# The extension is imported where it is used, so that setup.py can ask whether an archive is current without it.


def const_fst(start: int, states: bytes, arcs: bytes) -> bytes:
    """From its tables, whose arcs are sorted by input label."""
    counts = _COUNTS.pack(_EXPANDED | INPUT_SORTED, start, len(states) // STATE.size, len(arcs) // ARC.size)
    return b"".join((_CONST_HEADER, counts, states, arcs))


def tables(fst: Buffer) -> tuple[int, memoryview, memoryview]:
    """The start state, state table and arc table of a const FST."""
    view = memoryview(fst)
    body = len(_CONST_HEADER) + _COUNTS.size
    if len(view) < body or view[: len(_CONST_HEADER)] != _CONST_HEADER:
        raise ValueError("it is not a const FST of standard arcs")
    _, start, states, arcs = _COUNTS.unpack_from(view, len(_CONST_HEADER))
    middle = body + states * STATE.size
    if min(states, arcs) < 0 or middle + arcs * ARC.size != len(view) or not -1 <= start < states:
        raise ValueError("its tables do not fit its size")
    return start, view[body:middle], view[middle:]


def strings(fst: Buffer) -> Iterator[tuple[str, float]]:
    """What each path of a const FST without cycles reads, and its cost."""
    start, state_table, arc_table = tables(fst)
    states, arcs = list(STATE.iter_unpack(state_table)), list(ARC.iter_unpack(arc_table))
    waiting = [(start, b"", 0.0)]
    while waiting:
        state, read, cost = waiting.pop()
        final, first, count, _, _ = states[state]
        if final < math.inf:
            yield read.decode(), cost + final
        waiting += [
            (to, read + b"%c" % label if label else read, cost + more)
            for label, _, more, to in arcs[first : first + count]
        ]


def const_tables(states: Iterable[tuple[float, list[tuple[int, int, float, int]]]]) -> tuple[bytes, bytes]:
    """From each state's final weight and arcs."""
    state_table, arc_table = bytearray(), bytearray()
    for final, arcs in states:
        epsilons = (sum(not arc[side] for arc in arcs) for side in (0, 1))
        state_table += STATE.pack(final, len(arc_table) // ARC.size, len(arcs), *epsilons)
        arc_table += b"".join([ARC.pack(*arc) for arc in arcs])
    return bytes(state_table), bytes(arc_table)


def as_vector(fst: Buffer, sorting: int = INPUT_SORTED) -> bytes:
    """A const FST as the type that every OpenFst reader takes."""
    from orthoepy._store.packing import vector_body

    start, states, arcs = tables(fst)
    counts = _COUNTS.pack(_EXPANDED | _MUTABLE | sorting, start, len(states) // STATE.size, 0)
    return b"".join((_VECTOR_HEADER, counts, vector_body(states, arcs)))


def pack(fst: Buffer, is_acceptor: bool = False) -> bytes:
    """A const FST as the decoder reads it. An acceptor is only walked, and its labels need be no bytes."""
    from orthoepy._store.packing import packed

    return packed(*tables(fst), is_acceptor)


def unpack(data: Buffer) -> bytes:
    from orthoepy._store.packing import unpacked

    return const_fst(0, *unpacked(data))


def spelling(text: bytes) -> bytes:
    """The const FST whose one path spells `text`: how a plain FAR holds JSON."""
    states = b"".join([STATE.pack(math.inf, place, 1, 0, 0) for place in range(len(text))])
    arcs = b"".join([ARC.pack(byte, byte, 0, place) for place, byte in enumerate(text, 1)])
    return const_fst(0, states + STATE.pack(0, len(text), 0, 0, 0), arcs)


def spelt(fst: Buffer) -> bytes:
    return bytes(tables(fst)[2])[:: ARC.size]
