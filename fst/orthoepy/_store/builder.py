"""Builds const FSTs without pynini: small ones state by state, and tries of many words in the extension."""

import math
from collections.abc import Iterable

from orthoepy._store.fsts import ARC, const_fst, const_tables
from orthoepy._store.packing import trie_tables

EPSILON = 0
# As a target, the root of the trie that `serialised` appends.
TRIE = -1


class Builder:
    """State 0 is the start."""

    def __init__(self) -> None:
        self._finals: list[float] = []
        self._arcs: list[list[tuple[int, int, float, int]]] = []
        self.state()

    def state(self, final: float = math.inf) -> int:
        self._finals.append(final)
        self._arcs.append([])
        return len(self._finals) - 1

    def arc(self, source: int, reads: int, writes: int, weight: float, target: int) -> None:
        self._arcs[source].append((reads, writes, weight, target))

    def path(self, source: int, labels: Iterable[tuple[int, int]], weight: float, target: int) -> None:
        """Arcs that read and write each pair of labels in turn; the last one has the weight."""
        *earlier, last = list(labels) or [(EPSILON, EPSILON)]
        for pair in earlier:
            following = self.state()
            self.arc(source, *pair, 0, following)
            source = following
        self.arc(source, *last, weight, target)

    def serialised(self, words: Iterable[tuple[str, float, int]] | None = None) -> bytes:
        """The FST, with a minimised trie in which each of `words` is copied and leads, at its weight, to its state."""
        root = len(self._finals)
        leaving = ([(*arc[:3], root if arc[3] == TRIE else arc[3]) for arc in sorted(own)] for own in self._arcs)
        states, arcs = const_tables(zip(self._finals, leaving, strict=True))
        more_states, more_arcs = (b"", b"") if words is None else trie_tables(words, root, len(arcs) // ARC.size)
        return const_fst(0, states + more_states, arcs + more_arcs)
