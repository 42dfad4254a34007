"""Shapes that only English has."""

from collections.abc import Iterator

from pynini import Fst, closure, cross, union

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ...common.numbers import DIGIT, NONZERO
from ...common.text.numbers import fraction, number
from ...common.text.pieces import DASH, GAP, SPACE, YEAR, between, decimal, numeral, other_than_one, whole
from ...common.text.roman import ROMAN_VALUES
from ...common.text.units import units
from ...common.text.wording import Wording

_SMALL = NONZERO + DIGIT.ques


def _price_range(wording: Wording) -> Offer:
    """$9.99-$19.99, whose cents the shared shape would read as decimals."""
    dollars = numeral("cardinal", other_than_one(NONZERO + closure(DIGIT, 0, 3))) + insert(" dollars")
    cents = cross(".", " and ") + numeral("cardinal", DIGIT**2 @ between(2, 99)) + insert(" cents")
    price = delete("$") + dollars + (delete(".00") | cents)
    return Offer("prices", price + DASH + wording.say("to") + price, cost=-1)


def _difference(wording: Wording) -> Offer:
    """3 - 2. A range would rise, and a score has cues of its own."""
    falling = one_of(f"{first} - {second}" for first in range(100) for second in range(first + 1))
    term = numeral("cardinal", DIGIT + DIGIT.ques)
    return Offer("difference", falling @ (term + delete(" - ") + wording.say("minus") + term), cost=1)


def _counted(digits: Fst, one: str, many: str) -> Fst:
    single = numeral("cardinal", digits @ one_of("1")) + insert(f" {one}")
    return single | numeral("cardinal", other_than_one(digits)) + insert(f" {many}")


def _old_money(wording: Wording) -> Iterator[Offer]:
    """£5 10s. 6d. and 500l. A part alone is one only with its stop, and may be seconds, days or liters even so."""
    amount, stop, then = _counted(whole(wording), "pound", "pounds"), delete("."), delete(",").ques + " "
    shillings = _counted(_SMALL | "0", "shilling", "shillings") + delete("s")
    halves = mapping({"½": " and a half pence", "¼": " and a quarter pence", "¾": " and three quarter pence"})
    pence = (_counted(between(0, 11), "penny", "pence") | numeral("cardinal", between(1, 11)) + halves) + delete("d")
    pounds = delete("£") + amount | amount + delete("l") + stop.ques
    both = shillings + stop.ques + then + insert("and ") + pence
    sums = (pounds + then).ques + both | pounds + then + (shillings | pence)
    yield Offer("sterling", sums + stop.ques, cost=-1, may_end=True)
    yield Offer("sterling-part", (shillings | pence | amount + delete("l")) + stop, cost=1, optional=True, may_end=True)


def _bearing() -> Offer:
    """42° 15′ 30″ N."""
    degrees = _counted(NONZERO + closure(DIGIT, 0, 2) | "0", "degree", "degrees") + delete("°")
    minutes = SPACE + GAP + _counted(between(0, 59), "minute", "minutes") + delete(one_of("'′’"))
    seconds = SPACE + GAP + _counted(between(0, 59), "second", "seconds") + delete(one_of(['"', "″", "”", "''"]))
    point = SPACE + mapping({"N": " north", "S": " south", "E": " east", "W": " west"}) + delete(".").ques
    return Offer("bearing", degrees + (minutes + seconds.ques + point.ques | point), cost=-1, may_end=True)


def _roman_in_books(wording: Wording) -> Iterator[Offer]:
    """Henry VIII's wives, and the stop that older print puts after a numeral: George III. was king, Luke xv. 11."""
    values = {written: value for written, value in ROMAN_VALUES.items() if int(value) < 90}
    of_rulers = between(1, 23)
    possessive = delete(".").ques + cross(one_of(["'s", "’s"]), "'s")
    yield Offer("roman regnal", numeral("regnal", mapping(values) @ of_rulers) + possessive, cost=2, optional=True)
    goes_on = delete(".") + (one_of(",;") | " " + closure(wording.lower, 2))
    for is_doubtful, cost in ((False, -0.5), (True, 2)):
        capitals = mapping(pair for pair in values.items() if (len(pair[0]) == 1) == is_doubtful)
        yield Offer("roman numbered", numeral("cardinal", capitals) + goes_on, cost=cost, optional=True)
        yield Offer("roman regnal", numeral("regnal", capitals @ of_rulers) + goes_on, cost=cost + 1, optional=True)
    small = mapping((written.lower(), value) for written, value in values.items())
    verse = cross(". ", " ") + numeral("cardinal", _SMALL)
    yield Offer("roman numbered small", numeral("cardinal", small) + (goes_on | verse), cost=2.5, optional=True)


def spans(wording: Wording) -> Iterator[Offer]:
    decade = union(YEAR @ (DIGIT**3 + "0"), delete("'").ques + NONZERO + "0", NONZERO + "00")
    decades = numeral("decade", decade | NONZERO + NONZERO + "0") + delete(one_of(["s", "'s", "S"]))
    first = decades | numeral("decade", YEAR @ (DIGIT**3 + "0"))
    link = DASH + wording.say("to") | cross("/", " and ")
    yield Offer("decade", (first + link).ques + decades, cost=-0.5)
    yield Offer("vague", mapping({"10s of": "tens of", "100s of": "hundreds of", "1000s of": "thousands of"}))
    pairs = numeral("cardinal", _SMALL) + insert(" ") + numeral("short-year", (DIGIT**2 - "00").optimize())
    yield Offer("paired", pairs, cost=2.5)
    # 1/7th, 3/10ths
    one = numeral("numerator", "1") + cross("/", " ") + numeral("part", _SMALL | "100" | "1000")
    several = numeral("numerator", other_than_one(_SMALL)) + cross("/", " ") + numeral("parts", _SMALL | "100")
    yield Offer("suffixed fraction", (one | several) + delete(one_of(["st", "nd", "rd", "th"]) + one_of(["", "s"])))
    # a 14-oz can. One letter is more often a label: 14-A.
    names = {
        written: unit.one
        for unit in units(wording).values()
        for written in unit.written
        if written.isalpha() and len(written) > 1
    }
    yield Offer("hyphenated measure", number(wording) + cross("-", " ") + mapping(names))
    # The mark for inches also closes a quotation, so it needs another, or a cue.
    inches = (number(wording) | fraction(wording, "half")) + delete(one_of('"″”'))
    by = delete(one_of(["x", "×", " x ", " × "])) + wording.say("by")
    yield Offer("size", (inches + by).plus + inches + insert(" inches"))
    for name in ("inch", "inches"):
        yield Offer(name, inches + insert(f" {name}"), cost=1, optional=True)
    feet = numeral("cardinal", between(2, 9)) + SPACE + delete(one_of(["ft", "ft."])) + insert(" feet")
    height = feet + " " + numeral("cardinal", between(2, 11)) + SPACE + cross(one_of(["in", "in."]), " inches")
    yield Offer("height", height, may_end=True)
    # As often a race, a screen or a flat: 5K, 4K, 221B.
    scale = mapping({"k": " thousand", "K": " thousand", "B": " billion"})
    per = cross("/", " per ") + mapping({"yr": "year", "year": "year", "mo": "month", "month": "month"})
    yield Offer("thousands", number(wording) + scale + per.ques, cost=1, optional=True)
    # A whole number before L is as often a size or a seat.
    yield Offer("measure", decimal(wording, None) + cross("L", " liters"))
    out_of = cross("/", " out of ") + numeral("cardinal", one_of(["5", "10", "100"]))
    yield Offer("rating", number(wording) + out_of, cost=1)
    states = mapping((row[:2], row[3:]) for row in wording.words("states"))
    plus_four = cross("-", ", ") + numeral("digits", DIGIT**4)
    yield Offer("postcode", states + " " + numeral("digits", DIGIT**5) + plus_four.ques)
    yield Offer("short-year", delete(one_of("'’")) + numeral("short-year", "0" + NONZERO))
    # 2d and 23d, as older books write them.
    old_ordinal = numeral("ordinal", (NONZERO - "1").ques + one_of("23")) + delete("d")
    yield Offer("old-ordinal", old_ordinal, cost=1, optional=True)
    yield from _old_money(wording)
    yield from _roman_in_books(wording)
    yield _bearing()
    yield _price_range(wording)
    yield _difference(wording)
