"""Rules as a machine that holds its output back until what follows decides it."""

from collections.abc import Iterable, Sequence
from functools import cache

import pynini

from orthoepy._errors import GrammarError
from orthoepy.grammar._optimizing import as_text, shared_start

_LONGEST_WAIT = 32  # bytes

# The states that the rules may be in, each with the output that is held back until it proves right.
_Guesses = frozenset[tuple[int, str]]


class SequentialRules:
    """The rules made deterministic. Only what they write before they read anything is still a guess."""

    def __init__(self, in_turn: Sequence[pynini.Fst]) -> None:
        rules, *later = in_turn
        for rule in later:
            # This filter lets a later rule write before an earlier one reads.
            rules = pynini.compose(rules, rule.copy().arcsort("ilabel"), compose_filter="alt_sequence").optimize()
        if rules.properties(pynini.WEIGHTED, True) == pynini.WEIGHTED:
            raise GrammarError("streamed rules must be unweighted")
        self._finals = {state for state in rules.states() if float(rules.final(state)) == 0}
        self._arcs: list[dict[str, list[tuple[int, str]]]] = [{} for _ in rules.states()]
        for state in rules.states():
            for arc in rules.arcs(state):
                self._arcs[state].setdefault(as_text(arc.ilabel), []).append((arc.nextstate, as_text(arc.olabel)))
        self._step = cache(self._take)
        self.read = cache(self._read)
        first = self._closure([(rules.start(), "")])
        self.starts = [
            (frozenset((state, "") for state, held in first if held == written), written)
            for written in sorted({held for _, held in first})
        ]

    def _read(self, guesses: _Guesses, text: str) -> tuple[_Guesses, str]:
        written = ""
        for byte in text:
            guesses, sure = self._step(guesses, byte)
            written += sure
        return guesses, written

    def ending(self, guesses: _Guesses) -> str | None:
        """What is left to write if the form ends here, or None if it cannot."""
        endings = {held for state, held in guesses if state in self._finals}
        if len(endings) > 1:
            raise GrammarError(f"streamed rules must give one output, but may end in any of {sorted(endings)}")
        return min(endings, default=None)

    def _take(self, guesses: _Guesses, byte: str) -> tuple[_Guesses, str]:
        after = self._closure(
            (target, held + output) for state, held in guesses for target, output in self._arcs[state].get(byte, ())
        )
        sure = shared_start([held for _, held in after])
        return frozenset((state, held[len(sure) :]) for state, held in after), sure

    def _closure(self, guesses: Iterable[tuple[int, str]]) -> _Guesses:
        found, waiting = set(), list(guesses)
        while waiting:
            state, held = guess = waiting.pop()
            if len(held) > _LONGEST_WAIT:
                raise GrammarError(f"streamed rules must decide within {_LONGEST_WAIT} bytes, but hold back {held!r}")
            if guess not in found:
                found.add(guess)
                waiting += [(target, held + output) for target, output in self._arcs[state].get("", ())]
        return frozenset(guess for guess in found if guess[0] in self._finals or self._arcs[guess[0]].keys() - {""})
