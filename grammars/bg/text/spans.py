"""The shapes that only Bulgarian has."""

from collections.abc import Iterator

import pynini
from pynini import closure, cross, union

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ...common.numbers import DIGIT, NONZERO, otherwise
from ...common.text.dates import calendar
from ...common.text.numbers import fraction
from ...common.text.pieces import DASH, SPACE, YEAR, between, cased, decimal, numeral, other_than_one, whole
from ...common.text.roman import ROMAN_VALUES
from ...common.text.wording import Wording
from ..letters import CONSONANTS, PLAIN_VOWELS

_LETTER = one_of(PLAIN_VOWELS + CONSONANTS)
_HYPHEN = delete(one_of("-‑–"))
_SHORT = (NONZERO + closure(DIGIT, 0, 2)).optimize()
# The adjectives that a numeral is the first part of: 5-годишен, 2-стаен.
_COUNTING_STEMS = (
    "годиш месеч седмич днев часов минут секунд веков ста етаж мест член крат процент метров километров сантиметров "
    "милиметров литров тон килограмов грамов инчов степен звезд цифр бал битов точков хиляд милион милиард лент ядр "
    "цилиндров скорост странич сериен серийн том посоч фаз пласт сло кара градус мегапиксел фунтов"
)
_HIGHEST_SCORE = 50
_VITAMINS = {"A": "А", "B": "Б", "C": "Ц", "D": "Д", "E": "Е", "K": "К", "В": "Б", "С": "Ц"}


def _endings(wording: Wording) -> Iterator[Offer]:
    """People type as much of the ending as they like: 3-та, 3-тата, 3-ата."""
    digits = (closure(DIGIT, 1, 4) @ whole(wording)).optimize()
    consonants = one_of(["", "в", "р", "т", "м", "н", "тн"])
    definite = one_of(["ия", "ият", "ата", "ото", "ите"])
    # Without the hyphen, 5а is a class or a house.
    ordinal = _HYPHEN + delete(consonants) + (definite | one_of("ао")) | cross("-н", "") + "и"
    ordinal |= delete(one_of("вртм")) + (definite | one_of("ао"))
    people = mapping({"2": "двама", "3": "трима", "4": "четирима"}) + _HYPHEN.ques + delete("ма")
    people |= mapping({"5": "петима", "6": "шестима"}) + _HYPHEN.ques + delete(one_of(["ма", "има", "тима"]))
    special = people + pynini.accep("та").ques | mapping({"2-та": "двата", "1000-те": "хилядата"})
    rough = numeral("cardinal", NONZERO + "0" | "15") + _HYPHEN + delete("т").ques + "ина"
    yield Offer(
        "suffixed",
        union(numeral("stem", digits) + ordinal, numeral("cardinal", digits) + _HYPHEN.ques + "те", rough),
        cost=-1,
    )
    # Apart, since the task `number` would hold the long numerals once more.
    yield Offer("suffixed long", numeral("stem", whole(wording)) + ordinal)
    roman = mapping({written: value for written, value in ROMAN_VALUES.items() if int(value) < 40})
    masculine = numeral("day", roman) + delete(one_of(["-ви", "-ри", "-ти", "-ми"]))
    yield Offer("suffixed long", masculine | numeral("stem", roman) + (("-" + _LETTER.plus) @ ordinal))
    yield Offer("suffixed personal", special, cost=-1.5)


def _compounds(wording: Wording) -> Offer:
    adjective = one_of(_COUNTING_STEMS.split()) + _LETTER.plus
    joined = mapping({"1": "едно", "2": "дву"}) | numeral("cardinal", one_of("3456789") | "10" | "100")
    # A long compound would have a guessed stress, and its numeral none.
    first = otherwise(joined, numeral("cardinal", whole(wording)) + insert(" "))
    start = numeral("cardinal", _SHORT) + _HYPHEN + wording.say("to")
    return Offer("compound", start.ques + first + _HYPHEN + adjective)


def _doubtful_units(wording: Wording) -> Iterator[Offer]:
    """Г. is a year, years of age or grams, гр. grams or a town, and т. tons or points."""
    to = DASH + wording.say("to")

    def counted(gender: str, one: str, many: str) -> pynini.Fst:
        digits = closure(DIGIT, 1, 4) @ whole(wording)
        several = numeral(gender, other_than_one(digits)) | decimal(wording)
        ranged = numeral("cardinal", digits) + to + numeral(gender, digits)
        return (numeral(gender, "1") + insert(f" {one}") | (several | ranged) + insert(f" {many}")) + SPACE

    years = delete(one_of(["г.", "год."]))
    yield Offer("age", counted("feminine", "година", "години") + years, cost=1.5, may_end=True)
    yield Offer("grams", counted("masculine", "грам", "грама") + delete("г."), cost=1.5, may_end=True)
    yield Offer("points", counted("feminine", "точка", "точки") + delete("т."), cost=1, may_end=True)
    ancient = numeral("year", NONZERO + DIGIT.ques) + SPACE + years + wording.say("year")
    yield Offer("ancient", ancient, cost=3, may_end=True)
    yield Offer("town", numeral("cardinal", NONZERO + closure(DIGIT, 0, 3)) + cross(" гр.", " град"), cost=1)


def _roman_date(wording: Wording) -> Offer:
    """1.V.1990 г."""
    names = {str(place): f" {name} " for place, (name, _) in enumerate(calendar(wording, "month"), 1)}
    month = mapping(ROMAN_VALUES) @ mapping(names)
    stop = delete(".") + SPACE
    mark = SPACE + delete(one_of(wording.words("year marks"))) + wording.say("year")
    date = numeral("day", between(1, 31)) + stop + month + stop + numeral("year", YEAR) + mark.ques
    return Offer("date", date, cost=-1, may_end=True)


def spans(wording: Wording) -> Iterator[Offer]:
    yield from _endings(wording)
    yield _compounds(wording)
    yield from _doubtful_units(wording)
    century = numeral("day", between(1, 21))
    centuries = (century + DASH + wording.say("to")).ques + century + SPACE + cross("в.", " век")
    yield Offer("ranked", centuries | numeral("day", between(1, 12)) + cross(" кл.", " клас"), may_end=True)
    for tags, form in wording.ordinals.items():
        yield Offer(f"placed {tags}", numeral(form, between(1, 99)) + delete("."), cost=3.5, optional=True)
    yield _roman_date(wording)
    for tags, form in wording.counts.items():
        yield Offer(f"count {tags}", fraction(wording, "", mixed=True, form=form), cost=0.5)
    # The prepositions are doubled before their own sound, which digits hide: със 7, във 2-ри.
    for tag, letter in (("before-s", "с"), ("before-v", "в")):
        doubled = {each: f"{each}ъ{letter}" for each in cased([letter])}
        yield Offer(tag, mapping(doubled), cost=4.5, optional=True)
    # No range falls.
    low = (f"{high}-{each}" for high in range(_HIGHEST_SCORE) for each in range(high + 1))
    falling = (DIGIT.plus + cross(one_of("-–"), "-") + DIGIT.plus) @ one_of(low)
    score = numeral("cardinal", DIGIT.plus) + delete("-") + wording.say("score") + numeral("cardinal", DIGIT.plus)
    yield Offer("score falling", falling @ score, cost=-1)
    # Translations keep the English commas, and no fraction has these shapes.
    groups = _SHORT + (delete(",") + "000" | closure(delete(",") + DIGIT**3, 2))
    yield Offer("thousands", numeral("cardinal", groups), cost=-0.25)
    yield Offer("vitamin", one_of(cased(["витамин"])) + " " + mapping(_VITAMINS))
