"""The shapes that only Bulgarian has."""

from collections.abc import Iterator

import pynini
from pynini import closure, cross, union

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ...common.numbers import DIGIT, NONZERO, otherwise
from ...common.text.dates import calendar
from ...common.text.numbers import fraction, number
from ...common.text.pieces import (
    DASH,
    GAP,
    SPACE,
    YEAR,
    between,
    cased,
    decimal,
    numeral,
    other_than_one,
    tagged,
    whole,
)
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
    "цилиндров скорост странич сериен серийн том посоч фаз пласт сло кара градус мегапиксел фунтов "
    "волтов ватов киловатов мегаватов гигабайтов нанометров каратов кубиков квадратов декаров левов доларов "
    "еврови футов врат канал ъгъл колес мотор мачов"
)
_HIGHEST_SCORE = 50
# After other numbers, В is more often a class or a house.
_VOLTAGES = ("110", "220", "230", "240", "380", "400")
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
    decade = closure(DIGIT, 1, 3) + "0"
    start = numeral("cardinal", decade) + _HYPHEN.ques + delete("те").ques + insert("те") + DASH + wording.say("to")
    yield Offer("suffixed decades", start + numeral("cardinal", decade) + _HYPHEN.ques + "те", cost=-1)
    yield Offer("suffixed decades", cross("2000", "двехилядни") + _HYPHEN.ques + "те", cost=-1.5)
    yield Offer("suffixed people", special, cost=-1.5)


def _compounds(wording: Wording) -> Iterator[Offer]:
    """5-годишен, 45-г., 100%-ов and 1/4-финал."""
    adjective = one_of(_COUNTING_STEMS.split()) + _LETTER.plus
    joined = mapping({"1": "едно", "2": "дву", "1000": "хилядо"})
    joined |= numeral("cardinal", one_of("3456789") | "10" | "100")
    # A long compound would have a guessed stress, and its numeral none.
    first = otherwise(joined, number(wording) + GAP)
    start = numeral("cardinal", _SHORT) + _HYPHEN + wording.say("to")
    yield Offer("compound", start.ques + first + _HYPHEN + adjective)
    short = closure(DIGIT, 1, 3) @ first
    for tags, ending in {"masculine unmarked": "ен", "feminine": "на", "neuter": "но", "plural": "ни"}.items():
        aged = short + _HYPHEN + cross(one_of(["г.", "год.", "годиш."]), f"годиш{ending}")
        yield Offer(f"aged {tags}", aged)
    ending = one_of(["ов", "н"]) + _LETTER.star | "ен"
    percent = (closure(DIGIT, 1, 3) | DIGIT + "," + DIGIT) @ first + cross("%", "процент") + _HYPHEN + ending
    yield Offer("compound", percent)
    rounds = mapping(
        {"1/2": "полу", "1/4": "четвърт", "1/8": "осмина", "1/16": "шестнайсетина", "½": "полу", "¼": "четвърт"}
    )
    yield Offer("compound", rounds + delete(one_of("- ")).ques + "финал" + _LETTER.star)


def _doubtful_units(wording: Wording) -> Iterator[Offer]:
    """Г. is a year, years of age or grams, гр. grams or a town, т. tons or points, and с. seconds or pages."""
    to = DASH + wording.say("to")

    def counted(gender: str, one: str, many: str) -> pynini.Fst:
        digits = closure(DIGIT, 1, 4) @ whole(wording)
        several = numeral(gender, other_than_one(digits)) | decimal(wording)
        ranged = numeral("cardinal", digits) + to + numeral(gender, digits)
        return (numeral(gender, "1") + insert(f" {one}") | (several | ranged) + insert(f" {many}")).optimize()

    def short(written: str) -> pynini.Fst:
        return SPACE + delete(written)

    years = short("г.") | short("год.")
    yield Offer("age", counted("feminine", "година", "години") + years, cost=1.5, may_end=True)
    yield Offer("grams", counted("masculine", "грам", "грама") + short("г."), cost=1.5, may_end=True)
    yield Offer("points", counted("feminine", "точка", "точки") + short("т."), cost=1, may_end=True)
    yield Offer("seconds", counted("feminine", "секунда", "секунди") + short("с."), cost=0.5, may_end=True)
    yield Offer("pages", counted("feminine", "страница", "страници") + short("с."), cost=1, may_end=True)
    # Without its stop, с is nearly always the preposition.
    yield Offer("stopless", counted("feminine", "секунда", "секунди") + short("с"), cost=3, optional=True)
    yield Offer("squares", counted("masculine", "квадрат", "квадрата") + short("кв."), cost=0.5, may_end=True)
    yield Offer("cubes", counted("masculine", "кубик", "кубика") + short("куб."), cost=0.5, may_end=True)
    yield Offer(
        "volts", counted("masculine", "волт", "волта") + short("В"), spans=one_of(_VOLTAGES) + one_of([" В", "В"])
    )
    minutes = closure(DIGIT, 1, 2) @ counted("feminine", "минута", "минути")
    yield Offer("elapsed", minutes + short("м."), cost=1, may_end=True)
    seconds = (between(0, 59) @ counted("feminine", "секунда", "секунди")).optimize()
    stopwatch = minutes + delete(":") + wording.say("and") + (DIGIT**2 @ seconds)
    yield Offer("duration", stopwatch + SPACE + delete(one_of(["мин", "мин.", "минути"])), may_end=True)
    ancient = numeral("year", NONZERO + DIGIT.ques) + years + wording.say("year")
    yield Offer("ancient", ancient, cost=3, may_end=True)
    # After a house's number or a postcode, a place is no unit.
    places = mapping({" гр.": " град", " с.": " село", " кв.": " квартал"})
    yield Offer("town", numeral("cardinal", NONZERO + closure(DIGIT, 0, 3)) + places, cost=1)


def _roman_date(wording: Wording) -> Offer:
    """1.V.1990 г."""
    names = {str(place): f" {name} " for place, (name, _) in enumerate(calendar(wording, "month"), 1)}
    month = mapping(ROMAN_VALUES) @ mapping(names)
    stop = delete(".") + SPACE
    mark = SPACE + delete(one_of(wording.words("year marks"))) + wording.say("year")
    date = numeral("day", between(1, 31)) + stop + month + stop + numeral("year", YEAR) + mark.ques
    return Offer("date", date, cost=-1, may_end=True)


def _days(wording: Wording) -> Offer:
    """24, 25 и 26 декември."""
    day = numeral("day", between(1, 31))
    month = one_of(name for name, _ in calendar(wording, "month"))
    return Offer("date", (day + ", ").plus + day + one_of([" и ", ", ", " или "]) + day + " " + month, cost=-1)


def _unknowns(wording: Wording) -> Iterator[Offer]:
    """A Bulgarian keyboard gives х and у for x and y."""
    letter = mapping({"х": "хикс", "у": "игрек"})
    signs = {"+": wording.word("+"), "=": wording.word("="), "-": wording.word("minus"), "−": wording.word("minus")}
    power = mapping({sign: f" {wording.word(sign)}" for sign in "²³"})
    term = (numeral("cardinal", _SHORT) + GAP).ques + letter + power.ques
    sign = SPACE + GAP + mapping(signs) + GAP + SPACE
    constant = numeral("cardinal", _SHORT | "0")
    side = (term | constant) + (sign + (term | constant)).star
    equation = term + (sign + side).ques + SPACE + delete("=") + wording.say("=") + (SPACE + side).ques
    yield Offer("unknown", equation | (numeral("cardinal", _SHORT) + GAP).ques + letter + power, cost=-0.25)
    latin = mapping({"x": "хикс", "y": "игрек", "z": "зет"})
    named = letter | latin
    yield Offer(
        "axis", one_of(cased(["оста", "осите", "променливата", "неизвестното"])) + " " + named + (" и " + named).ques
    )


def _figures(wording: Wording) -> Iterator[Offer]:
    """2.5, the rating 8/10, 24/7 and the scale 1:25 000."""
    # Programs and price lists write the English point, which is still said as a decimal mark.
    decimals = numeral("decimals", (DIGIT.plus - DIGIT**3).optimize())
    pointed = numeral("cardinal", _SHORT | "0") + delete(".") + wording.say("decimal") + decimals
    yield Offer("pointed", pointed, cost=-0.0625)
    marks = numeral("cardinal", between(0, 10)) | (DIGIT + one_of(".,") + DIGIT) @ decimal(wording)
    yield Offer("rating", marks + cross("/", " от ") + numeral("cardinal", one_of(["5", "6", "10"])), cost=0.5)
    yield Offer("always-open", cross("24/7", "двадесет и четири на седем"), cost=-4)
    grouped = (_SHORT + (" " + DIGIT**3).plus | NONZERO + closure(DIGIT, 3, 6)) @ whole(wording)
    yield Offer("map-scale", cross("1:", "едно към ") + numeral("cardinal", grouped))


def spans(wording: Wording) -> Iterator[Offer]:
    yield from _endings(wording)
    yield from _compounds(wording)
    yield from _unknowns(wording)
    yield _days(wording)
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
    yield from _figures(wording)
    small = mapping({written.lower(): value for written, value in ROMAN_VALUES.items() if int(value) < 40})
    for tags, form in wording.regnals.items():
        yield Offer(tagged("lower-roman", tags), numeral(form, small), cost=3, optional=True)
    yield Offer("vitamin", one_of(cased(["витамин"])) + " " + mapping(_VITAMINS))
