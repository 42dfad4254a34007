"""The shapes that only Dutch has."""

from collections.abc import Iterator

from pynini import closure, cross, union

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ...common.numbers import DIGIT, NONZERO, inputs, numbered
from ...common.text.numbers import number
from ...common.text.pieces import DASH, GAP, SPACE, in_any_case, lowered, numeral, spaced_capitals
from ...common.text.units import units
from ...common.text.wording import Wording
from ..letters import DATA
from .initialisms import INITIALISM, SPELL, last_name
from .numbers import PARTED

_CENTURIES = "II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX XXI"
_HALF = delete(one_of(["½", " ½", " 1/2"]))


def _halves(wording: Wording) -> Iterator[Offer]:
    """Anderhalf and tweeënhalf are adjectives: they agree with a noun, which stays singular."""
    count = NONZERO + DIGIT.ques
    neuter, common = (numeral(form, count) + _HALF for form in ("and-a-half", "and-a-half-common"))
    yield Offer("halves", neuter, cost=-1)
    yield Offer("halves common", common, cost=0.25)
    for amount, is_neuter in ((neuter, True), (common, False)):
        same = (unit for unit in units(wording).values() if (unit.gender == "neuter") == is_neuter)
        names = mapping((written, f" {unit.one}") for unit in same for written in unit.written)
        yield Offer("halves measure", amount + names, cost=-1, may_end=True)


def _postcode(wording: Wording) -> Offer:
    """1234 AB is said in pairs."""
    pairs = numeral("short-year", NONZERO + DIGIT) + GAP + numeral("short-year", DIGIT**2)
    capitals = wording.upper**2 @ spaced_capitals(wording)
    return Offer("postcode", pairs + SPACE + GAP + capitals, cost=0.5, optional=True)


def _products(wording: Wording) -> Iterator[Offer]:
    """The x of a size is bij, but that of a sum, a relay or a multipack is keer."""
    times = SPACE + delete(one_of("x×")) + SPACE + wording.say("×")
    plain = number(wording)
    yield Offer("product", (plain + times).plus + plain + SPACE + delete("=") + wording.say("="))
    yield Offer("difference", plain + " min " + plain + (" is" | SPACE + delete("=") + wording.say("=")))
    packed = (unit for unit in units(wording).values() if unit.many.endswith(("gram", "liter", "minuten", "seconden")))
    names = mapping((written, f" {unit.many}") for unit in packed for written in unit.written)
    yield Offer("product", numeral("cardinal", NONZERO + DIGIT.ques) + times + plain + names, cost=-1, may_end=True)
    relay = numeral("cardinal", NONZERO) + times + numeral("cardinal", one_of("1248") + "00")
    yield Offer("product", relay + cross(one_of(["m", " m"]), " meter").ques, cost=-1)


def spans(wording: Wording) -> Iterator[Offer]:
    yield from _halves(wording)
    yield from _products(wording)
    yield _postcode(wording)
    year = delete("'") + numeral("short-year", DIGIT**2)
    yield Offer("clipped-year", year + (DASH + GAP + (year | numeral("short-year", DIGIT**2))).ques, optional=True)
    # A range rises.
    level = mapping(
        (f"{home}-{away}", f"{{cardinal {home}}} {{cardinal {away}}}") for home in range(10) for away in range(home + 1)
    )
    yield Offer("score", (DIGIT + cross(one_of(["-", "–"]), "-") + DIGIT) @ level, cost=-0.5)
    count = numeral("cardinal", NONZERO + closure(DIGIT, 0, 5))
    yield Offer("ratio", count + delete(one_of([":", " : "])) + wording.say("ratio") + number(wording), cost=1.5)
    yield Offer("whole-price", number(wording) + delete(one_of([",-", ",--", ",–", ",="])) + insert(" euro"), cost=1)
    yield Offer("age", count + cross("+'", " plus") + (insert("s") + one_of(["er", "ers"])))
    century = numbered(_CENTURIES, start=2).invert()
    yield Offer(
        "century", numeral("ordinal", closure(wording.upper, 2) @ century) + delete(one_of(["e", "de", "ste"])), cost=-1
    )
    # IJ is one letter, so its second capital starts no new word.
    yield Offer("whole", "IJ" + (wording.lower | "'").plus, cost=-1)


def sounds(wording: Wording) -> Iterator[Offer]:
    yield Offer("numeral", (wording.upper.ques + wording.lower.plus) @ in_any_case(wording, PARTED))
    capitals = (closure(wording.upper, 2) @ lowered(wording)).optimize()
    small = mapping((form, word) for word in DATA.words("capitals", "small") for form in (word, word.title()))
    names = (SPELL.fst + GAP).plus
    endings = {"'er": "ər", "'ers": "ərs", "'en": "ən", "'tje": "tjə", "'tjes": "tjəs"}
    members = union(*(names + last_name(said) + delete(ending) for ending, said in endings.items())).optimize()
    ending = one_of(endings)
    yield Offer("initialism", (capitals + ending) @ members, spans=inputs(capitals @ INITIALISM.fst) + ending)
    inflected = (small + ending) @ members | small @ (names + last_name("s")) + delete("'s")
    yield Offer("small-initialism", small @ (names + SPELL.fst) | inflected)
