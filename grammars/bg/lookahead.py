"""Composes a model with rules so that the search through it stays narrow.

Composed rules write a break, a stress mark or a phone before they have read the letter that calls for it. Each such
guess would multiply the model's own hypotheses, so the rules are first made to wait for the letter.
A streamed Stage would wait for the whole of a consonant cluster, and the model allows clusters of any length.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from os.path import commonprefix

import pynini
from pynini import cross, union

from orthoepy.grammar.learn import Model

# Only breaks and stress marks are held back. Waiting with phones too would nearly double the size.
_MARKS = ".ˈˌ".encode()

# A state of the rules, and what they wrote on the way there that is still held back.
_Guess = tuple[int, bytes]


def followed_by(model: Model, rules: pynini.Fst) -> pynini.Fst:
    """The composition of the two. The rules must have no weights."""
    # One label for a letter with its marks, so that the rules never wait for an accent.
    letters = sorted({token.output for token in model.tokens if token.letter})
    spelt_out = union(*(cross(f"[{label}]", letter) for label, letter in enumerate(letters, 1))).star.optimize()
    labelled = (model.fst() @ pynini.invert(spelt_out)).rmepsilon()
    return (labelled @ _Waiting((spelt_out @ rules).optimize()).fst()).optimize()


def _settled(guesses: Iterable[_Guess]) -> Iterator[tuple[bytes, frozenset[_Guess]]]:
    """What to write now, and the guesses that stay open. They part ways only over a phone."""
    agreed = commonprefix([held for _, held in guesses]) or b""  # noqa: RUF071
    left = frozenset((state, held[len(agreed) :]) for state, held in guesses)
    if all(not held.strip(_MARKS) for _, held in left):
        yield agreed, left
        return
    for first in sorted({held[:1] for _, held in left}):
        for more, rest in _settled([guess for guess in left if guess[1][:1] == first]):
            yield agreed + more, rest


class _Waiting:
    """A subset construction whose states are sets of guesses."""

    def __init__(self, rules: pynini.Fst) -> None:
        self._start = rules.start()
        self._arcs = [
            [(arc.ilabel, bytes([arc.olabel]).strip(b"\0"), arc.nextstate) for arc in rules.arcs(state)]
            for state in rules.states()
        ]
        self._finals = {state for state in rules.states() if float(rules.final(state)) == 0}
        self._fst = pynini.Fst()
        self._free = pynini.Weight.one("tropical")
        self._closure, self._writing = cache(self._reached_without_reading), cache(self._state_that_writes)

    def fst(self) -> pynini.Fst:
        first = self._closure(self._start)
        states, queue, end = {first: self._fst.add_state()}, [first], self._fst.add_state()
        self._fst.set_start(states[first]).set_final(end)
        for guesses in queue:
            for held in sorted({held for state, held in guesses if state in self._finals}):
                self._add_arc(states[guesses], 0, held, end)
            for label, following in sorted(self._moves(guesses).items()):
                for written, rest in _settled(following):
                    if rest not in states:
                        states[rest] = self._fst.add_state()
                        queue.append(rest)
                    self._add_arc(states[guesses], label, written, states[rest])
        return self._fst.optimize().arcsort("ilabel")

    def _moves(self, guesses: frozenset[_Guess]) -> dict[int, list[_Guess]]:
        moves: dict[int, list[_Guess]] = defaultdict(list)
        for state, held in guesses:
            for label, written, target in self._arcs[state]:
                if label:
                    moves[label] += [(last, held + written + more) for last, more in self._closure(target)]
        return moves

    def _reached_without_reading(self, state: int) -> frozenset[_Guess]:
        reached = {
            (last, written + more)
            for label, written, target in self._arcs[state]
            if not label
            for last, more in self._closure(target)
        }
        if state in self._finals or any(label for label, _, _ in self._arcs[state]):
            reached.add((state, b""))
        return frozenset(reached)

    def _add_arc(self, source: int, label: int, written: bytes, target: int) -> None:
        if written[1:]:
            target = self._writing(written[1:], target)
        self._fst.add_arc(source, pynini.Arc(label, written[0] if written else 0, self._free, target))

    def _state_that_writes(self, written: bytes, target: int) -> int:
        state: int = self._fst.add_state()
        self._add_arc(state, 0, written, target)
        return state
