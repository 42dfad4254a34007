"""Chooses an offer for each span, by the weights of the features in its zone."""

from collections import Counter
from collections.abc import Mapping

import pynini
from pynini import cross, union
from pynini.lib import byte
from pynini.lib.pynutil import delete, insert

from orthoepy._text.slots import PLAIN, STOP
from orthoepy.grammar._line.features import Cues, Offers
from orthoepy.grammar._line.notes import (
    BAR,
    CHOSEN,
    CLOSE,
    DECLINED,
    DIGITS,
    END,
    KEPT,
    LIST,
    OPEN,
    SHUT,
    TEXT,
    ZONE,
    Machine,
)
from orthoepy.grammar._line.spans import OfferSet
from orthoepy.grammar._line.zones import ROLES
from orthoepy.grammar._strings import one_of

# A weight is written as a digit and a symbol for its tag, and a symbol for its size in eighths.
_SYMBOLS = "".join(map(chr, range(0x40, 0x70)))
_EIGHTHS = dict(zip(_SYMBOLS, (*range(-24, 0), *range(1, 25)), strict=True))
# Whether a stop is kept must not sway the choice of the offer.
_STOP_SCALE = 2**-7
_COPIED = TEXT + (END + BAR + CHOSEN + SHUT).encode()


def _tag_code(number: int) -> str:
    return DIGITS[number % 16] + _SYMBOLS[number // 16]


def moving_a_digit() -> pynini.Fst:
    """The set of offers is known at a span's end, and needed at its zone's start. A whole code is too much to guess."""
    machine, inner = Machine(), _COPIED + (OPEN + LIST).encode()
    machine.copy(None, inner + DIGITS.encode(), None)
    machine.copy(None, ZONE, "code")
    machine.copy("code", DIGITS, "code")
    machine.copy("closed", DIGITS, "closed")
    machine.copy("closed", END + BAR, None)
    for digit in DIGITS:
        # A zone starts with a list.
        machine.path("code", LIST, digit + LIST, digit)
        machine.copy(digit, inner + DIGITS.encode(), digit)
        machine.path(digit, CLOSE + digit, CLOSE, "closed")
    return machine.fst


def weighing(cues: Cues) -> pynini.Fst:
    """Puts in the place of each feature its weights in the list's slots."""
    machine, symbols = Machine(), {eighths: symbol for symbol, eighths in _EIGHTHS.items()}
    outside = _COPIED + (OPEN + CLOSE + ZONE).encode()
    machine.copy(None, outside + DIGITS.encode(), None)
    for digit, role in zip(DIGITS, ROLES, strict=False):
        machine.path(None, LIST + digit, "", role)
        machine.arc(role, 0, 0, "ended")
        for feature, code in cues.codes.items():
            totals: Counter[tuple[str, str]] = Counter()
            for slot in role:
                totals.update({tag: round(8 * weight) for tag, weight in cues.weights.get((slot, feature), {}).items()})
            written = ""
            for tag, eighths in totals.items():
                while eighths:
                    written += _tag_code(cues.tags[tag]) + symbols[part := max(-24, min(24, eighths))]
                    eighths -= part
            machine.path(role, code, written, role)
        machine.path("ended", LIST + digit, "", role)
    machine.copy("ended", outside, None)
    machine.fst.set_final(machine.state("ended"))
    return machine.fst


def choosing(cues: Cues, offers: Offers, sets: Mapping[OfferSet, str]) -> pynini.Fst:
    """A path through a zone for each offer, and another for keeping its stop, adds up the weights of its tags."""
    machine = Machine()
    machine.copy(None, _COPIED, None)
    machine.arc(None, ord(ZONE), 0, "zone")
    for (numbers, word), code in sets.items():
        machine.path("zone", code, "", code)
        # Leaving the span alone wins a tie, and then the first offer.
        for number in [-1] * all(offers[each][2] for each in numbers) + sorted(numbers):
            tags, cost, _, may_end = offers[number] if number >= 0 else ([PLAIN], 0, True, False)
            for keeps in range(1 + may_end):
                stops = [STOP, *(f"{STOP}-{tag}" for tag in tags)] * keeps
                scales = {
                    (tag, own): scale
                    for names, scale in ((tags, 1), (stops, _STOP_SCALE))
                    for tag in names
                    for own in ("", word)
                }
                scaled = tuple((_tag_code(cues.tags[tag]), scale) for tag, scale in scales.items() if tag in cues.tags)
                branch = (number, keeps, scaled)
                machine.arc(code, 0, 0, branch, cost + (number + 1) * 2**-14 + keeps * (1 + 2**-4) * _STOP_SCALE)
                if not machine.fst.num_arcs(machine.state(branch)):
                    _add_branch(machine, branch, _SYMBOLS[: len(cues.tags) // 16 + 1])
    return machine.fst


def _add_branch(machine: Machine, branch: tuple[int, int, tuple[tuple[str, float], ...]], tag_symbols: str) -> None:
    number, keeps, scaled = branch
    scales = dict(scaled)
    machine.fst.set_final(machine.state(branch))
    machine.copy(branch, _COPIED, branch)
    machine.arc(branch, ord(ZONE), 0, "zone")
    machine.path(branch, OPEN, f"{CHOSEN}{number:03}" if number >= 0 else DECLINED, branch)
    machine.path(branch, CLOSE, KEPT * keeps + SHUT, branch)
    for digit in DIGITS:
        own = digit if any(tag[0] == digit for tag in scales) else ""
        machine.arc(branch, ord(digit), 0, (branch, own))
    for own in {"", *(tag[0] for tag in scales)}:
        for symbol in tag_symbols:
            machine.arc((branch, own), ord(symbol), 0, (branch, scales.get(own + symbol, 0)))
    for scale in {0, *scales.values()}:
        for symbol, eighths in _EIGHTHS.items():
            machine.arc((branch, scale), ord(symbol), 0, branch, -scale * eighths / 8)


def settling() -> pynini.Fst:
    """Bars a declined span before its last token, and writes a stop that is kept once more, as a token."""
    text = (byte.BYTE - one_of(END + BAR + DECLINED + CHOSEN + SHUT + KEPT)).optimize()
    either, end = text | one_of(END + BAR), one_of(END + BAR)
    declined = delete(DECLINED) + (either.star + cross(end, BAR)).ques + text.plus + delete(SHUT)
    kept = "." + delete(KEPT) + SHUT + insert(END + ".") | (text - ".") + delete(KEPT) + SHUT
    return union(either, declined, CHOSEN + either.star + (kept | SHUT)).star.rmepsilon()
