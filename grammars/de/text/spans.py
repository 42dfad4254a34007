"""The shapes that only German has."""

from collections.abc import Iterator

from pynini import Fst, closure, cross, union

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ...common.numbers import DIGIT, NONZERO
from ...common.text.dates import calendar
from ...common.text.numbers import number
from ...common.text.pieces import DASH, SPACE, YEAR, between, capitalised, decimal, numeral, other_than_one, whole
from ...common.text.units import units
from ...common.text.wording import Wording
from .numbers import ENDINGS

_IN_COMPOUNDS = ("hour", "minute", "liter", "milliliter", "meter", "kilometer", "gram", "kilogram", "volt", "watt")


def _adjectives(wording: Wording) -> Iterator[Offer]:
    """die sog. Ampel, im 2. dt. Staat."""
    rows = [(form, stem) for forms, stem in wording.data.rows("abbreviated_adjectives") for form in forms.split("|")]
    stems = mapping({capitalised(form): capitalised(stem) for form, stem in rows} | dict(rows))
    yield Offer("abbreviation adjective", stems, cost=-1.5, optional=True)
    for tags, form in {**wording.ordinals, "strong-plural": "ordinal-e"}.items():
        yield Offer(
            f"abbreviation adjective {tags}", stems + insert(form.removeprefix("ordinal-")), cost=-0.5, optional=True
        )


def _amounts(wording: Wording) -> Iterator[Offer]:
    named = units(wording)
    in_compounds = {each: named[name].many for name in _IN_COMPOUNDS for each in named[name].written if each.isalpha()}
    yield Offer("compound", number(wording, "stem") + "-" + mapping(in_compounds | {"€": "Euro"}) + "-")
    best = cross("/", " von ") + numeral("cardinal", one_of(["5", "10", "100"]))
    rated = one_of([" Sterne", " Sternen", " Punkte", " Punkten"])
    yield Offer("rating", decimal(wording) + best | numeral("cardinal", between(0, 100)) + best + rated)


def _times(wording: Wording) -> Iterator[Offer]:
    yield Offer("time", cross("1", "ein") + " Uhr", cost=-1)
    yield Offer("time dotted", numeral("hour", between(0, 24)) + SPACE + delete("h"), cost=1.5)
    sixty = numeral("cardinal", DIGIT**2 @ between(0, 59))
    for name in ("hour", "minute"):
        unit = units(wording)[name]
        count = cross("1", f"eine {unit.one}") | numeral("cardinal", other_than_one(between(0, 99))) + insert(
            f" {unit.many}"
        )
        written = delete(one_of([f" {unit.many}", *(each for each in unit.written if each.strip() != "h")]))
        hundredths = delete(",") + wording.say("decimal") + numeral("decimals", closure(DIGIT, 1, 3))
        rest = closure(cross(":", " ") + sixty, 1, 2) + hundredths.ques
        yield Offer("duration", count + rest + written, may_end=True)
    # Without Uhr, two quarter hours are still times: von 8.00 bis 16.30.
    minutes = delete("00") | insert(" ") + numeral("minutes", one_of(["15", "30", "45"]))
    quarter = numeral("hour", between(0, 24)) + delete(".") + minutes
    yield Offer("time quarters", quarter + " bis " + quarter, optional=True, cost=-1)


def _elapsed(wording: Wording) -> Iterator[Offer]:
    """The dative of short durations: vor 3d, seit 1d 4h."""

    def counted(name: str, one: str, letters: list[str]) -> Fst:
        unit = units(wording)[name]
        several = numeral("cardinal", other_than_one(between(0, 99))) + insert(f" {unit.name('dative')}")
        return (cross("1", f"{one} {unit.one}") | several) + delete(one_of(letters))

    days, hours = counted("day", "einem", ["d"]), counted("hour", "einer", ["h"])
    minutes, then = counted("minute", "einer", ["m", "min"]), SPACE + insert(" ")
    yield Offer(
        "elapsed dative", days | cross("1m", "einer Minute") | cross("1s", "einer Sekunde"), cost=1.5, optional=True
    )
    yield Offer("duration dative", days + then + hours + (then + minutes).ques | hours + then + minutes, cost=3.5)


def _weekdays(wording: Wording) -> Iterator[Offer]:
    """In a row, short weekdays need no cue: Mo, Mi und Fr; Sa/So."""
    rows = calendar(wording, "weekday")
    day = mapping((short + stop, name) for name, shorts in rows for short in shorts for stop in ("", "."))
    both = cross(one_of(["/", " / ", "+", " + ", " & ", " u. "]), " und ")
    yield Offer("weekdays", day + ((one_of([", ", " und ", " oder ", " bis "]) | both) + day).plus, may_end=True)


def _passages(wording: Wording) -> Iterator[Offer]:
    """A comma parts chapter and verse: Psalm 23,1 and 1. Kor 13,4-7."""
    count = numeral("cardinal", between(1, 176))
    verse = count + cross(",", " ") + count
    to = DASH + wording.say("to")
    yield Offer("passage", verse + (to + (count | verse)).ques, cost=2)

    def books(row: str, *, in_full: bool) -> Fst:
        names = dict(each.split() for each in wording.words(row))
        short = {each + stop: name for each, name in names.items() for stop in ("", ".")}
        return mapping(short | {name: name for name in names.values() if in_full})

    numbered = numeral("ordinal-er", one_of("12345")) + delete(".").ques + SPACE + insert(" ")
    book = books("scriptures", in_full=False) | numbered + books("numbered scriptures", in_full=True)
    yield Offer("cited", book + " " + count + cross(one_of([",", ":"]), " ") + count + (to + count).ques)


def _ordinals(wording: Wording) -> Iterator[Offer]:
    """3ten and 2tens, the number of an item in a list, and a place in a race."""
    ordinal = numeral("ordinal-e", whole(wording)) + delete("-").ques + delete(one_of(["te", "ste"]))
    yield Offer("suffixed declined", ordinal + one_of([*"nrsm", "ns"]))
    item = numeral("ordinal-e", one_of(map(str, range(1, 21)))) + cross(".", "ns")
    yield Offer("listing", item, cost=4, optional=True)
    # With no noun, it agrees with the subject: sie kam als 2. an.
    for tags, form, cost in (("marked placed", "ordinal-er", 2), ("marked placed she", "ordinal-e", 2.5)):
        yield Offer(tags, numeral(form, NONZERO + DIGIT.ques) + delete("."), cost=cost, optional=True, may_end=True)


def _derived(wording: Wording) -> Iterator[Offer]:
    """Words that start with a numeral."""
    digits, lower = whole(wording), wording.lower
    stem, hyphen = numeral("stem", digits), delete("-")
    first = (stem + DASH + insert("- bis ")).ques
    times = SPACE + cross(one_of("x×"), "mal")
    yield Offer("times", (stem + DASH + wording.say("to")).ques + stem + times)

    # 18-jährig, 3fach, 100%ig, die 18-Jährigen.
    declined = one_of(["", *ENDINGS])
    small = mapping((upper, letter) for letter, upper in wording.capitals.items())
    suffix = union(
        hyphen.ques + (lower.plus + one_of(["ig", "lich"]) | "fach") + declined,
        hyphen.ques + "mal",
        hyphen + small + one_of(["ährig", "ach"]) + declined,
        hyphen.ques + cross("%", "prozent") + hyphen.ques + "ig" + declined,
    )
    yield Offer("derived", first + stem + suffix.optimize())

    # 80er, 1990ern, 1er.
    year = numeral("year", YEAR)
    named = year | numeral("cardinal", (NONZERO + DIGIT.star - YEAR).optimize())
    decade = delete("'").ques + named + hyphen.ques + one_of(["er", "ern", "ers"])
    yield Offer("decade", decade)
    # 1920er-30er, 70er/80er, 1960/70er.
    tens = numeral("year", YEAR @ (DIGIT**3 + "0")) | numeral("cardinal", NONZERO + "0")
    link = DASH + wording.say("to") | delete("/") + wording.say("and")
    yield Offer("decade", tens + (insert("er") | "er") + link + tens + one_of(["er", "ern"]))

    yield Offer("compound", cross("1", "Ein") + "-" + wording.upper + lower + lower.plus)


def spans(wording: Wording) -> Iterator[Offer]:
    for shape in (_derived, _adjectives, _amounts, _times, _elapsed, _weekdays, _passages, _ordinals):
        yield from shape(wording)
    yield Offer("postcode", numeral("digits", (DIGIT**5 - (DIGIT**3 + "00")).optimize()), cost=1.25)
    yield Offer("whole", one_of(wording.data.words("initialisms", "mixed")))
    to = DASH + wording.say("to") | one_of([" bis ", " oder "])
    yield Offer("rough", cross("1", "ein") + to + numeral("cardinal", one_of("2345")), cost=1, optional=True)
