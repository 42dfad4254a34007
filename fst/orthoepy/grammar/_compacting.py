"""Shrinks a large composition, and leaves each path's input, output and cost as they are."""

from collections.abc import Iterable, Iterator
from itertools import count, groupby

import numpy as np
import pynini

from orthoepy.grammar._shaping import as_pairs, evened, minimal, trimmed
from orthoepy.grammar.learn._expand import PairAutomaton, expand
from orthoepy.grammar.learn._pairs import Array, bounds_of

# Fewer arcs than this are not worth the epsilon arc that leads to them.
_LEAST_SHARED = 4

# The ranks of a state's arcs, and the state.
_Fan = tuple[list[int], int]


def compacted(fst: pynini.Fst) -> pynini.Fst:
    """An equivalent transducer with fewer states and arcs. Never remove its epsilons: they stand for shared arcs."""
    pairs = as_pairs(fst)
    pairs = pairs._replace(final_cost=pairs.final_cost.astype(float))
    return expand(_with_shared_arcs(evened(minimal(trimmed(pairs)))))


def _with_shared_arcs(automaton: PairAutomaton) -> PairAutomaton:
    """Arcs that several states have in common are kept once, at a new state that those reach by an epsilon."""
    pairs, start, final_cost, source, label, cost, target = automaton
    is_crowded = np.bincount(source)[source] >= _LEAST_SHARED
    crowded, plain = np.flatnonzero(is_crowded), np.flatnonzero(~is_crowded)
    costs, price = np.unique(cost[crowded], return_inverse=True)
    codes = (target[crowded] * len(pairs) + label[crowded]) * len(costs) + price
    _, first, kind, uses = np.unique(codes, return_index=True, return_inverse=True, return_counts=True)
    # With the commonest arcs first, what states share is at the start of their lists.
    by_use = np.argsort(-uses, kind="stable")
    rank = np.argsort(by_use)[kind]
    ranks = rank[np.lexsort((rank, source[crowded]))].tolist()
    states, degree = np.unique(source[crowded], return_counts=True)
    bounds = bounds_of(degree).tolist()
    fans = sorted((ranks[bounds[at] : bounds[at + 1]], state) for at, state in enumerate(states.tolist()))

    new_states = count(len(final_cost))
    layout = list(_layout(fans, 0, None, new_states))
    owners, owned = _columns((state, arc) for state, own, _ in layout for arc in own)
    tails, hubs = _columns((state, hub) for state, _, hub in layout if hub is not None)
    arcs = np.append(plain, crowded[first[by_use[owned]]])
    return PairAutomaton(
        [*pairs, ("", "")],
        start,
        np.append(final_cost, [np.inf] * (next(new_states) - len(final_cost))),
        np.concatenate([source[plain], owners, tails]),
        np.append(label[arcs], np.full(len(tails), len(pairs))),
        np.append(cost[arcs], np.zeros(len(tails))),
        np.append(target[arcs], hubs),
    )


def _layout(
    fans: list[_Fan], shared: int, hub: int | None, new_states: Iterator[int]
) -> Iterator[tuple[int, list[int], int | None]]:
    """Each state, the arcs that it keeps, and the hub that has its others. `hub` has the first `shared` of all fans."""
    for _, group in groupby(fans, lambda fan: fan[0][shared : shared + _LEAST_SHARED]):
        alike = list(group)
        first, last = alike[0][0], alike[-1][0]
        end = next((at for at, (one, other) in enumerate(zip(first, last, strict=False)) if one != other), len(first))
        if len(alike) > 1 and end - shared >= _LEAST_SHARED:
            inner = next(new_states)
            yield inner, first[shared:end], hub
            yield from _layout(alike, end, inner, new_states)
        else:
            yield from ((state, arcs[shared:], hub) for arcs, state in alike)


def _columns(rows: Iterable[tuple[int, int]]) -> Array:
    return np.array(list(rows), np.int64).reshape(-1, 2).T
