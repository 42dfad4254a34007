"""Turn an automaton over (letter, output) pairs into a transducer over bytes."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pynini

from orthoepy._store.fsts import STATE, as_vector, const_fst

from ._pairs import Array, Pair, bounds_of


class PairAutomaton(NamedTuple):
    """Arc `n` leaves `source[n]` with `pairs[label[n]]`; the pair `("", "")` is epsilon.

    A byte that is only part of a character is written as a surrogate escape.
    """

    pairs: Sequence[Pair]
    start: int
    final_cost: Array
    source: Array
    label: Array
    cost: Array
    target: Array


class _ByteArcs:
    """Collects arcs, and new states with their rank in the final numbering."""

    def __init__(self, states: int) -> None:
        self.rank = np.arange(states) * 3 + 1
        self.batches: list[list[Array]] = []

    def add_states(self, rank: Array) -> Array:
        self.rank = np.concatenate([self.rank, rank])
        return np.arange(len(self.rank) - len(rank), len(self.rank))

    def add_arcs(self, source: Array, read: Array | int, write: Array | int, cost: Array | int, target: Array) -> None:
        self.batches.append(list(np.broadcast_arrays(source, read, write, cost, target)))


def expand(automaton: PairAutomaton) -> pynini.Fst:
    """Put each pair's cost, last input byte and first output byte on one arc.

    Earlier input bytes are shared by the arcs of a state and later output bytes by the arcs into
    a state. Both are numbered next to that state, so the decoder finds them in the same page.
    """
    inputs = [letter.encode(errors="surrogateescape") for letter, _ in automaton.pairs]
    outputs = [output.encode(errors="surrogateescape") for _, output in automaton.pairs]
    label, source, target = automaton.label, automaton.source.copy(), automaton.target.copy()
    arcs = _ByteArcs(len(automaton.final_cost))

    for place in range(max(map(len, inputs), default=0) - 1):
        chosen, state, byte, shared = _share([text[:-1] for text in inputs], place, label, source)
        added = arcs.add_states(arcs.rank[state] // 3 * 3 + 2)
        arcs.add_arcs(state, byte, 0, 0, added)
        source[chosen] = added[shared]
    for place in range(max(map(len, outputs), default=0) - 1):
        tails = [text[:0:-1] for text in outputs]
        chosen, state, byte, shared = _share(tails, place, label, target)
        added = arcs.add_states(arcs.rank[state] // 3 * 3)
        arcs.add_arcs(added, 0, byte, 0, state)
        target[chosen] = added[shared]
    read = _bytes_at([text[-1:] for text in inputs], 0)[label]
    arcs.add_arcs(source, read, _bytes_at(outputs, 0)[label], automaton.cost, target)
    return _vector_fst(arcs, automaton.start, automaton.final_cost)


def _bytes_at(texts: list[bytes], place: int) -> Array:
    return np.array([text[place] if place < len(text) else 0 for text in texts], np.int64)


def _share(texts: list[bytes], place: int, label: Array, state: Array) -> tuple[Array, Array, Array, Array]:
    """Group the arcs whose text has a byte at `place` by their state and that byte."""
    byte = _bytes_at(texts, place)[label]
    chosen = np.flatnonzero(byte)
    keys, group = np.unique(state[chosen] * 256 + byte[chosen], return_inverse=True)
    return chosen, keys // 256, keys % 256, group


def _vector_fst(arcs: _ByteArcs, start: int, final_cost: Array) -> pynini.Fst:
    """Through OpenFst's binary form: adding arcs one by one is fifty times slower."""
    source, read, write, cost, target = map(np.concatenate, zip(*arcs.batches, strict=True))
    states = len(arcs.rank)
    number = np.empty(states, np.int64)
    number[np.argsort(arcs.rank, kind="stable")] = np.arange(states)
    source, target = number[source], number[target]
    order = np.argsort((source * 256 + read) * 256 + write, kind="stable")
    degree = np.bincount(source, minlength=states)

    state_table = np.zeros((states, STATE.size // 4), "<i4")
    state_table[:, 0].view("<f4")[:] = np.inf
    state_table[:, 0].view("<f4")[number[: len(final_cost)]] = final_cost
    state_table[:, 1], state_table[:, 2] = bounds_of(degree)[:-1], degree
    arc_table = np.stack([read, write, cost.astype("<f4").view("<i4"), target], axis=1).astype("<i4")[order]
    return pynini.Fst.read_from_string(as_vector(const_fst(number[start], state_table.tobytes(), arc_table.tobytes())))
