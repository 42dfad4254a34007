"""Turns a transducer that guesses what comes next into one that waits to see it.

Composed with a model, each guess would be one more hypothesis to store and to search. OpenFst's determinisation
will not do: it takes an inserted symbol for input, and writes at most one symbol an arc.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from os.path import commonprefix

import pynini

# States of the guessing transducer, each with what it has written that the others have not.
_Guesses = frozenset[tuple[int, bytes]]
_LONGEST_WAIT = 32


def sequential(guessing: pynini.Fst) -> pynini.Fst:
    """`guessing` must be an unweighted function that looks only a bounded way ahead."""
    arcs = {
        state: [(arc.ilabel, bytes([arc.olabel]).strip(b"\0"), arc.nextstate) for arc in guessing.arcs(state)]
        for state in guessing.states()
    }
    finals = {state for state in arcs if float(guessing.final(state)) == 0}
    waiting = pynini.Fst()
    end = waiting.add_state()
    waiting.set_final(end)
    queue: list[_Guesses] = []

    def closure(guesses: Iterable[tuple[int, bytes]]) -> _Guesses:
        found = list(guesses)
        for state, written in found:
            if len(written) > _LONGEST_WAIT:
                raise ValueError(f"a rule looks too far ahead: {written!r} is still unsettled")
            found += [(target, written + more) for read, more, target in arcs[state] if not read]
        return frozenset(guess for guess in found if guess[0] in finals or any(arc[0] for arc in arcs[guess[0]]))

    @cache
    def state_of(guesses: _Guesses) -> int:
        queue.append(guesses)
        return int(waiting.add_state())

    def add_path(source: int, read: int, written: bytes, target: int) -> None:
        waiting.add_arc(source, pynini.Arc(read, written[0] if written else 0, 0, writing(written[1:], target)))

    @cache
    def writing(written: bytes, target: int) -> int:
        if not written:
            return target
        source: int = waiting.add_state()
        add_path(source, 0, written, target)
        return source

    waiting.set_start(state_of(closure([(guessing.start(), b"")])))
    for guesses in queue:
        moves = defaultdict(list)
        for state, written in guesses:
            for read, more, target in arcs[state]:
                moves[read].append((target, written + more))
        for read in sorted(moves.keys() - {0}):
            reached = closure(moves[read])
            settled = commonprefix([written for _, written in reached]) or b""
            rest = frozenset((state, written[len(settled) :]) for state, written in reached)
            add_path(state_of(guesses), read, settled, state_of(rest))
        for written in {written for state, written in guesses if state in finals}:
            add_path(state_of(guesses), 0, written, end)
    return waiting.optimize()
