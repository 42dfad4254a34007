"""A back-off n-gram model over (letter, output) pairs: its file and its transducer."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pynini

from . import _store
from ._expand import PairAutomaton, expand
from ._pairs import Array, bounds_of, scrambled

STEPS_PER_NAT = 8
_TIE_BREAK_STEP = 2.0**-14  # Sums of such multiples are exact in 32-bit floats, in any order.
_TIE_BREAK_RANGE = 256


class Token(NamedTuple):
    """A pair that may be read in one phase of a word, and the phase that follows it.

    Phases carry what a model never forgets when it backs off, such as "the stress is behind us".
    The first token is the start of a word; any other without a letter is the end.
    """

    letter: str
    output: str
    phase: int
    next_phase: int


@dataclass(frozen=True, eq=False)
class Model:
    """A tree of n-grams in breadth-first order, with one root (the empty history) a phase.

    Every n-gram's suffix is in the tree too. Costs are whole steps of `1 / STEPS_PER_NAT`.
    """

    tokens: list[Token]
    children: Array
    """For each node, roots first, how many n-grams extend it."""
    token: Array
    """For each n-gram, its last token; those of one parent ascend."""
    cost: Array
    """For each n-gram, the cost of its last token after the others."""
    backoff: Array
    """For each node with children, the cost of forgetting its first token."""

    def __len__(self) -> int:
        """The number of n-grams."""
        return len(self.token)

    def save(self, path: _store.FilePath) -> None:
        # A token is stored as its place among the children of the parent's suffix: a small number.
        parent, suffix = self._links()
        roots = self._roots
        first_child = bounds_of(self.children) + roots
        place = np.where(parent < roots, self.token, suffix[roots:] - first_child[suffix[parent]])
        arrays = {"children": self.children, "place": place, "cost": self.cost}
        _store.write(path, "weights", self.tokens, {**arrays, "backoff": self.backoff})

    @classmethod
    def load(cls, path: _store.FilePath) -> "Model":
        table, arrays = _store.read(path, "weights")
        tokens = [Token(*fields) for fields in table]
        children, place = arrays["children"], arrays["place"]
        roots = len(children) - len(place)
        parent = np.repeat(np.arange(len(children)), children)
        first_child = bounds_of(children) + roots
        token, suffix = place.copy(), np.zeros(len(children), np.int64)
        unigrams, *longer = _levels(children, roots)
        suffix[unigrams + roots] = _next_phases(tokens)[place[unigrams]]
        for level in longer:
            suffix[level + roots] = first_child[suffix[parent[level]]] + place[level]
            token[level] = token[suffix[level + roots] - roots]
        return cls(tokens, children, token, arrays["cost"], arrays["backoff"])

    def fst(self, scale: float = 1.0, *, margins: Sequence[float] = ()) -> pynini.Fst:
        """The transducer from letters to outputs, with every cost multiplied by `scale`.

        `margins` narrow the search, the first for unigrams and so on. An n-gram is left out if it costs that much more
        than its letter's cheapest after the same history.
        """
        return expand(self._automaton(scale, margins))

    def _automaton(self, scale: float = 1.0, margins: Sequence[float] = ()) -> PairAutomaton:
        """One state for each history, one arc for each n-gram, and the back-off arcs."""
        roots = self._roots
        parent, suffix = self._links()
        is_history = self.children > 0
        is_history[:roots] = True
        # An n-gram leads to its longest suffix that is a history.
        reached = np.arange(len(self.children))
        for level in _levels(self.children, roots):
            leaves = level[~is_history[level + roots]] + roots
            reached[leaves] = reached[suffix[leaves]]
        state = (np.cumsum(is_history) - 1)[reached]

        # Rounded costs would often tie, so each gets a small fixed addition of its own.
        tie_break = scrambled(np.arange(len(self))) % np.uint64(_TIE_BREAK_RANGE)
        cost = _scaled(self.cost, scale) + np.round(tie_break * scale) * _TIE_BREAK_STEP
        reads = np.array([bool(token.letter) for token in self.tokens])[self.token]
        ends = ~reads & (self.token > 0)
        final_cost = np.full(is_history.sum(), np.inf)
        final_cost[state[parent[ends]]] = cost[ends]
        reads &= self._within(margins, parent)

        histories = np.flatnonzero(self.children)
        backs_off = histories >= roots
        histories, backoff = histories[backs_off], _scaled(self.backoff[backs_off], scale)
        return PairAutomaton(
            pairs=[(token.letter, token.output) for token in self.tokens],
            start=int(state[roots + np.flatnonzero(self.token == 0)[0]]),
            final_cost=final_cost,
            source=np.concatenate([state[parent[reads]], state[histories]]),
            label=np.concatenate([self.token[reads], np.zeros_like(histories)]),
            cost=np.concatenate([cost[reads], backoff]),
            target=np.concatenate([state[roots:][reads], state[suffix[histories]]]),
        )

    def _within(self, margins: Sequence[float], parent: Array) -> Array:
        """Each letter keeps a way into each phase, so that no word is lost."""
        kind = np.unique([f"{token.letter} {token.next_phase}" for token in self.tokens], return_inverse=True)[1]
        kept = np.ones(len(self), bool)
        for level, margin in zip(_levels(self.children, self._roots), margins, strict=False):
            _, rivals = np.unique(parent[level] * len(self.tokens) + kind[self.token[level]], return_inverse=True)
            least = np.full(len(level), np.inf)
            np.minimum.at(least, rivals, self.cost[level])
            kept[level] = self.cost[level] - least[rivals] <= margin * STEPS_PER_NAT
        return kept

    @property
    def _roots(self) -> int:
        return len(self.children) - len(self.token)

    def _links(self) -> tuple[Array, Array]:
        """Each n-gram's parent node, and each node's suffix node."""
        roots = self._roots
        parent = np.repeat(np.arange(len(self.children)), self.children)
        keys = parent * len(self.tokens) + self.token
        suffix = np.zeros(len(self.children), np.int64)
        unigrams, *longer = _levels(self.children, roots)
        suffix[unigrams + roots] = _next_phases(self.tokens)[self.token[unigrams]]
        for level in longer:
            wanted = suffix[parent[level]] * len(self.tokens) + self.token[level]
            suffix[level + roots] = np.searchsorted(keys, wanted) + roots
        return parent, suffix


def _next_phases(tokens: list[Token]) -> Array:
    return np.array([token.next_phase for token in tokens])


def _scaled(steps: Array, scale: float) -> Array:
    cost: Array = np.round(steps * (scale / STEPS_PER_NAT / _TIE_BREAK_STEP)) * _TIE_BREAK_STEP
    return cost


def _levels(children: Array, roots: int) -> list[Array]:
    """The numbers of the unigrams, of the bigrams, and so on."""
    levels, first, last = [], 0, int(children[:roots].sum())
    while first < last:
        levels.append(np.arange(first, last))
        first, last = last, last + int(children[first + roots : last + roots].sum())
    return levels
