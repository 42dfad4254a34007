"""The shapes that only German has."""

from collections.abc import Iterator

from pynini import cross, union

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ...common.numbers import DIGIT, NONZERO
from ...common.text.pieces import DASH, SPACE, YEAR, capitalised, numeral, whole
from ...common.text.wording import Wording
from .numbers import ENDINGS


def _adjectives(wording: Wording) -> Iterator[Offer]:
    """die sog. Ampel, im 2. dt. Staat."""
    rows = [(form, stem) for forms, stem in wording.data.rows("abbreviated_adjectives") for form in forms.split("|")]
    stems = mapping({capitalised(form): capitalised(stem) for form, stem in rows} | dict(rows))
    yield Offer("abbreviation", stems, may_end=True)
    for tags, form in {**wording.ordinals, "strong-plural": "ordinal-e"}.items():
        yield Offer(f"abbreviation {tags}", stems + insert(form.removeprefix("ordinal-")), cost=1)


def spans(wording: Wording) -> Iterator[Offer]:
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

    # 3ten, 20ster, 2tens.
    ordinal = numeral("ordinal-e", digits) + hyphen.ques + delete(one_of(["te", "ste"]))
    yield Offer("suffixed declined", ordinal + one_of([*"nrsm", "ns"]))

    # 80er, 1990ern, 1er.
    year = numeral("year", YEAR)
    named = year | numeral("cardinal", (NONZERO + DIGIT.star - YEAR).optimize())
    yield Offer("decade", delete("'").ques + named + hyphen.ques + one_of(["er", "ern", "ers"]))

    yield Offer("postcode", numeral("digits", (DIGIT**5 - (DIGIT**3 + "00")).optimize()), cost=1.25)
    yield Offer("whole", one_of(wording.data.words("initialisms", "mixed")))
    yield from _adjectives(wording)

    noun = wording.upper + lower + lower.plus
    yield Offer("compound", cross("1", "Ein") + "-" + noun)
    yield Offer("time", cross("1", "ein") + " Uhr", cost=-1)
    upper_end = numeral("cardinal", one_of("2345"))
    yield Offer(
        "rough",
        cross("1", "ein") + (DASH + wording.say("to") | one_of([" bis ", " oder "])) + upper_end,
        cost=1,
        optional=True,
    )
