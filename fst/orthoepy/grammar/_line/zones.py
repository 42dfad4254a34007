"""Gives each list of features its slot beside a span, or drops it.

A zone is a span with the lists that weigh on it. Zones cannot overlap, so two spans share the tokens between them, and
of a span that follows at once, the one before sees only the shape.
"""

from collections.abc import Iterator
from typing import NamedTuple

import pynini

from orthoepy._text.slots import FIXED_FEATURES
from orthoepy.grammar._line.features import Cues
from orthoepy.grammar._line.notes import BAR, CHOSEN, CLOSE, DIGITS, END, LIST, OPEN, SHUT, TEXT, ZONE, Machine

# The slots in which a list may stand. The nearest word that is not passed over is also behind or ahead.
ROLES = [
    ("0",),
    *(
        (side + far, *more)
        for side, name in (("-", "behind"), ("+", "ahead"))
        for far in "123"
        for more in ((), (name,))
    ),
]
_GAINS = {"0": 0, "-1": 16, "+1": 16, "-2": 5, "+2": 4, "-3": 1.5, "+3": 1, "behind": 4, "ahead": 4}
_SHAPES = [feature for feature in FIXED_FEATURES if feature.startswith("shape=")]
_LINK, _MODIFIER = 1, 2
_IN_TOKEN = TEXT.replace(b" ", b"") + (CHOSEN + SHUT).encode()


class _State(NamedTuple):
    """`shape` and `touches` are guesses about the next token, made when the zone before it ended."""

    stage: str  # gap, spaced, text, first, second: where in a token and its two lists
    zone: str = ""  # left, own, inside, right, or none
    far: int = 0  # the tokens left before the span, or the slot of the next one after it
    has_found: bool = False  # the word behind or ahead
    shape: str = ""
    touches: bool | None = None


class _Zones:
    def __init__(self, cues: Cues) -> None:
        self._codes = cues.codes

    def _noted(self, role: tuple[str, ...], *features: str) -> str:
        return LIST + DIGITS[ROLES.index(role)] + "".join(self._codes[feature] for feature in features)

    def before_text(self, state: _State) -> Iterator[tuple[str, str, _State]]:
        """What is read and written, and the next state."""
        touches, following = state.stage == "gap", state._replace(stage="text", touches=None)
        yield " ", " ", state._replace(stage="spaced")
        if state.touches not in (None, touches):
            return
        if (state.zone, state.far) == ("left", 0):
            own = self._noted(("0",), "is=always", *["is=joined-before"] * touches)
            yield OPEN, own + OPEN, following._replace(zone="own", has_found=False)
        else:
            is_joined = touches and (state.zone, state.far) == ("right", 1)
            yield "", self._noted(("0",), "is=joined-after") * is_joined, following

    def first_list(self, state: _State, bits: int) -> Iterator[tuple[tuple[str, ...] | None, _State]]:
        following = state._replace(stage="second", shape="")
        if state.zone in ("own", "own closed"):
            yield ("0",), following._replace(zone="inside") if state.zone == "own" else _State("second", "right", 1)
        elif state.zone == "inside closed":
            yield None, _State("second", "right", 1)
        elif state.zone == "right":
            is_ahead = not state.has_found and not bits & _MODIFIER
            after = _State("second", "right", state.far + 1, state.has_found or is_ahead)
            yield (f"+{state.far}", *["ahead"] * is_ahead), after if state.far < 3 else _State("second")
        else:
            yield None, following

    def second_list(self, state: _State, bits: int) -> Iterator[tuple[str, tuple[str, ...] | None, _State]]:
        """Each way has what is written before the list, too."""
        if state.zone != "left":
            yield "", None, state._replace(stage="gap")
        for far in {"left": [state.far], "inside": []}.get(state.zone, [1, 2, 3]):
            has_found = state.zone == "left" and state.has_found
            for is_behind in [False] if bits & _LINK else [] if has_found else [False, True]:
                role, after = (
                    (f"-{far}", *["behind"] * is_behind),
                    _State("gap", "left", far - 1, has_found or is_behind),
                )
                if state.zone != "right" or far > 1:
                    # A zone that ends here must have seen whether the next token touches its span.
                    if (state.zone, state.far) != ("right", 1):
                        yield ZONE * (state.zone != "left"), role, after
                    continue
                for shape in _SHAPES:
                    for touches in (False, True) if state.far == 1 else (None,):
                        seen = self._noted((f"+{state.far}",), shape) + self._noted(("0",), "is=joined-after") * bool(
                            touches
                        )
                        yield seen + ZONE, role, after._replace(shape=shape, touches=touches)


def zones(cues: Cues) -> pynini.Fst:
    machine, ways = Machine(), _Zones(cues)
    seen, waiting = {_State("gap")}, [_State("gap")]
    machine.arc(None, 0, 0, waiting[0])

    def reached(state: _State) -> _State:
        waiting.extend({state} - seen)
        seen.add(state)
        return state

    def listing(state: _State, reads: str, writes: str, role: tuple[str, ...] | None, after: _State) -> None:
        inner = (bool(role), reached(after))
        if not machine.fst.num_arcs(machine.state(inner)):
            machine.arc(inner, 0, 0, after)
            for digit in DIGITS.encode():
                machine.arc(inner, digit, digit * bool(role), inner)
        head = LIST + DIGITS[ROLES.index(role)] + reads[2:] if role else ""
        machine.path(state, reads, writes + head, inner, -sum(_GAINS[slot] for slot in role or ()))

    while waiting:
        state = waiting.pop()
        if state.stage in ("gap", "spaced"):
            if state.zone in ("", "right"):
                machine.fst.set_final(machine.state(state))
            for reads, writes, after in ways.before_text(state):
                machine.path(state, reads, writes, reached(after))
        elif state.stage == "text":
            machine.copy(state, DIGITS if "closed" in state.zone else _IN_TOKEN, state)
            machine.copy(state, END + BAR, reached(state._replace(stage="first")))
            if state.zone in ("own", "inside"):
                machine.copy(state, CLOSE, reached(state._replace(zone=f"{state.zone} closed")))
        for bits in range(4):
            for role, after in ways.first_list(state, bits) if state.stage == "first" else ():
                listing(state, LIST + DIGITS[bits] + cues.codes.get(state.shape, ""), "", role, after)
            for writes, role, after in ways.second_list(state, bits) if state.stage == "second" else ():
                listing(state, LIST + DIGITS[bits], writes, role, after)
    return machine.fst
