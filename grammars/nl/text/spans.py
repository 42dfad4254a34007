"""The shapes that only Dutch has."""

from collections.abc import Iterator

from pynini import closure, cross, union

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ...common.numbers import DIGIT, NONZERO, inputs
from ...common.text.numbers import number
from ...common.text.pieces import (
    DASH,
    GAP,
    SPACE,
    YEAR,
    between,
    cased,
    first_of,
    in_any_case,
    lowered,
    numeral,
    spaced_capitals,
    whole,
)
from ...common.text.roman import ROMAN_VALUES
from ...common.text.units import units
from ...common.text.wording import Wording
from ..letters import DATA
from .initialisms import INITIALISM, SPELL, last_name
from .numbers import PARTED

_ROMAN = {written: value for written, value in ROMAN_VALUES.items() if int(value) < 40}
_DIVISIONS = cased(["hoofdstuk", "deel", "boek", "bedrijf", "toneel", "afdeling"])
_HIGHEST_SCORE = 40
_HALF = delete(one_of(["½", " ½", " 1/2"]))


def _halves(wording: Wording) -> Iterator[Offer]:
    """Anderhalf and tweeënhalf are adjectives: they agree with a noun, which stays singular."""
    count = NONZERO + DIGIT.ques
    neuter, common = (numeral(form, count) + _HALF for form in ("and-a-half", "and-a-half-common"))
    # The article of een 1/2 uur is said once.
    article = one_of(["een", "Een"]) + _HALF
    neuter, common = neuter | article + insert(" half"), common | article + insert(" halve")
    yield Offer("halves", neuter, cost=-1)
    yield Offer("halves common", common, cost=0.25)
    for amount, is_neuter in ((neuter, True), (common, False)):
        same = (unit for unit in units(wording).values() if (unit.gender == "neuter") == is_neuter)
        names = mapping((written, f" {unit.one}") for unit in same for written in unit.written)
        yield Offer("halves measure", amount + names, cost=-1, may_end=True)


def _addresses(wording: Wording) -> Iterator[Offer]:
    """1234 AB is said in pairs, unless its letters are a unit and no town follows."""
    pairs = numeral("short-year", NONZERO + DIGIT) + GAP + numeral("short-year", DIGIT**2)
    digits = first_of(numeral("cardinal", NONZERO + DIGIT + "00"), pairs)
    symbols = one_of(written.strip() for unit in units(wording).values() for written in unit.written)
    two = (wording.upper**2).optimize()
    for letters, cost in ((two - symbols, 0.5), (two @ symbols, 1.25)):
        yield Offer("postcode", digits + SPACE + GAP + letters @ spaced_capitals(wording), cost=cost, optional=True)
    pause = cross(one_of(" -"), ", ")
    abroad = numeral("digits", "00" + DIGIT**2) + pause + numeral("digits", DIGIT)
    yield Offer("telephone", abroad + closure(pause + numeral("digits", closure(DIGIT, 2, 8)), 1, 4))


def _products(wording: Wording) -> Iterator[Offer]:
    """The x of a size is bij, but that of a sum, a relay or a multipack is keer."""
    times = SPACE + delete(one_of("x×")) + SPACE + wording.say("×")
    plain = number(wording)
    yield Offer("product", (plain + times).plus + plain + SPACE + delete("=") + wording.say("="))
    yield Offer("difference", plain + " min " + plain + (" is" | SPACE + delete("=") + wording.say("=")))
    divided = SPACE + delete(one_of(":/")) + SPACE + wording.say("÷")
    yield Offer("quotient", plain + divided + plain + SPACE + delete("=") + wording.say("="))
    packed = (unit for unit in units(wording).values() if unit.many.endswith(("gram", "liter", "minuten", "seconden")))
    names = mapping((written, f" {unit.many}") for unit in packed for written in unit.written)
    yield Offer("product", numeral("cardinal", NONZERO + DIGIT.ques) + times + plain + names, cost=-1, may_end=True)
    relay = numeral("cardinal", NONZERO) + times + numeral("cardinal", one_of("1248") + "00")
    yield Offer("product", relay + cross(one_of(["m", " m"]), " meter").ques, cost=-1)


def _scores(wording: Wording) -> Iterator[Offer]:
    """A range rises, so two small numbers that do not are a score."""
    pairs = one_of(f"{home}-{away}" for home in range(_HIGHEST_SCORE) for away in range(home + 1))
    written = inputs((DIGIT.plus + DASH + insert("-") + DIGIT.plus) @ pairs)
    count = numeral("cardinal", DIGIT.plus)
    yield Offer("score", count + DASH + GAP + count, spans=written, cost=-0.5)
    scale = numeral("cardinal", NONZERO + DIGIT.ques) + delete(":") + wording.say("ratio")
    yield Offer("ratio", scale + numeral("cardinal", whole(wording)), cost=1.5)
    lap = numeral("cardinal", DIGIT) + delete(":") + GAP + numeral("short-year", DIGIT**2) + delete(one_of(".,"))
    yield Offer("lap", lap + wording.say("decimal") + numeral("decimals", closure(DIGIT, 1, 3)))


def _periods(wording: Wording) -> Iterator[Offer]:
    short = numeral("short-year", DIGIT**2)
    clipped = delete("'") + short
    yield Offer("clipped-year", clipped + (DASH + GAP + (clipped | short)).ques, optional=True)
    yield Offer("year range", numeral("year", YEAR) + DASH + wording.say("to") + one_of(["heden", "nu"]))
    decade = numeral("year", YEAR @ (DIGIT**3 + "0"))
    plural, to = delete(one_of(["s", "'s"])), DASH + wording.say("to")
    last = decade | delete("'").ques + numeral("cardinal", NONZERO + "0")
    yield Offer("decade", insert("jaren ") + decade + (plural.ques + to + last).ques + plural)
    tens = numeral("cardinal", NONZERO + "0")
    yield Offer("age", tens + delete(one_of("-'")).ques + one_of(["er", "ers"]))
    yield Offer("age", numeral("cardinal", NONZERO + DIGIT) + cross("+'", " pluss") + one_of(["er", "ers"]))
    clock = (
        numeral("hour", between(0, 24))
        + delete("u")
        + (delete("00") | GAP + numeral("cardinal", DIGIT**2 @ between(1, 59))).ques
    )
    yield Offer("hours", clock + DASH + wording.say("to") + clock)
    # Decimals take a comma, so a stop before a round number of minutes makes a time.
    minutes = delete("00") | GAP + numeral("minutes", one_of(["15", "30", "45"]))
    yield Offer("time round", numeral("hour", between(1, 23)) + delete(".") + minutes, cost=-0.25)


def _lengths_of_time(wording: Wording) -> Iterator[Offer]:
    minutes = cross("1", "één minuut") | numeral("cardinal", between(2, 99)) + insert(" minuten")
    seconds = delete("00") | GAP + numeral("cardinal", DIGIT**2 @ between(1, 59))
    unit = delete(one_of([" minuten", " minuut", " min", " min."]))
    yield Offer("duration", minutes + delete(":") + seconds + unit, cost=-1, may_end=True)
    # A bare s is no unit in general, for the sake of the 80s and the iPhone 6s.
    several = (inputs(number(wording)) - ("1" | YEAR).optimize()) @ number(wording)
    amount = cross("1", "één seconde") | several + insert(" seconden")
    yield Offer("seconds", amount + SPACE + delete("s"), cost=0.5, optional=True)


def _ordinals() -> Iterator[Offer]:
    """De XIXe eeuw, and the heading II. Deel. Ie, Xe and Ide are no numerals."""
    long = mapping(pair for pair in _ROMAN.items() if len(pair[0]) > 1)
    suffixed = long + delete(one_of(["e", "de", "ste"])) | mapping({"Iste": "1", "Vde": "5", "Xde": "10"})
    yield Offer("century", numeral("ordinal", suffixed), cost=-1)
    heading = numeral("ordinal", mapping(_ROMAN)) + delete(".") + " " + one_of(_DIVISIONS)
    yield Offer("division", heading, cost=1, optional=True)


def _in_capitals() -> Iterator[Offer]:
    """In a line of capitals, 3E is no seat and BLZ. no initialism. Two letters with stops may still be initials."""
    said = {
        form.upper(): words
        for forms, words, kind in DATA.rows("abbreviations")
        if kind in ("anywhere", "anywhere leading", "closing")
        for form in forms.replace("?", "").split("|")
        if form.endswith(".") and (form.count(".") != 2 or form == "o.a.")
    }
    yield Offer("shouted", mapping(said), cost=1, optional=True, may_end=True)
    yield Offer("shouted", numeral("ordinal", NONZERO + DIGIT.ques) + delete("E"), cost=1, optional=True)


def _goods(wording: Wording) -> Iterator[Offer]:
    yield Offer("whole-price", number(wording) + cross(one_of([",-", ",--", ",–", ",="]), " euro"), cost=1)
    yield Offer("screen", number(wording) + cross(one_of(['"', "”", "''"]), " inch"), cost=1, optional=True)
    stars = numeral("cardinal", DIGIT) + delete(one_of(".,")) + wording.say("decimal") + numeral("cardinal", DIGIT)
    yield Offer("rating", stars + delete("/") + wording.say("ratio") + numeral("cardinal", one_of(["5", "10"])))
    mark = numeral("cardinal", between(1, 10)) + delete("/") + wording.say("ratio")
    yield Offer("mark", mark + numeral("cardinal", one_of(["5", "10"])), cost=1, optional=True)
    yield Offer("diminutive", numeral("cardinal", one_of("234")) + delete("'") + one_of(["tje", "tjes"]))
    # The space in iPhone 15 128 GB parts no thousands.
    memory = numeral("cardinal", one_of(["128", "256", "512"])) + SPACE + cross("GB", " gigabyte")
    yield Offer("model", numeral("cardinal", NONZERO + closure(DIGIT, 0, 2)) + " " + memory, cost=-1)


def spans(wording: Wording) -> Iterator[Offer]:
    for shape in (_halves, _products, _scores, _periods, _lengths_of_time, _goods, _addresses):
        yield from shape(wording)
    yield from _ordinals()
    yield from _in_capitals()
    # IJ is one letter, so its second capital starts no new word.
    yield Offer("whole", "IJ" + (wording.lower | "'").plus, cost=-1)


def sounds(wording: Wording) -> Iterator[Offer]:
    yield Offer("numeral", (wording.upper.ques + wording.lower.plus) @ in_any_case(wording, PARTED))
    capitals = (closure(wording.upper, 2) @ lowered(wording)).optimize()
    small = mapping((form, word) for word in DATA.words("capitals", "small") for form in (word, word.title()))
    names = (SPELL.fst + GAP).plus
    endings = {"'er": "ər", "'ers": "ərs", "'en": "ən", "'je": "jə", "'jes": "jəs", "'tje": "tjə", "'tjes": "tjəs"}
    members = union(*(names + last_name(said) + delete(ending) for ending, said in endings.items())).optimize()
    ending = one_of(endings)
    yield Offer("initialism", (capitals + ending) @ members, spans=inputs(capitals @ INITIALISM.fst) + ending)
    inflected = (small + ending) @ members | small @ (names + last_name("s")) + delete("'s")
    yield Offer("small-initialism", small @ (names + SPELL.fst) | inflected)
