"""The shapes that only Portuguese has."""

from collections.abc import Iterator

import pynini
from pynini import closure, cross, union
from pynini.lib import byte

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ...common.numbers import DIGIT, NONZERO
from ...common.text.dates import calendar
from ...common.text.measures import Amounts
from ...common.text.numbers import fraction, number
from ...common.text.pieces import DASH, GAP, SPACE, YEAR, between, cased, fixed_numeral, numeral, whole
from ...common.text.units import currencies, units
from ...common.text.wording import Wording

_SHORT = (NONZERO + closure(DIGIT, 0, 2)).optimize()


def _agreeing(wording: Wording) -> Iterator[Offer]:
    """Amounts that agree with a noun beyond their last numeral: duas mil crianças, duas a três colheres."""
    count, thousands = numeral("feminine", whole(wording)), numeral("feminine", _SHORT - "1") + " mil"
    joint = one_of([" a ", " e ", " ou ", " até ", " em cada ", " de cada "])
    either = count | thousands
    yield Offer("count feminine", thousands | either + joint + either, cost=1, optional=True)
    named = mapping(
        (written, f" {unit.many}")
        for unit in units(wording).values()
        for written in unit.written
        if unit.gender == "feminine" and written.startswith(" ")
    )
    yield Offer("measure", thousands + named, cost=-0.25, may_end=True)
    half = delete(one_of(["1/2", "½"]))
    part = fraction(wording, "meio", mixed=False) @ (byte.BYTE.star - "meio")
    for gender, said in (("masculine", "meio"), ("feminine", "meia")):
        single = union(numeral(gender, "1"), half + insert(said), part + insert(" de"))
        yield Offer(f"count one-{gender}", single, cost=1, optional=True)
        mixed = numeral(gender, NONZERO) + (delete(one_of([" ", " e "])) + half | delete("½")) + insert(f" e {said}")
        yield Offer(f"count {gender} one-{gender}", mixed, cost=1, optional=True)


def _mistyped_signs(wording: Wording) -> Iterator[Offer]:
    """Keyboards have both ° and º, and people type either for the other."""
    yield Offer("ordinal mistyped", numeral("ordinal", _SHORT) + delete("°"), cost=1)
    yield Offer("degrees", number(wording) + cross("º", " graus"))


def _documents(wording: Wording) -> Iterator[Offer]:
    def joined(pattern: str) -> pynini.Fst:
        """Each digit of the pattern is the length of a group, which is said digit by digit before a pause."""
        fst = pynini.accep("")
        for each in pattern:
            fst += numeral("digits", DIGIT ** int(each)) if each.isdigit() else cross(each, ", ")
        return fst

    # CPF, CNPJ, RG, CEP, a lawsuit, and mobile numbers with their 9 apart.
    fixed = union(*map(joined, ("3.3.3-2", "9-2", "2.3.3/4-2", "2.3.3-1", "2.3-3", "7-2.4.1.2.4", "1 4-4", "1.4-4")))
    yield Offer("telephone", fixed, cost=-0.5)
    landline = (one_of("23456789") + DIGIT**3 - ("20" + DIGIT**2 | DIGIT**2 + "00").optimize()) + "-" + DIGIT**4
    local = union(landline @ joined("4-4"), *map(joined, ("5-4", "1 4-4", "5 4")))
    area = numeral("cardinal", NONZERO + NONZERO)
    code = delete("(" + one_of(["", "0", "0xx"])) + area + cross(")" + pynini.accep(" ").ques, ", ")
    country = cross("+55" + pynini.accep(" ").ques, "mais cinquenta e cinco, ").ques
    numbers = code + union(local, *map(joined, ("4-4", "4 4", "8", "9"))) | area + cross(" ", ", ") + local
    yield Offer("telephone", country + numbers | landline @ joined("4-4"), cost=-0.5)
    group = cross(one_of(" -."), ", ") + numeral("digits", closure(DIGIT, 2, 7))
    free = cross("0", "zero ") + numeral("cardinal", one_of("3589") + "00") + closure(group, 0, 3)
    yield Offer("telephone", free, cost=-0.5)
    year = numeral("year", YEAR | DIGIT**2)
    law = (DIGIT + (DIGIT | ".").plus) @ whole(wording) | delete("0").star + _SHORT
    yield Offer("law", numeral("cardinal", law) + cross("/", " barra ") + year, cost=0.25)


def _calendar(wording: Wording) -> Iterator[Offer]:
    months = calendar(wording, "month")
    by_number = mapping((f"{place:02}", name) for place, (name, _) in enumerate(months, 1))
    by_name = mapping((form, name) for name, shorts in months for form in cased([name, *shorts]))
    year, short_year = numeral("year", YEAR), numeral("short-year", DIGIT**2)
    of = cross("/", " de ")
    yield Offer("date", by_number + of + year | by_name + of + (year | short_year))
    yield Offer("date padded", numeral("day", between(1, 31)) + of + by_number, cost=-0.25)
    days = mapping(
        (form, name.removesuffix("-feira"))
        for name, shorts in calendar(wording, "weekday")
        for form in cased(each + stop for each in shorts for stop in ("", "."))
    )
    yield Offer("weekdays", days + one_of([" a ", " à ", " e ", " até "]) + days, may_end=True)


def _weekdays(_: Wording) -> Iterator[Offer]:
    """3.ª feira is terça-feira, not terceira."""
    day = mapping(zip("23456", ["segunda", "terça", "quarta", "quinta", "sexta"], strict=True))
    day += delete(one_of(["ª", ".ª", "a"]))
    named = day + cross(one_of([" feira", "-feira", " Feira", "-Feira", " f.", "f.", "f"]), "-feira")
    yield Offer("weekdays", named | day + one_of([" a ", " à ", " e "]) + named, cost=-1, may_end=True)


def _decades(wording: Wording) -> Iterator[Offer]:
    """Anos 80/90, and the English habit of 1980s and 80's, whose s is not said."""
    tens = one_of("23456789") + "0"
    short, long = (
        numeral("cardinal", tens),
        numeral("cardinal", (one_of(["1" + each for each in "56789"]) | "20") + DIGIT + "0"),
    )
    plural = delete(one_of(["s", "'s"]))
    then = (DASH + wording.say("to") | delete("/") + wording.say("and")) + (short | long)
    yield Offer(
        "decade sure",
        (long + plural | short + delete("'s")) + (then + plural.ques).ques | long + then + plural,
        cost=-1,
    )
    yield Offer("decade", short + plural.ques + then + plural.ques | short + plural, cost=1)


def _eras(wording: Wording) -> Iterator[Offer]:
    """In capitals, these would be initials but for the year before them."""
    year = numeral("cardinal", NONZERO + closure(DIGIT, 0, 3))
    names = {"A.C.": "antes de Cristo", "D.C.": "depois de Cristo", "AEC": "antes da era comum"}
    yield Offer("era", (year + DASH + wording.say("to")).ques + year + " " + mapping(names), cost=-1, may_end=True)


def _scripture(wording: Wording) -> Iterator[Offer]:
    """Jo 3,16 and 1 Cor. 13:4. The short names are also words and initials, so only a verse after them tells."""

    def books(row: str) -> pynini.Fst:
        entries = [each.split() for each in wording.words(row)]
        return mapping((short + stop, name) for name, *shorts in entries for short in shorts for stop in ("", "."))

    count = numeral("cardinal", _SHORT)
    verse = count + cross(one_of(":,."), " ") + count
    passage = " " + verse + (DASH + wording.say("to") + (count | verse)).ques
    ways = [books("scriptures") + passage]
    place = mapping({"1": "1", "2": "2", "3": "3", "I": "1", "II": "2", "III": "3"})
    # Primeiro (livro de) Reis, but primeira (carta aos) Coríntios.
    for row, form in (("numbered books", "ordinal"), ("numbered epistles", "feminine-ordinal")):
        name = one_of(each.split()[0] for each in wording.words(row))
        ways.append(numeral(form, place) + SPACE + GAP + ((books(row) | name) + passage | name + " " + count))
    yield Offer("scripture", union(*ways), cost=-1)


def _hours(wording: Wording) -> Iterator[Offer]:
    """08h, 9h-18h, 2h30min, and the 8/8h of a prescription."""
    hour = numeral("full-hour", between(0, 24)) + SPACE + delete(one_of(["h", "H", "hs", "hrs"]))
    sixty = (one_of("012345") + DIGIT - "00").optimize()
    clock = hour | numeral("hour", between(0, 24)) + cross("h", " ") + numeral("minutes", sixty)
    yield Offer("time", hour | clock + DASH + wording.say("to") + clock, cost=-0.5)
    hours = {each: fixed_numeral("feminine", each) for each in range(2, 25)}
    every = mapping((f"{each}/{each}", f"{said} em {said} horas") for each, said in hours.items())
    yield Offer("interval", every + SPACE + delete(one_of(["h", "hs", "horas"])))

    def counted(signs: list[str], name: str) -> pynini.Fst:
        named = cross(one_of(["1", "01"]), f"um {name}") | numeral("cardinal", between(2, 59)) + insert(f" {name}s")
        return named + delete(one_of(signs))

    minutes, seconds = counted(["min", "m"], "minuto"), counted(["s"], "segundo")
    yield Offer("duration", hour + SPACE + (GAP + minutes + SPACE).ques + insert(" e ") + (minutes | seconds), cost=-1)
    lap = counted([":"], "minuto") + insert(" e ") + counted([" min", "min", " minutos"], "segundo")
    yield Offer("duration", lap, cost=-1, may_end=True)
    yield Offer("always-open", cross("24/7", "vinte e quatro por sete"), cost=-0.5)


def _others(wording: Wording) -> Iterator[Offer]:
    goals = numeral("cardinal", "0" | _SHORT)
    times = SPACE + delete(one_of("xX×")) + SPACE
    yield Offer("score match", goals + times + wording.say("score") + goals, cost=1)
    yield Offer("product", goals + times + wording.say("×") + goals, cost=1)
    yield Offer("versus", cross(one_of("xX"), "versus"), cost=2.5, optional=True)
    yield Offer("inches", number(wording, "feminine") + cross(one_of('"”'), " polegadas"), cost=1, optional=True)
    yield Offer("minutes", goals + cross(one_of("'’"), " minutos"), cost=1, optional=True)
    yield Offer("pressure", goals + delete("x") + wording.say("over") + goals, cost=2, optional=True)
    rating = (
        (DIGIT + ("," + DIGIT).ques | "10") @ number(wording)
        + cross("/", " de ")
        + numeral("cardinal", one_of(["5", "10"]))
    )
    yield Offer("rating", rating, cost=1.5)
    games = numeral("cardinal", one_of("01234567"))
    tennis = (one_of("67") + "/" + DIGIT | DIGIT + "/" + one_of("67")) @ (
        games + delete("/") + wording.say("score") + games
    )
    yield Offer("score tennis", tennis, cost=2)
    # Alone, y is the Spanish word: Ortega y Gasset.
    yield Offer("unknown", cross("y", "Y"), cost=-0.5, optional=True)
    for sign, form in (("º", "ordinal"), ("ª", "feminine-ordinal")):
        yield Offer("ordinals", numeral(form, NONZERO | "10") + cross(one_of([f"{sign}s", f".{sign}s"]), "s"), cost=-1)
    line = numeral("cardinal", one_of("123456"))
    yield Offer("formation", line + closure(cross("-", " ") + line, 2, 3))
    # R$ 50,00 reais names its currency twice.
    (real,) = (each for each in currencies(wording)[0] if "R$" in each.signs)
    sums = Amounts(wording, wording.agreements[0]).sums(real._replace(signs=["R$"]))
    yield Offer("money", sums + delete(one_of([" reais", " de reais"])))


def spans(wording: Wording) -> list[Offer]:
    shapes = (
        _agreeing,
        _mistyped_signs,
        _documents,
        _calendar,
        _weekdays,
        _decades,
        _eras,
        _scripture,
        _hours,
        _others,
    )
    return [offer for shape in shapes for offer in shape(wording)]
