"""The shapes of American English, and those that only Britain has."""

from collections.abc import Iterator
from dataclasses import replace

from pynini import closure, cross, union

from orthoepy.grammar import Offer, delete, insert, one_of

from .....common.numbers import DIGIT, NONZERO
from .....common.text.dates import dates
from .....common.text.pieces import DASH, GAP, SPACE, between, decimal, numeral, other_than_one
from .....common.text.wording import LATIN, Wording
from ....text import spans as american
from .spellings import respelt

_SMALL = NONZERO + DIGIT.ques
_CAPITAL = one_of(LATIN.upper())
# Heights of a picture in pixels, which are no prices.
_RESOLUTIONS = one_of(["144", "240", "360", "480", "540", "576", "720"])


def _month_first(wording: Wording) -> Iterator[Offer]:
    """January 5, and 12/25/2024, which cannot be read day first. They lose to any reading that can."""
    for offer in dates(replace(wording, month_first=True, days={"": "the day"})):
        if offer.tags.startswith("date"):
            yield replace(offer, cost=offer.cost + 0.125)


def _pence(wording: Wording) -> Offer:
    several = other_than_one(_SMALL | (NONZERO + DIGIT**2 - _RESOLUTIONS).optimize())
    amount = (numeral("cardinal", several) | decimal(wording, None)) + cross("p", " pence")
    per = cross("/", " per ") + wording.lower.plus
    return Offer("money", (amount | numeral("cardinal", "1") + cross("p", " penny")) + per.ques, cost=-0.25)


def _stone(wording: Wording) -> Offer:
    """12 st, 12st 4lb. Without a space or pounds, 21st is an ordinal."""
    count, stone = numeral("cardinal", _SMALL) | decimal(wording, None), cross("st", " stone")
    no_ordinal = numeral("cardinal", (_SMALL - ((NONZERO - "1").ques + "1").optimize()).optimize())
    named = numeral("cardinal", "1") + insert(" pound") | numeral("cardinal", between(2, 13)) + insert(" pounds")
    pounds = SPACE + GAP + named + SPACE + delete(one_of(["lb", "lbs"]))
    weight = union(count + SPACE + stone + pounds, count + delete(" ") + stone, no_ordinal + stone)
    # No right ordinal has these spellings, so no cue should outweigh it.
    return Offer("measure", weight.optimize(), cost=-6)


def _scores() -> Iterator[Offer]:
    """Won 3-1, three one. One that ends in nil is no range, so it needs no cue."""
    goals, nil = numeral("cardinal", _SMALL) + DASH + GAP, cross("0", "nil")
    yield Offer("score", (goals | nil + DASH + GAP) + nil, cost=-0.25)
    yield Offer("score", (goals | nil + DASH + GAP) + numeral("cardinal", _SMALL), cost=1.875)
    # The same cues find odds and ratios, which keep their "to".
    yield Offer(
        "odds", one_of(["odds of ", "Odds of ", "ratio of "]) + goals + insert("to ") + numeral("cardinal", _SMALL)
    )


def _postcode() -> Offer:
    """SW1A 2AA, whose letters would else be read as an abbreviation, a unit or the article."""
    letter = _CAPITAL + GAP
    district = closure(letter, 1, 2) + numeral("cardinal", _SMALL | "0") + (GAP + _CAPITAL).ques
    sector = numeral("cardinal", DIGIT) + (GAP + _CAPITAL) ** 2
    # These stand alone too, and are no points of the compass.
    in_london = (one_of(["NW", "SW"]) + _SMALL) @ district
    return Offer("postcode", district + SPACE + GAP + sector | in_london, cost=-1)


def spans(wording: Wording) -> Iterator[Offer]:
    for offer in american.spans(wording):
        yield replace(offer, fst=respelt(offer.fst)) if offer.tags == "measure" else offer
    yield from _month_first(wording)
    yield from _scores()
    yield from (_pence(wording), _stone(wording), _postcode())
