"""Merges the guesses that a search would follow side by side, by holding their output back until letters decide.

This takes weights and many outputs, and waits one letter at most. _sequential.py waits until unweighted rules decide.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from orthoepy._errors import GrammarError
from orthoepy.grammar._optimizing import as_text, input_bytes, shared_start
from orthoepy.grammar.learn._expand import PairAutomaton
from orthoepy.grammar.learn._pairs import Array, bounds_of, scrambled, spanned

# An input byte that stands for an epsilon at which nothing is held back, such as the end of a morph.
JOINT = "\x01"


class _Moves(NamedTuple):
    """Arcs in order of their source. A letter is a byte, and a text a number in `_Texts`."""

    source: Array
    letter: Array
    text: Array
    cost: Array
    target: Array

    def at(self, rows: Array) -> "_Moves":
        return _Moves(*(column[rows] for column in self))


def _joined(batches: list[_Moves]) -> _Moves:
    return _Moves(*map(np.concatenate, zip(*batches, strict=True)))


class _Texts:
    """Numbers the outputs, so that arrays can hold them."""

    def __init__(self) -> None:
        self.all = [""]
        self._numbers = {"": 0}

    def number(self, text: str) -> int:
        if text not in self._numbers:
            self._numbers[text] = len(self.all)
            self.all.append(text)
        return self._numbers[text]

    def joined(self, first: Array, second: Array) -> Array:
        return _each(lambda one, other: self.number(self.all[one] + self.all[other]), first, second)

    def parted(self, text: Array, group: Array) -> tuple[Array, Array]:
        """The start that each group's texts share, and the rest of each text."""
        used, place = np.unique(text, return_inverse=True)
        in_order = np.array(sorted(used.tolist(), key=self.all.__getitem__))
        rank = np.argsort(in_order)[place]
        first, last = (in_order[_by_group(extreme, rank, group)] for extreme in (np.minimum, np.maximum))
        start = _each(lambda one, other: self.number(shared_start([self.all[one], self.all[other]])), first, last)
        return start, _each(lambda whole, cut: self.number(self.all[whole][len(self.all[cut]) :]), text, start[group])


def _each(function: Callable[[int, int], int], first: Array, second: Array) -> Array:
    codes, place = np.unique(first << 32 | second, return_inverse=True)
    return np.array([function(code >> 32, code & 0xFFFFFFFF) for code in codes.tolist()], np.int64)[place]


def _by_group(operation: np.ufunc, values: Array, group: Array) -> Array:
    result = np.zeros(group.max() + 1, values.dtype)
    if operation.identity is None:
        result[group] = values
    operation.at(result, group, values)
    return result


def _hashed(*columns: Array) -> Array:
    mixed = np.zeros(len(columns[0]), np.uint64)
    for column in columns:
        mixed = scrambled(mixed ^ column.view(np.uint64))
    return mixed


def _groups(*columns: Array) -> tuple[Array, Array]:
    """A row of each group of equal rows, and each row's group."""
    codes, group = np.unique(_hashed(*columns), return_inverse=True)
    leaders = np.zeros(len(codes), np.int64)
    leaders[group] = np.arange(len(group))
    return leaders, group


def _followed(moves: _Moves, arcs: _Moves, bounds: Array, texts: _Texts) -> tuple[_Moves, Array]:
    """Each move with each arc after it, and the move that each came from."""
    before, rows = spanned(bounds[moves.target], bounds[moves.target + 1])
    after = arcs.at(rows)
    text, cost = texts.joined(moves.text[before], after.text), moves.cost[before] + after.cost
    return _Moves(moves.source[before], after.letter, text, cost, after.target), before


def _without_epsilons(automaton: PairAutomaton, texts: _Texts) -> _Moves:
    """Arcs that all read, where a joint to one more state stands for a final weight."""
    pairs, start, final_cost, source, label, cost, target = automaton
    letter, text = input_bytes(automaton), np.array([texts.number(output) for _, output in pairs])
    finals, end = np.flatnonzero(np.isfinite(final_cost)), len(final_cost)
    ones = np.ones_like(finals)
    arcs = _joined(
        [
            _Moves(source, letter, text[label], cost, target),
            _Moves(finals, ones * ord(JOINT), ones * 0, final_cost[finals], ones * end),
        ]
    )
    arcs = arcs.at(np.argsort(arcs.source, kind="stable"))
    if _endless(arcs.at(arcs.letter == 0), end + 1).any():
        raise GrammarError("a transducer to be compacted must read a letter or a joint in each of its cycles")
    bounds = bounds_of(np.bincount(arcs.source, minlength=end + 1))
    moves, reading = arcs.at(np.isin(arcs.source, np.append(arcs.target[arcs.letter != 0], start))), []
    while len(moves.source):
        reading.append(moves.at(moves.letter != 0))
        moves, _ = _followed(moves.at(moves.letter == 0), arcs, bounds, texts)
    arcs = _joined(reading)
    return arcs.at(np.argsort(arcs.source, kind="stable"))


def _endless(arcs: _Moves, states: int) -> Array:
    """For each state, whether `arcs` lead from it into a cycle."""
    source, target = arcs.source, arcs.target
    while not (kept := (found := np.bincount(source, minlength=states) > 0)[target]).all():
        source, target = source[kept], target[kept]
    return np.asarray(found)


def determinized(automaton: PairAutomaton, *, waits: bool) -> PairAutomaton:
    """A subset construction. Guesses stay one while they write the same; with `waits`, for one letter longer."""
    texts = _Texts()
    arcs, end = _without_epsilons(automaton, texts), len(automaton.final_cost)
    bounds = bounds_of(np.bincount(arcs.source, minlength=end + 1))
    endless = _endless(arcs.at(arcs.letter != ord(JOINT)), end + 1)
    zero = np.zeros(1, np.int64)
    # A subset's members are moves from it that read nothing, and write what is held back.
    members = _Moves(zero, zero, zero, np.zeros(1), zero + automaton.start)
    numbers, made, last = {0: 0}, [], 0
    while (members.target != end).any():
        moves, member = _followed(members, arcs, bounds, texts)
        distinct, _ = _groups(*moves)
        moves = moves.at(distinct)
        settled = members.text[member[distinct]] if waits else moves.text
        # In a cycle, the costs of two guesses could drift apart without end.
        price = np.where(endless[moves.target], moves.cost, 0)
        alone = np.where(moves.letter == ord(JOINT), distinct, -1)
        leaders, group = _groups(moves.source, moves.letter, settled, price, alone)
        written, held = texts.parted(moves.text, group)
        least = _by_group(np.minimum, moves.cost, group)
        cost, known = moves.cost - least[group], len(numbers)
        names = _by_group(np.add, _hashed(held, cost, moves.target), group)
        names, first, kind = np.unique(names, return_index=True, return_inverse=True)
        subset = np.array([numbers.setdefault(name, len(numbers)) for name in names.tolist()])[kind]
        made.append(_Moves(moves.source[leaders], moves.letter[leaders], written, least, subset))
        is_new = ((subset >= known) & (first[kind] == np.arange(len(kind))))[group]
        members = _Moves(subset[group], moves.letter, held, cost, moves.target).at(is_new)
        last = members.source[members.target == end].max(initial=last)
    return _automaton(_joined(made), texts, len(numbers), last)


def _automaton(arcs: _Moves, texts: _Texts, states: int, end: int) -> PairAutomaton:
    final_cost = np.full(states, np.inf)
    is_final = (arcs.target == end) & (arcs.text == 0)
    np.minimum.at(final_cost, arcs.source[is_final], arcs.cost[is_final])
    final_cost[end] = 0
    arcs = arcs.at(~is_final)
    leaders, label = _groups(arcs.letter, arcs.text)
    pairs = [
        (as_text(letter).strip(JOINT), texts.all[text])
        for letter, text in zip(arcs.letter[leaders].tolist(), arcs.text[leaders].tolist(), strict=True)
    ]
    return PairAutomaton(pairs, 0, final_cost, arcs.source, label, arcs.cost, arcs.target)
