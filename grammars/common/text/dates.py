"""Dates, and the short names of months and weekdays."""

from collections.abc import Iterator

import pynini
from pynini import cross, union

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ..numbers import DIGIT, NONZERO
from .pieces import DASH, GAP, SPACE, YEAR, between, cased, fixed_numeral, numeral, tagged
from .wording import Wording

_DAY, _MONTH = between(1, 31), between(1, 12)


def calendar(wording: Wording, kind: str) -> list[tuple[str, list[str]]]:
    """Each month or weekday, with its short forms without their stops."""
    extra = {name: forms for name, *forms in (row.split() for row in wording.words(f"short {kind}s"))}
    rows = (row[1:] for row in wording.derived.rows("calendar") if row[0] == kind)
    return [(name, sorted({short.rstrip("."), *extra.get(name, ())} - {name})) for name, short in rows]


def _written(wording: Wording, kind: str, *, full: bool, short: bool) -> pynini.Fst:
    """A name that is an ordinary word in lower case counts only with its capital."""
    forms: dict[str, str] = {}
    for name, shorts in calendar(wording, kind):
        written = [name] * full + [each + stop for each in shorts for stop in ("", ".")] * short
        forms |= dict.fromkeys(cased({*written, *map(str.lower, written)}), name)
    ordinary = wording.words("no dates")
    return mapping({form: name for form, name in forms.items() if form.rstrip(".") not in ordinary})


def _year_mark(wording: Wording) -> pynini.Fst:
    """What may follow a year, as г. does."""
    marks = wording.words("year marks")
    return SPACE + delete(one_of(marks)) + wording.say("year") if marks else pynini.Fst()


def _numeric(wording: Wording, form: str) -> tuple[pynini.Fst, pynini.Fst]:
    """Dates in digits with their year, and without."""
    names = [name for name, _ in calendar(wording, "month")]
    month = _MONTH @ mapping((str(place), name) for place, name in enumerate(names, 1))
    day, of, in_year = numeral(form, _DAY), wording.say("of month"), wording.say("of year")
    year = numeral("year", YEAR)
    any_year = in_year + (year | numeral("short-year", DIGIT**2))

    def day_first(mark: str) -> pynini.Fst:
        return wording.say("the day") + day + delete(mark) + of + month

    def month_first(mark: str) -> pynini.Fst:
        return month + cross(mark, " ") + day

    def either(mark: str) -> pynini.Fst:
        usual, other = (month_first(mark), day_first(mark))
        if wording.month_first and mark != ".":
            return usual | pynini.accep("", weight=1) + other
        return other | pynini.accep("", weight=1) + usual if wording.month_first else other

    dotted = either(".") + delete(".")
    # With stops, a short year would take versions such as 1.4.20 for dates, so it needs the zeros of 01.04.20.
    full = [either(mark) + delete(mark) + any_year for mark in "/-"]
    padded = (DIGIT**2 + "." + DIGIT**2 + ".") @ dotted
    full += [dotted + SPACE + in_year + year, padded + any_year]
    # The year is said last, so the day and month that follow it are guessed first and checked afterwards.
    for number, name in enumerate(names, 1):
        for each in range(1, 32):
            said = fixed_numeral(form, each)
            day_and_month = f"{wording.word('the day')} {said} {wording.word('of month')} {name}".lstrip()
            words = f"{name} {said}" if wording.month_first else day_and_month
            written = {f"{mark}{number:0{width}}{mark}{each:0{width}}" for mark in "-/" for width in (1, 2)}
            full.append(insert(f"{words} {wording.word('of year')} ") + year + delete(one_of(written)))
    short = dotted if wording.ordinal_mark else either("/") | _with_padded_month(either(".")) + delete(".").ques
    full.append((DIGIT**2 @ month) + delete("/") + in_year + year)
    dated = union(*full)
    if wording.ordinal_mark:
        # 3.-7.5.2024 and 30.4.-2.5.
        start = (day + delete(".") | dotted) + DASH + wording.say("to")
        dated = start.ques + dated | start + dotted
    return dated.optimize(), short.optimize()


def _with_padded_month(date: pynini.Fst) -> pynini.Fst:
    return (DIGIT + DIGIT.ques + "." + DIGIT**2) @ date


def _named(wording: Wording, form: str) -> pynini.Fst:
    month = _written(wording, "month", full=True, short=True)
    marks = {wording.ordinal_mark, *cased(wording.words("day marks"))}
    day = numeral(form, _DAY) + delete(one_of(marks if wording.ordinal_mark else {"", *marks}))
    first = numeral(form, _DAY) + delete(one_of({"", *marks}))
    days = (first + DASH + wording.say("to") + wording.say("the day")).ques + day

    def link(name: str) -> pynini.Fst:
        return delete(one_of([" ", f" {wording.word(name)} "])) + wording.say(name)

    year = delete(",").ques + link("of year") + numeral("year", YEAR)
    the = wording.word("the day")
    article = one_of(cased([the])) + " " | insert(f"{the} ") if the else ""
    joined = (link("of month") | delete(one_of("-/")) + wording.say("of month")) + month
    if wording.ordinal_mark:
        joined |= GAP + month
    dates = [
        article + days + joined + (year | delete(one_of("-/")) + wording.say("of year") + numeral("year", YEAR)).ques
    ]
    dates.append(month + year)
    stop = delete(".")
    dotted = stop + wording.say("of month") + month + stop + wording.say("of year") + numeral("year", YEAR)
    dates.append(article + numeral(form, _DAY) + dotted)
    if wording.month_first:
        dates.append(month + " " + (first + DASH + wording.say("to")).ques + day + year.ques)
        dates.append(month + cross("-", " ") + day + cross("-", " ") + numeral("year", YEAR))
    return union(*dates).optimize()


def dates(wording: Wording) -> Iterator[Offer]:
    mark = _year_mark(wording)
    for tags, form in wording.days.items():
        full, short = _numeric(wording, form)
        yield Offer(tagged("date", tags), (full | _named(wording, form)) + mark.ques, cost=-1, may_end=True)
        is_clear = bool(wording.ordinal_mark)
        yield Offer(tagged("date short", tags), short, cost=-0.25 if is_clear else 1.5, optional=True, may_end=True)
        if is_clear:
            # More often a version, unless its neighbours say otherwise: am 7.3.85.
            yield Offer(tagged("date short", tags), short + GAP + numeral("short-year", DIGIT**2), cost=2)
    if wording.words("year marks"):
        year = numeral("year", NONZERO + DIGIT**2 + DIGIT.ques)
        yield Offer("year marked", (year + DASH + wording.say("to")).ques + year + mark, cost=0.5, may_end=True)
    for kind in ("month", "weekday"):
        any_name, short_name = (_written(wording, kind, full=full, short=True) for full in (True, False))
        yield Offer(f"{kind} range", any_name + DASH + wording.say("to") + any_name, may_end=True)
        yield Offer(kind, short_name, cost=1, optional=True, may_end=True)
