"""Brackets the spans that have offers, by the archive's own acceptor of them."""

from collections.abc import Iterable
from functools import cache

import pynini

from orthoepy.grammar._line.notes import BAR, CHOSEN, CLOSE, CURLY, END, OPEN, SHUT, TEXT, Machine, code

# The offers for a span, and the span itself if it has cues of its own.
OfferSet = tuple[frozenset[int], str]
_SECOND_DEPTH = 6  # bytes from the start, by the shortest way


class Spans:
    def __init__(self, acceptor: pynini.Fst, words: Iterable[str]) -> None:
        self._arcs = [{arc.ilabel: arc.nextstate for arc in acceptor.arcs(state)} for state in acceptor.states()]
        self._halves = [self._arcs[acceptor.start()].get(half) for half in b"01"]
        self._numbers = cache(self._numbers_after)
        self._ends = {state: self._numbers(arcs[9]) for state, arcs in enumerate(self._arcs) if 9 in arcs}
        forms = {form: word for word in sorted(words) for form in (word, word.title(), word.upper())}
        self._words = {form: (offers, word) for form, word in forms.items() if (offers := self._offers_for(form))}
        found = dict.fromkeys([*((offers, "") for offers in self._ends.values()), *self._words.values()])
        self.sets: dict[OfferSet, str] = {each: code(number) for number, each in enumerate(found)}

    def _numbers_after(self, state: int, digits: str = "") -> frozenset[int]:
        later = (self._numbers(target, digits + chr(label)) for label, target in self._arcs[state].items())
        return frozenset([int(digits)]) if len(digits) == 3 else frozenset().union(*later)

    def _offers_for(self, span: str) -> frozenset[int]:
        states = self._halves
        for label in span.encode():
            states = [self._arcs[state].get(label) for state in states if state is not None]
        return frozenset().union(*(self._ends[state] for state in states if state in self._ends))

    def bracketing(self, is_first: bool) -> pynini.Fst:
        """The fewest spans that cover most text. The first round leaves what touches a span's end to the second, so
        that no span is cut short for the sake of the next. To save room, the second has only the simpler shapes."""
        machine, inside = Machine(), TEXT.replace(b" ", b"")
        for source in (None, "tail"):
            machine.copy(source, " ", None, 1)
        for source in (None, "token"):
            machine.copy(source, inside.translate(None, b"0123456789"), "token", 1)
            machine.copy(source, b"0123456789", "token", 20)
        machine.copy("token", END + BAR, None)
        machine.copy(None, CHOSEN, "chosen")
        machine.copy("chosen", TEXT + (END + BAR).encode(), "chosen")
        machine.copy("chosen", SHUT, "token")
        machine.copy("closed", END + BAR, "tail" if is_first else None)
        machine.copy("tail", inside + END.encode(), "tail", 1 / 4)
        starts = [state for state in self._halves[: 1 + is_first] if state is not None]
        for half, start in enumerate(starts):
            machine.path(None, "", OPEN, start, 0.5 + half / 16)
        # The list grows while it is read, so the nearest states come first.
        depths, waiting = dict.fromkeys(starts, 0), starts.copy()
        for state in waiting:
            machine.copy(state, END, state)
            if state in self._ends:
                machine.path(state, "", CLOSE + self.sets[self._ends[state], ""], "closed")
            for label, target in self._arcs[state].items():
                if label < ord(" ") or (target not in depths and not is_first and depths[state] == _SECOND_DEPTH):
                    continue
                machine.copy(state, "'" + CURLY if label == ord("'") else [label], target)
                waiting += [target] * (target not in depths)
                depths.setdefault(target, depths[state] + 1)
        for form, offers in self._words.items():
            machine.path(None, "", OPEN, (form, 0), 0.25)
            for place, label in enumerate(form.encode()):
                machine.copy((form, place), [label], (form, place + 1))
                machine.copy((form, place), END, (form, place))
            machine.path((form, len(form.encode())), "", CLOSE + self.sets[offers], "closed")
        return machine.fst.connect()
