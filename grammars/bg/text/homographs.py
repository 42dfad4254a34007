"""Tokens whose reading depends on their neighbours. Each reading takes `before|token|after`."""

import pynini
from pynini import cross, union

from orthoepy.grammar import Transducer, delete, mapping, one_of

from ...common.numbers import DIGIT, NONZERO, otherwise
from ..letters import DATA
from .numbers import MASCULINE_ORDINAL, MONTHS, SHORT, WORD, agreeing, ordinal

_UNITS = [row for row in DATA.rows("units") if row[0].isalpha()]
_ABBREVIATIONS = dict(DATA.rows("abbreviations"))
HOMOGRAPHS = sorted({"по", *_ABBREVIATIONS, *(written for written, *_ in _UNITS)})

_ANY_BEFORE = delete(union(WORD, " ").star + "|")
_ANY_AFTER = delete("|" + WORD.ques)


def _before(words: pynini.Fst, reading: pynini.Fst) -> pynini.Fst:
    return (reading + delete("|" + words)).optimize()


def _dates() -> pynini.Fst:
    """Years, days, centuries and classes are ordinals."""
    return union(
        _before(one_of(["г", "год", "година", "годината"]), (NONZERO + DIGIT ** (2, 3)) @ ordinal("а")),
        _before(one_of([*MONTHS.split(), "век", "клас"]), DIGIT ** (1, 2) @ MASCULINE_ORDINAL),
    )


def _agreement() -> pynini.Fst:
    """One and two take the gender of the next word, which a list or else its ending tells."""
    one, two = ((DIGIT.star + last) - (DIGIT.star + "1" + last) for last in "12")
    many_and_one = one - "1"

    def counting(numbers: pynini.Fst, gender: str, words: pynini.Fst) -> pynini.Fst:
        return _before(words, numbers @ SHORT @ agreeing(gender))

    def known(gender: str) -> pynini.Fst:
        return one_of([*DATA.words("words", f"counted {gender}"), *(unit for unit, own, *_ in _UNITS if own == gender)])

    def ending_in(letters: str) -> pynini.Fst:
        return (WORD + one_of(letters)) - one_of([*DATA.words("words", "clitic"), *DATA.words("words", "uncounted")])

    return otherwise(
        union(*(counting(one | two, gender, known(gender)) for gender in "mfn")),
        union(
            counting(one, "m", ending_in("бвгджзйклмнпрстфхцчшщ")),
            counting(pynini.accep("1"), "f", ending_in("ая")),
            counting(many_and_one | two, "m", ending_in("ая")),
            counting(many_and_one, "f", ending_in("и")),
        ),
    )


def _abbreviations() -> pynini.Fst:
    def after(number: pynini.Fst, names: dict[str, str]) -> pynini.Fst:
        return delete((WORD + " ").ques + number + "|") + mapping(names) + _ANY_AFTER

    return otherwise(
        after(pynini.accep("1"), {written: one for written, _, one, _ in _UNITS}),
        after(WORD.ques + DIGIT, {written: many for written, _, _, many in _UNITS}),
        _ANY_BEFORE + mapping(_ABBREVIATIONS) + _ANY_AFTER,
    )


# No word follows по when a hyphen does, as in по-голям; that по is the stressed particle, not the preposition.
_COMPARATIVE = _ANY_BEFORE + cross("по|", "по́")

CONTEXT = Transducer(
    "a numeral agrees with the next word, and an abbreviation is read in full",
    union(_ANY_BEFORE + otherwise(_dates(), _agreement()), _abbreviations(), _COMPARATIVE).optimize(),
    examples={
        "през|1944|г": "хиля́да де́ветстотин чети́ридесет и четвъ́рта",
        "на|3|март": "тре́ти",
        "|2|лв": "два",
        "|2|деца": "две",
        "|1|книга": "една́",
        "|21|книги": "два́десет и една́",
        "още 5|км|": "киломе́тра",
        "на|ул|": "у́лица",
        "е|по|": "по́",
    },
)
