"""The shapes that only German has."""

from collections.abc import Iterator

from pynini import closure, cross, union

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ...common.numbers import DIGIT, NONZERO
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
        written = delete(one_of(each for each in unit.written if each.strip() != "h"))
        yield Offer("duration", count + closure(cross(":", " ") + sixty, 1, 2) + written, may_end=True)


def _ordinals(wording: Wording) -> Iterator[Offer]:
    """3ten and 2tens, and the number of an item in a list."""
    ordinal = numeral("ordinal-e", whole(wording)) + delete("-").ques + delete(one_of(["te", "ste"]))
    yield Offer("suffixed declined", ordinal + one_of([*"nrsm", "ns"]))
    item = numeral("ordinal-e", one_of(map(str, range(1, 21)))) + cross(".", "ns")
    yield Offer("listing", item, cost=4, optional=True)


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
    yield Offer("decade", delete("'").ques + named + hyphen.ques + one_of(["er", "ern", "ers"]))

    yield Offer("compound", cross("1", "Ein") + "-" + wording.upper + lower + lower.plus)


def spans(wording: Wording) -> Iterator[Offer]:
    for shape in (_derived, _adjectives, _amounts, _times, _ordinals):
        yield from shape(wording)
    yield Offer("postcode", numeral("digits", (DIGIT**5 - (DIGIT**3 + "00")).optimize()), cost=1.25)
    yield Offer("whole", one_of(wording.data.words("initialisms", "mixed")))
    to = DASH + wording.say("to") | one_of([" bis ", " oder "])
    yield Offer("rough", cross("1", "ein") + to + numeral("cardinal", one_of("2345")), cost=1, optional=True)
