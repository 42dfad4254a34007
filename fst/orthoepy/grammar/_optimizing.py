"""Makes an automaton over pairs smaller, or quicker to search, and leaves each path's output and cost as they are."""

import numpy as np
import pynini

from orthoepy._store.fsts import tables
from orthoepy.grammar._tables import serialise
from orthoepy.grammar.learn._expand import PairAutomaton
from orthoepy.grammar.learn._pairs import Array, scrambled

_CROWDED = 30  # arcs
# What a useful arc from the empty history costs above the cheapest, which is seldom for the next letter.
_LAST_RESORT = 3


def shared_start(texts: list[str]) -> str:
    first, last = min(texts, default=""), max(texts, default="")
    while not last.startswith(first):
        first = first[:-1]
    return first


def as_text(label: int) -> str:
    """A byte as one character."""
    return bytes([label] if label else []).decode("ascii", "surrogateescape")


def as_pairs(fst: pynini.Fst) -> PairAutomaton:
    """`fst` with each run of arcs that only write joined to the arc before it."""
    start, state_bytes, arc_bytes = tables(serialise(fst))
    states, arcs = np.frombuffer(state_bytes, "<i4").reshape(-1, 5), np.frombuffer(arc_bytes, "<i4").reshape(-1, 4)
    final_cost, first, degree, epsilons = states[:, 0].view("<f4"), states[:, 1], states[:, 2], states[:, 3]
    write, weight, following = arcs[:, 1], arcs[:, 2].view("<f4"), arcs[:, 3]
    only_writes = (degree == 1) & (epsilons == 1) & np.isinf(final_cost)
    codes, label = np.unique(arcs[:, 0] * 256 + write, return_inverse=True)
    pairs = [(as_text(code // 256), as_text(code % 256)) for code in codes.tolist()]
    cost, target = weight.astype(float), following.astype(np.int64)
    while len(chained := np.flatnonzero(only_writes[target])):
        link = first[target[chained]]
        codes, longer = np.unique(label[chained] * 256 + write[link], return_inverse=True)
        label[chained] = len(pairs) + longer
        pairs += [(pairs[code // 256][0], pairs[code // 256][1] + as_text(code % 256)) for code in codes.tolist()]
        cost[chained] += weight[link]
        target[chained] = following[link]
    source = np.repeat(np.arange(len(states)), degree)
    return PairAutomaton(pairs, start, final_cost.astype(float), source, label, cost, target)


def backs_off(model: PairAutomaton) -> Array:
    """For each state, whether it leads without reading to one with more arcs, or with arcs for more letters."""
    states, is_read = len(model.final_cost), reads(model)
    letter = np.unique([letter for letter, _ in model.pairs], return_inverse=True)[1][model.label]
    choices = np.unique((letter * states + model.source)[is_read]) % states
    tails, heads = model.source[~is_read], model.target[~is_read]
    found = np.zeros(states, bool)
    for sources in (model.source, choices):
        width = np.bincount(sources, minlength=states)
        found[tails[width[heads] > width[tails]]] = True
    return found


def reads(automaton: PairAutomaton) -> Array:
    """For each arc, whether it has a letter."""
    found: Array = np.array([bool(letter) for letter, _ in automaton.pairs])[automaton.label]
    return found


def input_bytes(automaton: PairAutomaton) -> Array:
    """For each arc of an automaton from `as_pairs`, the byte that it reads, or 0."""
    read = [ord(letter.encode(errors="surrogateescape") or b"\0") for letter, _ in automaton.pairs]
    found: Array = np.array(read)[automaton.label]
    return found


def weights_pushed(model: PairAutomaton) -> PairAutomaton:
    """The likely cost of leaving a crowded state is paid on entering it, so that a beam drops it unopened."""
    ahead = model.final_cost.copy()
    np.minimum.at(ahead, model.source, model.cost)
    ahead[~backs_off(model)] += _LAST_RESORT
    ahead[np.bincount(model.source, minlength=len(ahead)) < _CROWDED] = ahead[model.start] = 0
    cost = model.cost + ahead[model.target] - ahead[model.source]
    return model._replace(cost=cost, final_cost=model.final_cost - ahead)


def factored(automaton: PairAutomaton, first: Array, second: Array) -> PairAutomaton:
    """Arcs that leave a state with the same first half share it. The halves are labels by label; -1 stays whole."""
    pairs, start, final_cost, source, label, cost, target = automaton
    _, group, size = np.unique(source * (len(pairs) + 1) + first[label] + 1, return_inverse=True, return_counts=True)
    is_shared = (first[label] >= 0) & (size[group] > 1)
    whole, halved = np.flatnonzero(~is_shared), np.flatnonzero(is_shared)
    _, leaders, group = np.unique(group[halved], return_index=True, return_inverse=True)
    leaders, between = halved[leaders], len(final_cost) + np.arange(len(leaders))
    least = np.full(len(between), np.inf)
    np.minimum.at(least, group, cost[halved])
    columns = (
        (source[whole], source[leaders], between[group]),
        (label[whole], first[label[leaders]], second[label[halved]]),
        (cost[whole], least, cost[halved] - least[group]),
        (target[whole], between, target[halved]),
    )
    return PairAutomaton(pairs, start, np.append(final_cost, [np.inf] * len(between)), *map(np.concatenate, columns))


def connected(automaton: PairAutomaton) -> PairAutomaton:
    """Without the states that are on no path."""

    def spread(marked: Array, tails: Array, heads: Array) -> Array:
        while len(found := heads[marked[tails] & ~marked[heads]]):
            marked[found] = True
        return marked

    _, start, final_cost, source, _, _, target = automaton
    alive = spread(np.isfinite(final_cost), target, source) & spread(
        np.arange(len(final_cost)) == start, source, target
    )
    return automaton.kept(alive, np.cumsum(alive) - 1, alive[source] & alive[target])


def minimal(automaton: PairAutomaton) -> PairAutomaton:
    """Hashes ever longer futures of each state, until they tell no more states apart. It allows cycles and guesses."""
    arcs = scrambled(scrambled(automaton.label) ^ automaton.cost.view(np.uint64))
    future, kinds = scrambled(automaton.final_cost.view(np.uint64)), 0
    while kinds < (kinds := int(np.count_nonzero(np.diff(np.sort(future)))) + 1):
        further = scrambled(future)
        np.add.at(further, automaton.source, scrambled(arcs ^ future[automaton.target]))
        future = further
    return automaton.merged(future)
