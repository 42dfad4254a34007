"""Times of day, and lengths of time with their seconds."""

from collections.abc import Iterator

import pynini
from pynini import cross, union

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ..numbers import DIGIT
from .measures import Amounts
from .pieces import DASH, GAP, SPACE, between, numeral
from .units import units
from .wording import Wording

_HOUR = between(0, 24)
_SIXTY = (one_of("012345") + DIGIT).optimize()
_MINUTES = numeral("minutes", (_SIXTY - "00").optimize())


def _clock(wording: Wording, marks: list[str], after_minutes: str = "") -> pynini.Fst:
    mark = delete(one_of(marks))
    past = numeral("hour", _HOUR) + mark + GAP + _MINUTES + insert(f" {after_minutes}")
    return numeral("full-hour", _HOUR) + mark + delete("00") | past


def _seconds(wording: Wording, second: pynini.Fst) -> pynini.Fst:
    return delete(":00") | delete(":") + wording.say("and") + (_SIXTY - "00").optimize() @ second


def _half_of_day(wording: Wording, seconds: pynini.Fst) -> pynini.Fst:
    """9 am, 9.30 p.m., 9-11am."""
    written = {
        form: f" {half}"
        for half in wording.words("halves of day")
        for plain in (half, half.lower())
        for form in (plain, ".".join(plain), ".".join(plain) + ".")
    }
    minutes = delete(one_of(":.")) + (delete("00") | GAP + _MINUTES) + seconds.ques
    time, half = numeral("cardinal", between(1, 12)) + minutes.ques, SPACE + mapping(written)
    return (time + half.ques + DASH + wording.say("to")).ques + time + half


def _durations(wording: Wording, counted: list[pynini.Fst]) -> Iterator[Offer]:
    """`counted` reads a number of days, hours, minutes and seconds."""
    _, hours, minutes, seconds = counted
    colons = hours + cross(":", " ") + _SIXTY @ minutes + delete(":") + wording.say("and") + _SIXTY @ seconds
    yield Offer("duration", colons, cost=-0.25)
    marks = (delete(one_of(each.split())) for each in wording.words("duration letters"))
    parts = [count + mark for count, mark in zip(counted, marks, strict=True)]
    then = [SPACE + GAP + part for part in parts]
    runs = (parts[0] + then[1] + then[2].ques, parts[1] + then[2] + then[3].ques, parts[2] + then[3])
    # Dearer than a language's own way to read 1h30m.
    yield Offer("duration", union(*runs), cost=3)
    # One such letter alone is more often something else: 5m, 3d.
    yield Offer("elapsed", parts[0] | parts[2] | parts[3], cost=1, optional=True)


def times(wording: Wording) -> Iterator[Offer]:
    amounts, named = Amounts(wording, wording.agreements[0]), units(wording)
    counted = [amounts.counted(named[name]).optimize() for name in ("day", "hour", "minute", "second")]
    to, seconds = DASH + wording.say("to"), _seconds(wording, counted[-1])
    # A stop between the hours and the minutes is clear only with a word such as Uhr after them.
    clear, any_mark = [":", *wording.words("hour marks")], [":", ".", *wording.words("hour marks")]
    bare = _clock(wording, clear)
    exact = _clock(wording, [":"], wording.word("after minutes")) + seconds
    ways = [(bare + to).ques + bare]
    if words := wording.words("time words"):
        link = to | one_of(f" {word} " for word in wording.words("time links"))
        start = _clock(wording, any_mark) + link | numeral("cardinal", _HOUR) + to
        last = _clock(wording, any_mark, wording.word("after minutes")) | exact
        ways.append(start.ques + last + SPACE + delete(one_of(words)))
    if wording.words("halves of day"):
        ways.append(_half_of_day(wording, seconds))
    yield Offer("time", union(*ways).optimize(), cost=-0.5, may_end=True)
    # Few things last thirteen hours, and a stopwatch seldom shows whole minutes.
    late = (one_of(map(str, range(13, 24))) + ":" + _SIXTY + ":" + _SIXTY | DIGIT**2 + ":" + _SIXTY + ":00").optimize()
    yield Offer("time exact", exact, cost=0.5)
    yield Offer("time exact", late @ exact, cost=-0.5)
    dotted = _clock(wording, ["."])
    yield Offer("time dotted", (dotted + to).ques + dotted, cost=1.5)
    yield from _durations(wording, counted)
