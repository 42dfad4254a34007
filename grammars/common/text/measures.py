"""Amounts with a unit, a scale word or a currency."""

from collections.abc import Iterator, Sequence
from functools import cache

import pynini
from pynini import cross, union
from pynini.lib import byte

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ..numbers import DIGIT, NONZERO
from .numbers import fraction, number, size
from .pieces import DASH, GAP, SPACE, between, decimal, first_of, numeral, other_than_one, tagged, whole
from .units import Currency, Unit, currencies, scales, units
from .wording import Agreement, Wording

_NO_DIGITS = (byte.BYTE - DIGIT).star
_ONE_OR_HALF = (_NO_DIGITS + one_of(["1", "1/2", "½"]) + _NO_DIGITS).optimize()


class Amounts:
    """The amounts of one agreement."""

    def __init__(self, wording: Wording, agreement: Agreement) -> None:
        self._wording = wording
        self._agreement = agreement
        self._decimal = decimal(wording) | cross(".", f"{wording.word('point')} ") + numeral("decimals", DIGIT.plus)
        self._to = DASH + wording.say("to")
        self._several = cache(self._several_of)
        self._scaled = cache(self._with_scale)

    def _form(self, gender: str) -> str:
        return self._agreement.forms.get(gender, "cardinal")

    def _one(self, gender: str) -> pynini.Fst:
        return numeral(self._form(gender), "1")

    def _any(self, gender: str) -> pynini.Fst:
        return numeral(self._form(gender), whole(self._wording)) | self._decimal

    def _several_of(self, gender: str, ranges: bool = True) -> pynini.Fst:
        """Any amount but 1, or perhaps a range."""
        count = numeral(self._form(gender), other_than_one(whole(self._wording)))
        ranged = [self._any(gender) + self._to + self._any(gender)] if ranges else []
        return union(count, self._decimal, *ranged).optimize()

    def _with_scale(self, in_money: bool, linked: bool, ranges: bool = True) -> pynini.Fst:
        ways = []
        for scale, link in scales(self._wording, in_money=in_money):
            written, after = delete(one_of(scale.written)), insert(f" {link}" if linked else "")
            one = self._one(scale.gender) + written + insert(f" {scale.one}")
            ways.append((one | self._several(scale.gender, ranges) + written + insert(f" {scale.many}")) + after)
        return union(*ways).optimize()

    def scaled(self) -> pynini.Fst:
        return self._scaled(False, False)

    def measures(self, known: Sequence[Unit]) -> pynini.Fst:
        wording, many = self._wording, self._agreement.many
        # A letter that touches a scale word is part of it: mil is not mi and l.
        apart = [unit._replace(written=[each for each in unit.written if not each[0].isalpha()]) for unit in known]
        ways = [self._scaled(False, True) + _names(apart, many), size(wording) + self._any("") + _names(known, many)]
        for gender in sorted({unit.gender for unit in known}):
            same = [unit for unit in known if unit.gender == gender]
            names = (f"half {self._agreement.tags} {gender}", f"half {gender}", "half a unit", "half")
            half = next(filter(None, map(wording.word, names)))
            part = fraction(wording, half, mixed=False) @ _linked(half, wording.word("of a unit"))
            several = self._several(gender) | fraction(wording, half, mixed=True, form=self._form(gender))
            ways += [(self._one(gender) | part) + _names(same, "one"), several + _names(same, many)]
        repeated = [unit for unit in known if unit.written[0].strip()[0] in "%°"]
        for unit in repeated:
            sign = delete(one_of(unit.written))
            ways.append(self._any(unit.gender) + sign + self._to + self._any(unit.gender) + _names([unit], many))
        return union(*(way.optimize() for way in ways))

    def counted(self, unit: Unit) -> pynini.Fst:
        """A count from 0 to 99, with the unit's name."""
        several = numeral(self._form(unit.gender), other_than_one(between(0, 99))) + insert(f" {unit.many}")
        return delete("0").ques + self._one(unit.gender) + insert(f" {unit.one}") | several

    def sums(self, currency: Currency) -> pynini.Fst:
        wording, unit, cent = self._wording, currency.unit, currency.cent
        one, many = (insert(f" {unit.name(which)}") for which in ("one", self._agreement.many))
        sign = delete(one_of(each for each in currency.signs if not each.startswith("_")))
        after = SPACE + delete(one_of(each.removeprefix("_") for each in currency.signs))
        mark = delete(one_of(".,"))
        none = delete(one_of([f"{each}{zero}" for each in ".," for zero in ("00", "-", "–", "--")]))
        count = numeral(self._form(unit.gender), other_than_one(whole(wording)))
        units_ = self._one(unit.gender) + one | count + many
        ways = [units_ + none.ques]
        if cent:
            several = numeral(self._form(cent.gender), delete("0") + (NONZERO - "1") | NONZERO + DIGIT)
            single = delete("0") + self._one(cent.gender)
            named = single + insert(f" {cent.one}") | several + insert(f" {cent.name(self._agreement.many)}")
            bare = numeral("cardinal", delete("0") + (NONZERO - "1") | NONZERO + DIGIT)
            bare |= single + insert(f" {cent.one}")
            ways = [delete("0") + mark + named, *ways]
            ways.append(units_ + mark + (wording.say("and cents") + named if wording.word("and cents") else GAP + bare))
        # Each currency holds its own copy of the amounts, and ranges are most of that.
        ranges = not currency.is_rare
        ways.append((self._several(unit.gender, ranges) | self._scaled(True, True, ranges)) + many)
        amount = first_of(*ways).optimize()
        before = sign + SPACE + cross(one_of("-−"), f"{wording.word('minus')} ").ques
        if currency.is_rare:
            return union(before + amount, amount + after)
        first, last = self._any(""), self._any(unit.gender)
        # Only the common currencies are worth two more copies of the scale words.
        if cent:
            first, last = first | self._scaled(True, False), last | self._scaled(True, True)
        ranged = first + self._to + sign + SPACE + last + many
        return union(before + (amount | ranged), amount + after, *([sign + delete(".") + named] if cent else []))


def _names(known: Sequence[Unit], which: str) -> pynini.Fst:
    return mapping((written, f" {unit.name(which)}") for unit in known for written in unit.written)


def _linked(half: str, link: str) -> pynini.Fst:
    """A fraction but the half may need a word before its unit: three quarters of a mile."""
    return first_of(pynini.accep(half), byte.BYTE.star + insert(f" {link}"))


def _per(wording: Wording, known: Sequence[Unit], *, or_word: bool) -> pynini.Fst:
    """What may follow a slash: a unit, or perhaps any word."""
    names = mapping(
        (written.strip(), unit.one) for unit in known for written in unit.written if written.strip(" .").isalnum()
    )
    word = (wording.lower | wording.upper) + pynini.closure(wording.lower, 2)
    return delete(one_of(["/", " / "])) + wording.say("per") + (first_of(names, word) if or_word else names).optimize()


def _feet_and_inches(wording: Wording, named: dict[str, Unit]) -> pynini.Fst:
    feet = numeral("cardinal", NONZERO) + delete(one_of("'′")) + SPACE + insert(f" {named['foot'].one} ")
    return feet + numeral("cardinal", DIGIT | one_of(["10", "11"])) + delete(one_of(['"', "″", "”", "''"])).ques


def _blood_pressure(wording: Wording, unit: Unit) -> Iterator[Offer]:
    reading = numeral("cardinal", between(1, 250))
    pressure = reading + delete("/") + wording.say("over") + reading
    yield Offer("pressure", pressure, cost=2, optional=True)
    yield Offer("measure", pressure + _names([unit], "many"))


def measures(wording: Wording) -> Iterator[Offer]:
    named = units(wording)
    known = [unit for unit in named.values() if unit.written]
    signed, coded = currencies(wording)
    # A unit that has a name of its own, slash and all, keeps it.
    per = first_of(pynini.accep(""), _per(wording, known, or_word=True))
    for agreement in wording.agreements:
        amounts = Amounts(wording, agreement)
        # Only the first agreement, the usual one, is worth a copy of every rare currency.
        is_usual = agreement is wording.agreements[0]
        measured = amounts.measures([*known, *coded] if is_usual else known)
        sums = union(*(amounts.sums(each).optimize() for each in signed if is_usual or each.cent))
        if "measure" in agreement.only_for_one:
            measured = _ONE_OR_HALF @ measured
        if "money" in agreement.only_for_one:
            sums = _ONE_OR_HALF @ sums
        yield Offer(tagged("measure", agreement.tags), measured + per, cost=agreement.cost, may_end=True)
        yield Offer(tagged("money", agreement.tags), sums + per, cost=agreement.cost - 0.25, may_end=True)
        yield Offer(tagged("scaled", agreement.tags), amounts.scaled(), cost=agreement.cost, may_end=True)
    areas = [unit for name, unit in named.items() if name.startswith(("square", "cubic", "hectare"))]
    yield Offer("measure", number(wording) + SPACE + _per(wording, areas, or_word=False))
    yield Offer("measure", _feet_and_inches(wording, named))
    yield from _blood_pressure(wording, named["millimeter-ofhg"])
    # Beside no amount, only a unit with a slash or a power is sure to be one.
    lone = {
        each.strip(): unit.many
        for unit in known
        for each in unit.written
        if set(each) & set("/²³°") and each.strip()[1:]
    }
    yield Offer(
        "unit",
        mapping(lone)
        | mapping(
            (sign, each.unit.many)
            for each in signed
            for sign in each.signs
            if not sign[-1].isalpha() and sign[-1] != "."
        ),
    )


def plain_amounts(wording: Wording) -> pynini.Fst:
    """Percentages, and sums after the commonest signs."""
    amounts = Amounts(wording, wording.agreements[0])
    percent = units(wording)["percent"]
    signed = (each for each in currencies(wording)[0] if each.cent and {"$", "€"} & set(each.signs))
    digits = pynini.closure(DIGIT | one_of(".,"), 1, 7)
    written = (digits + SPACE + one_of("%$€") | one_of("$€") + SPACE + digits).project("input").optimize()
    return written @ union(amounts.measures([percent]), *map(amounts.sums, signed))
