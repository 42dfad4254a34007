"""The shapes that only Portugal has."""

from collections.abc import Iterator

import pynini
from pynini import cross, union

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from .....common.numbers import DIGIT, NONZERO
from .....common.text.pieces import SPACE, numeral, whole
from .....common.text.wording import Wording


def _groups(*lengths: int) -> pynini.Fst:
    """Groups of digits parted by spaces, each said digit by digit before a pause."""
    fst = numeral("digits", DIGIT ** lengths[0])
    for length in lengths[1:]:
        fst += cross(" ", ", ") + numeral("digits", DIGIT**length)
    return fst


def _codes() -> Iterator[Offer]:
    # Nine digits in threes may be an amount too, but an amount of that size is nearly always round.
    starts = (one_of("278") | "9" + one_of("1236") | "30") + (DIGIT | " ").star
    grouped = union(_groups(3, 3, 3), _groups(2, 3, 4), _groups(2, 3, 2, 2), _groups(3, 2, 2, 2))
    local = (starts - ((DIGIT | " ").star + " 000")).optimize() @ grouped
    country = cross(one_of(["+351", "(+351)", "00351"]) + pynini.accep(" ").ques, "mais trezentos e cinquenta e um, ")
    unbroken = numeral("digits", DIGIT**9)
    yield Offer("telephone", local | country + (grouped | unbroken), cost=-0.5)
    # A telephone, tax or reference number, since an amount of this size is written with spaces.
    code = (DIGIT ** (9, 15)).optimize() - (DIGIT.star + "000").optimize()
    yield Offer("telephone", numeral("digits", code), cost=-0.25)
    area = numeral("cardinal", NONZERO + DIGIT**3)
    yield Offer("postcode", area + cross("-", ", ") + numeral("digits", DIGIT**3), cost=-0.5)


def _escudos(wording: Wording) -> Iterator[Offer]:
    """The sign stood between the escudos and the centavos: 2$50."""
    several = (NONZERO + (DIGIT | one_of(". ")).star - "1").optimize() @ whole(wording)
    escudos = cross("1", "um escudo") | numeral("masculine", several) + insert(" escudos")
    centavos = delete("00") | insert(" e ") + numeral("cardinal", NONZERO + "0") + insert(" centavos")
    yield Offer("money", escudos + SPACE + delete("$") + centavos, cost=-0.5)


def _floors() -> Iterator[Offer]:
    """The side of a landing agrees with the floor: 3.º Esq."""
    floor = numeral("ordinal", NONZERO + DIGIT.ques) + delete(one_of(["º", ".º", "°"]))
    floor |= cross(one_of(["r/c", "R/C", "R/c"]), "rés do chão")
    sides = {"Esq": "esquerdo", "Dir": "direito", "Frt": "frente", "Fte": "frente"}
    side = mapping((form, said) for short, said in sides.items() for form in (short, short.lower(), short.upper()))
    yield Offer("floor", floor + SPACE + insert(" ") + side + delete(".").ques, cost=-1, may_end=True)


def spans(wording: Wording) -> list[Offer]:
    return [*_codes(), *_escudos(wording), *_floors()]
