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

    def kept(self, states: Array, number: Array, arcs: Array) -> "PairAutomaton":
        """Only these states and arcs, with each state under its new `number`."""
        columns = number[self.source[arcs]], self.label[arcs], self.cost[arcs], number[self.target[arcs]]
        return PairAutomaton(self.pairs, int(number[self.start]), self.final_cost[states], *columns)

    def merged(self, future: Array) -> "PairAutomaton":
        """States with the same `future`, a 64-bit hash of their paths, become one."""
        _, first, kind = np.unique(future, return_index=True, return_inverse=True)
        is_first = np.zeros(len(future), bool)
        is_first[first] = True
        return self.kept(is_first, (np.cumsum(is_first) - 1)[first][kind], is_first[self.source])


def expand(automaton: PairAutomaton) -> pynini.Fst:
    """Put each pair's cost, last input byte and first output byte on one arc.

    Earlier input bytes are shared by the arcs of a state, and later output bytes by the arcs into a state.
    """
    inputs = [letter.encode(errors="surrogateescape") for letter, _ in automaton.pairs]
    outputs = [output.encode(errors="surrogateescape") for _, output in automaton.pairs]
    label, source, target = automaton.label, automaton.source.copy(), automaton.target.copy()
    states, batches = len(automaton.final_cost), []
    for texts, ends in (([text[:-1] for text in inputs], source), ([text[:0:-1] for text in outputs], target)):
        for place in range(max(map(len, texts), default=0)):
            byte = _bytes_at(texts, place)[label]
            chosen = np.flatnonzero(byte)
            keys, group = np.unique(ends[chosen] * 256 + byte[chosen], return_inverse=True)
            (state, byte), added, none = np.divmod(keys, 256), states + np.arange(len(keys)), keys * 0
            batches.append((state, byte, none, none, added) if ends is source else (added, none, byte, none, state))
            ends[chosen], states = added[group], states + len(keys)
    read, write = _bytes_at([text[-1:] for text in inputs], 0)[label], _bytes_at(outputs, 0)[label]
    columns = map(np.concatenate, zip(*batches, (source, read, write, automaton.cost, target), strict=True))
    source, read, write, cost, target = columns

    # Through OpenFst's binary form: adding arcs one by one is fifty times slower.
    degree = np.bincount(source, minlength=states)
    state_table = np.zeros((states, STATE.size // 4), "<i4")
    state_table[:, 0].view("<f4")[:] = np.inf
    state_table[:, 0].view("<f4")[: len(automaton.final_cost)] = automaton.final_cost
    state_table[:, 1], state_table[:, 2] = bounds_of(degree)[:-1], degree
    order = np.argsort((source * 256 + read) * 256 + write, kind="stable")
    arc_table = np.stack([read, write, cost.astype("<f4").view("<i4"), target], axis=1).astype("<i4")[order]
    const = const_fst(automaton.start, state_table.tobytes(), arc_table.tobytes())
    return pynini.Fst.read_from_string(as_vector(const))


def _bytes_at(texts: list[bytes], place: int) -> Array:
    return np.array([text[place] if place < len(text) else 0 for text in texts], np.int64)
