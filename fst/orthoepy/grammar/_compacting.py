"""Makes a large composition small and quick to search, and leaves each path's input, output and cost as they are."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count, groupby

import numpy as np
import pynini

from orthoepy.grammar._determinizing import determinized
from orthoepy.grammar._optimizing import as_pairs, connected, factored, input_bytes, minimal
from orthoepy.grammar.learn._expand import PairAutomaton, expand
from orthoepy.grammar.learn._pairs import Array, bounds_of, spanned

# Fewer arcs than this are not worth the epsilon arc that leads to them.
_LEAST_SHARED = 4
_LEAST_FACTORED = 12
# A state that at most one typical word in so many reaches is kept small, not quick.
_SELDOM = 250

# The ranks of a state's arcs, and the state.
_Fan = tuple[list[int], int]


def compacted(fst: pynini.Fst, typical: Sequence[str] = (), *, waits: bool = False) -> pynini.Fst:
    """An equivalent transducer that is small and quick to search, with an epsilon for each `JOINT` that `fst` reads.

    With `waits`, what a letter writes is held back until the next letter has ruled out some guesses.
    States that `typical` words often reach are laid out for speed, and the others for size.
    Never remove the result's epsilons: they stand for shared arcs.
    """
    pairs = determinized(minimal(connected(as_pairs(fst))), waits=waits)
    pairs = minimal(_with_shared_outputs(pairs, _seldom_reached(pairs, typical)))
    return expand(_with_shared_arcs(pairs, _seldom_reached(pairs, typical)))


def shrunk(fst: pynini.Fst) -> pynini.Fst:
    """An equivalent transducer that is only smaller."""
    pairs = minimal(connected(as_pairs(fst)))
    return expand(_with_shared_arcs(pairs, np.ones(len(pairs.final_cost), bool)))


def _seldom_reached(automaton: PairAutomaton, words: Sequence[str]) -> Array:
    """For each state, whether the searches for `words` seldom or never hold it."""
    _, start, final_cost, source, _, _, target = automaton
    keys = source * 256 + input_bytes(automaton)
    in_order = np.argsort(keys)
    keys, target = keys[in_order], target[in_order]
    # No arc reads the byte that ends a word.
    spelt = [word.encode() + b"\xff" for word in words]
    text, visits = np.frombuffer(b"".join(spelt), np.uint8), np.zeros(len(final_cost), np.int64)
    place, state = bounds_of(np.array([len(word) for word in spelt], np.int64))[:-1], np.full(len(words), start)
    while len(state):
        np.add.at(visits, state, 1)
        wanted = np.append(state * 256, state * 256 + text[place])
        token, arcs = spanned(np.searchsorted(keys, wanted), np.searchsorted(keys, wanted + 1))
        reached = np.sort(np.append(place, place + 1)[token] * len(visits) + target[arcs])
        place, state = np.divmod(reached[np.diff(reached, prepend=-1) != 0], len(visits))
    seldom: Array = visits * _SELDOM <= len(words)
    return seldom


def _with_shared_outputs(automaton: PairAutomaton, seldom: Array) -> PairAutomaton:
    """The arcs of a crowded state that write the same do so on one epsilon, which makes more states alike."""
    pairs, start, final_cost, *arcs = automaton
    numbers = {pair: number for number, pair in enumerate(dict.fromkeys(pairs))}
    arcs[1] = np.array([numbers[pair] for pair in pairs])[arcs[1]]
    halves = np.array(
        [
            [numbers.setdefault(half, len(numbers)) if letter else -1 for half in (("", output), (letter, ""))]
            for letter, output in list(numbers)
        ]
    )
    is_chosen = (seldom & (np.bincount(automaton.source, minlength=len(seldom)) >= _LEAST_FACTORED))[automaton.source]
    halved = factored(PairAutomaton(list(numbers), start, final_cost, *(each[is_chosen] for each in arcs)), *halves.T)
    columns = (np.append(each[~is_chosen], more) for each, more in zip(arcs, halved[3:], strict=True))
    return PairAutomaton(halved.pairs, start, halved.final_cost, *columns)


def _with_shared_arcs(automaton: PairAutomaton, seldom: Array) -> PairAutomaton:
    """Arcs that several states have in common are kept once, at a new state that those reach by an epsilon."""
    pairs, start, final_cost, source, label, cost, target = automaton
    is_crowded = seldom[source] & (np.bincount(source)[source] >= _LEAST_SHARED)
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
