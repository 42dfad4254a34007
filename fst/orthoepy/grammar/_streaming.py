"""Composes a lexicon or model with rules that wait where they would guess, so that its search grows little wider."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pynini

from orthoepy.grammar._optimizing import (
    as_pairs,
    backs_off,
    connected,
    factored,
    minimal,
    reads,
    shared_start,
    weights_pushed,
)
from orthoepy.grammar._sequential import SequentialRules
from orthoepy.grammar.learn._expand import PairAutomaton, expand
from orthoepy.grammar.learn._pairs import Array, bounds_of, spanned

_NO_WAY = -1
# How far behind its state's likeliest copy an arc of a model may be, as a cost.
_UNLIKELY = 11
# Rules with many states make many copies, of which fewer are kept.
_MANY_STATES, _UNLIKELY_AMONG_MANY = 200, 7


def stream(head: pynini.Fst, stages: Sequence[SequentialRules], *, is_model: bool) -> pynini.Fst:
    """The composition of `head` with each of `stages`."""
    whole = weights_pushed(as_pairs(head)) if is_model else as_pairs(head)
    for rules in stages:
        whole = connected(whole)
        moves = _Moves(whole, rules)
        whole = _product(whole, moves, is_model)
        if is_model and rules is stages[-1]:
            first, second = moves.halves()
            whole = factored(whole._replace(pairs=moves.pairs), first, second)
    return expand(minimal(connected(whole)))


class _Moves:
    """For each state of the rules and each label of the head: the next state, and the label that the whole has."""

    def __init__(self, head: PairAutomaton, rules: SequentialRules) -> None:
        self._labels: dict[tuple[str, str], int] = {}
        self._head_pairs = head.pairs
        self.openings = [self.label("", written) for _, written in rules.starts]
        states = [guesses for guesses, _ in rules.starts]
        numbers = {guesses: number for number, guesses in enumerate(states)}
        used = {head.pairs[label][1] for label in np.unique(head.label).tolist()}
        outputs = {output: column for column, output in enumerate(sorted(used))}
        self._column = np.array([outputs.get(output, 0) for _, output in head.pairs])
        self._written: list[list[str]] = []
        following = []
        for guesses in states:
            moves = [rules.read(guesses, output) for output in outputs]
            for after, _ in moves:
                if after and after not in numbers:
                    numbers[after] = len(states)
                    states.append(after)
            following.append([numbers.get(after, _NO_WAY) for after, _ in moves])
            self._written.append([written for _, written in moves])
        self._following = np.array(following)
        self.endings = np.array(
            [_NO_WAY if held is None else self.label("", held) for held in map(rules.ending, states)]
        )
        self._made: dict[int, list[tuple[str, str]]] = {}

    @property
    def pairs(self) -> list[tuple[str, str]]:
        return list(self._labels)

    def label(self, letter: str, output: str) -> int:
        return self._labels.setdefault((letter, output), len(self._labels))

    def after(self, state: Array, label: Array) -> Array:
        following: Array = self._following[state, self._column[label]]
        return following

    def labels(self, state: Array, label: Array) -> Array:
        codes, place = np.unique(label * len(self._written) + state, return_inverse=True)
        labels = []
        for own, held in (divmod(code, len(self._written)) for code in codes.tolist()):
            pair = self._head_pairs[own][0], self._written[held][self._column[own]]
            self._made.setdefault(own, []).append(pair)
            labels.append(self.label(*pair))
        return np.array(labels)[place]

    def halves(self) -> tuple[Array, Array]:
        """Each label as two: what was held back, and then what its pair of the head writes in every state."""
        halves = np.full((2, len(self._labels)), _NO_WAY)
        for pairs in self._made.values():
            own = shared_start([output[::-1] for _, output in pairs])[::-1]
            for letter, output in pairs:
                if letter and own and own != output:
                    halved = self.label(letter, output.removesuffix(own)), self.label("", own)
                    halves[:, self.label(letter, output)] = halved
        return halves[0], halves[1]


def _product(head: PairAutomaton, moves: _Moves, is_model: bool) -> PairAutomaton:
    """The states that are reached, and then a new start and end."""
    width, bounds = len(moves.endings), bounds_of(np.bincount(head.source, minlength=len(head.final_cost)))
    by_source = np.argsort(head.source, kind="stable")
    starts = frontier = keys = head.start * width + np.arange(len(moves.openings))
    batches = []
    while len(frontier):
        own = frontier // width
        state, arc = spanned(bounds[own], bounds[own + 1])
        source, arc = frontier[state], by_source[arc]
        after = moves.after(source % width, head.label[arc])
        batches.append(np.stack([source, arc, head.target[arc] * width + after])[:, after != _NO_WAY])
        frontier = np.setdiff1d(batches[-1][2], keys)
        keys = np.union1d(keys, frontier)
    source, arc, target = np.concatenate(batches, axis=1)
    if is_model:
        first, tails, heads = (np.searchsorted(keys, each) for each in (starts, source, target))
        limit = _UNLIKELY_AMONG_MANY if width > _MANY_STATES else _UNLIKELY
        likely = _likely(head, keys // width, first, tails, heads, arc, limit)
        source, arc, target = source[likely], arc[likely], target[likely]

    start, end = len(keys), len(keys) + 1
    ending = moves.endings[keys % width]
    final_cost = np.where(ending == _NO_WAY, np.inf, head.final_cost[keys // width])
    holding = np.flatnonzero(np.isfinite(final_cost) & (ending != moves.label("", "")))
    columns: tuple[tuple[Any, ...], ...] = (
        (np.searchsorted(keys, source), holding, np.full(len(starts), start)),
        (moves.labels(source % width, head.label[arc]), ending[holding], np.array(moves.openings)),
        (head.cost[arc], final_cost[holding], np.zeros(len(starts))),
        (np.searchsorted(keys, target), np.full(len(holding), end), np.searchsorted(keys, starts)),
    )
    final_cost[holding] = np.inf
    return PairAutomaton(moves.pairs, start, np.append(final_cost, [np.inf, 0]), *map(np.concatenate, columns))


def _likely(
    model: PairAutomaton, own: Array, starts: Array, source: Array, target: Array, arc: Array, limit: int
) -> Array:
    """Which arcs of the product are worth their room. `own` is the model's state for each state of the product.

    A short history is copied for all that the rules may hold back, however unlikely. An arc that is far behind its
    state's likeliest copy is left to the back-off.
    """
    reached = np.full(len(own), np.inf)
    reached[starts] = 0
    cost = model.cost[arc]
    while len(better := np.flatnonzero(reached[source] + cost < reached[target])):
        np.minimum.at(reached, target[better], reached[source[better]] + cost[better])
    likeliest = np.full(len(model.final_cost), np.inf)
    np.minimum.at(likeliest, own, reached)
    behind = (reached - likeliest[own])[source]
    likely: Array = ~(reads(model)[arc] & backs_off(model)[own[source]] & (behind > 0) & (behind + cost > limit))
    return likely
