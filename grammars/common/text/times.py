"""Times of day, and lengths of time with their seconds."""

from collections.abc import Iterator

import pynini
from pynini import union

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ..numbers import DIGIT
from .pieces import DASH, GAP, SPACE, between, first_of, numeral
from .units import Unit, units
from .wording import Wording

_HOUR = between(0, 24)
_SIXTY = (one_of("012345") + DIGIT).optimize()
_MINUTES = numeral("minutes", (_SIXTY - "00").optimize())


def _clock(wording: Wording, marks: list[str], after_minutes: str = "") -> pynini.Fst:
    mark = delete(one_of(marks))
    past = numeral("hour", _HOUR) + mark + GAP + _MINUTES + insert(f" {after_minutes}")
    return numeral("full-hour", _HOUR) + mark + delete("00") | past


def _half_of_day(wording: Wording) -> pynini.Fst:
    """9 am, 9.30 p.m., 9-11am."""
    written = {
        form: f" {half}"
        for half in wording.words("halves of day")
        for plain in (half, half.lower())
        for form in (plain, ".".join(plain), ".".join(plain) + ".")
    }
    time = numeral("cardinal", between(1, 12)) + (delete(one_of(":.")) + (delete("00") | GAP + _MINUTES)).ques
    half = SPACE + mapping(written)
    return (time + half.ques + DASH + wording.say("to")).ques + time + half


def _duration(wording: Wording) -> pynini.Fst:
    named = units(wording)

    def counted(digits: pynini.Fst, unit: Unit) -> pynini.Fst:
        count = numeral(wording.manners[0].forms.get(unit.gender, "cardinal"), digits @ between(0, 99))
        return first_of(
            (pynini.accep("0").ques + "1") @ count + insert(f" {unit.one} "), count + insert(f" {unit.many} ")
        )

    hours, minutes, seconds = (
        counted(DIGIT + DIGIT.ques, named["hour"]),
        *(counted(_SIXTY, named[name]) for name in ("minute", "second")),
    )
    return hours + delete(":") + minutes + delete(":") + wording.say("and") + seconds


def times(wording: Wording) -> Iterator[Offer]:
    to = DASH + wording.say("to")
    # A stop between the hours and the minutes is clear only with a word such as Uhr after them.
    clear, any_mark = [":", *wording.words("hour marks")], [":", ".", *wording.words("hour marks")]
    bare = _clock(wording, clear)
    ways = [(bare + to).ques + bare]
    if words := wording.words("time words"):
        start = (_clock(wording, any_mark) | numeral("cardinal", _HOUR)) + to
        ways.append(
            start.ques + _clock(wording, any_mark, wording.word("after minutes")) + SPACE + delete(one_of(words))
        )
    if wording.words("halves of day"):
        ways.append(_half_of_day(wording))
    yield Offer("time", first_of(union(*ways), _duration(wording)).optimize(), cost=-0.5, may_end=True)
    dotted = _clock(wording, ["."])
    yield Offer("time dotted", (dotted + to).ques + dotted, cost=1.5)
