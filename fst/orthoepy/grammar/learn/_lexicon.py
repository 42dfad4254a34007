"""A list of aligned words: its file and its minimal transducer."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import pynini

from . import _store
from ._expand import PairAutomaton, expand
from ._pairs import Alignment, Array, Pair, bounds_of, check_pairs, numbered, places_within, scrambled

_STEPS_PER_UNIT = 1024


@dataclass(frozen=True, eq=False)
class Lexicon:
    """Sorted entries, each the start of the entry before it and then some pairs of its own."""

    pairs: list[Pair]
    dropped: Array
    """For each entry, how many pairs to take off the end of the one before."""
    added: Array
    """For each entry, how many pairs it then takes from `label`."""
    label: Array
    cost: Array

    @classmethod
    def from_alignments(cls, alignments: Iterable[Alignment], costs: Iterable[float] | None = None) -> "Lexicon":
        """Costs are rounded to 1/1024, and an alignment listed twice keeps its lower one."""
        words = numbered(list(alignments))
        check_pairs(words.inventory)
        given = np.zeros(len(words.lengths)) if costs is None else np.fromiter(costs, float)
        if len(given) != len(words.lengths) or not np.isfinite(given).all():
            raise ValueError("there must be one finite cost for each alignment")
        packed, bounds = words.ids.astype(">u4").tobytes(), words.bounds
        edges = (bounds * 4).tolist()
        keys = [packed[start:end] for start, end in pairwise(edges)]
        order = np.array(sorted(np.argsort(given).tolist(), key=keys.__getitem__), np.int64)

        start, length = bounds[order], words.lengths[order]
        shared = np.zeros(len(order), np.int64)
        matching = np.arange(1, len(order))
        while len(matching):
            place = shared[matching]
            inside = place < np.minimum(length[matching], length[matching - 1])
            matching, place = matching[inside], place[inside]
            same = words.ids[start[matching] + place] == words.ids[start[matching - 1] + place]
            matching = matching[same]
            shared[matching] += 1
        new = shared < length
        start, length, shared = start[new], length[new], shared[new]
        added = length - shared
        label = words.ids[np.repeat(start + shared, added) + places_within(added)]
        cost = np.round(given[order[new]] * _STEPS_PER_UNIT).astype(np.int64)
        return cls(words.inventory, np.append(0, length)[:-1] - shared, added, label, cost)

    def __len__(self) -> int:
        return len(self.added)

    def __iter__(self) -> Iterator[tuple[list[Pair], float]]:
        """Each alignment with its cost."""
        labels = iter(self.label.tolist())
        entry: list[Pair] = []
        columns = self.dropped.tolist(), self.added.tolist(), self.cost.tolist()
        for dropped, added, cost in zip(*columns, strict=True):
            entry = entry[: len(entry) - dropped] + [self.pairs[next(labels)] for _ in range(added)]
            yield entry, cost / _STEPS_PER_UNIT

    def save(self, path: _store.FilePath) -> None:
        # One stream, with each entry led by minus its `dropped`, lets xz match whole paradigms.
        # Frequent pairs get the numbers that fit in one byte.
        stream = np.insert(self.label.astype(np.int64), bounds_of(self.added)[:-1], ~self.dropped)
        values, codes, counts = np.unique(stream, return_inverse=True, return_counts=True)
        by_frequency = np.argsort(-counts, kind="stable")
        arrays = {"values": values[by_frequency], "codes": np.argsort(by_frequency)[codes]}
        _store.write(path, "lexicon", self.pairs, {**arrays, "cost": self.cost})

    @classmethod
    def load(cls, path: _store.FilePath) -> "Lexicon":
        table, arrays = _store.read(path, "lexicon")
        stream = arrays["values"][arrays["codes"]]
        starts = np.flatnonzero(stream < 0)
        added = np.diff(starts, append=len(stream)) - 1
        pairs = [(letter, output) for letter, output in table]
        return cls(pairs, ~stream[starts], added, stream[stream >= 0], arrays["cost"])

    def fst(self) -> pynini.Fst:
        """The transducer, minimal over pairs, with each entry's cost as its final weight."""
        # The pairs in `label` are the nodes of a trie in depth-first order, after the root.
        shared = np.cumsum(self.added - self.dropped) - self.added
        depth = np.append(0, np.repeat(shared, self.added) + places_within(self.added) + 1)
        label = np.append(0, self.label).astype(np.int64)
        final_cost = np.full(len(depth), np.inf)
        final_cost[np.cumsum(self.added)] = self.cost / _STEPS_PER_UNIT

        # A trie's futures are known in one pass from its leaves, where `minimal` would take a round for each letter.
        levels = np.split(np.argsort(depth, kind="stable"), np.cumsum(np.bincount(depth))[:-1])
        parent = np.zeros(len(depth), np.int64)
        future = scrambled(final_cost.view(np.uint64))
        for above, level in zip(levels[-2::-1], levels[:0:-1], strict=True):
            parent[level] = above[np.searchsorted(above, level) - 1]
            np.add.at(future, parent[level], scrambled(future[level] ^ scrambled(label[level])))
        arcs = parent[1:], label[1:], np.zeros(len(self.label)), np.arange(1, len(depth))
        return expand(PairAutomaton(self.pairs, 0, final_cost, *arcs).merged(future))


def lexicon_fst(alignments: Iterable[Alignment], costs: Iterable[float] | None = None) -> pynini.Fst:
    """The transducer that maps exactly these words to their outputs, at these costs."""
    return Lexicon.from_alignments(alignments, costs).fst()
