"""The forms of numerals. The masculine is the form for counting."""

import pynini
from pynini import cross, union

from orthoepy.grammar import delete, insert, mapping

from ...common.numbers import DIGIT, NONZERO, cardinals, digit_by_digit, numbered, otherwise, padded, say, scale, tidy

_ONES = "um dois três quatro cinco seis sete oito nove"
_TEENS = "dez onze doze treze catorze quinze dezesseis dezessete dezoito dezenove"
_TENS = "vinte trinta quarenta cinquenta sessenta setenta oitenta noventa"
_HUNDREDS = "cento duzentos trezentos quatrocentos quinhentos seiscentos setecentos oitocentos novecentos"
_SCALES = ("milh", "bilh", "trilh")
# Units, tens and hundreds, each without the vowel that shows gender.
_ORDINALS = (
    "primeir segund terceir quart quint sext sétim oitav non",
    "décim vigésim trigésim quadragésim quinquagésim sexagésim septuagésim octogésim nonagésim",
    "centésim ducentésim trecentésim quadringentésim quingentésim sexcentésim septingentésim octingentésim nongentésim",
)


def _group(ones: str, hundreds: str) -> pynini.Fst:
    """1 to 999."""
    units = numbered(ones, start=1)
    small = union(units, numbered(_TEENS, start=10), numbered(_TENS, start=2) + (delete("0") | say("e") + units))
    large = numbered(hundreds, start=1) + (delete("00") | say("e") + padded(small, 2))
    return tidy(otherwise(cross("100", "cem"), small | large))


_GROUP = _group(_ONES, _HUNDREDS)
_FEMININE_GROUP = _group(_ONES.replace("um dois", "uma duas"), _HUNDREDS.replace("entos", "entas"))


def _cardinal(group: pynini.Fst, scales: tuple[str, ...]) -> pynini.Fst:
    """Millions are masculine nouns, so only the last two groups agree: dois milhões e duzentas mil."""
    groups = [
        group,
        scale(group, one="mil", many="mil"),
        *(scale(_GROUP, one=f"um {stem}ão", many=f"{stem}ões") for stem in scales),
    ]
    # A later group takes e if it is under a hundred or a round hundred: mil e cem, but mil cento e dez.
    linked = DIGIT ** (1, 2) | NONZERO + "00"
    later = [otherwise(say("e") + linked @ each, each) for each in groups]
    return tidy(cardinals(groups, later) | cross("0", "zero"))


def _ordinal(gender: str) -> pynini.Fst:
    """1 to 9999; `gender` is the ending, o or a."""
    units, tens, hundreds = (numbered(stems, start=1) + insert(f"{gender} ") for stems in _ORDINALS)
    small = union(units, tens + (delete("0") | units), hundreds + (delete("0") | tens) + (delete("0") | units))
    thousands = scale(units, one=f"milésim{gender} ", many=f"milésim{gender}")
    return tidy(small | thousands + (delete("000") | padded(small, 3)))


_CARDINAL = _cardinal(_GROUP, _SCALES)
_SMALL = (DIGIT ** (1, 2) @ _CARDINAL).optimize()
_ORDINAL, _FEMININE_ORDINAL = _ordinal("o"), _ordinal("a")
_UP_TO_TEN = NONZERO | "10"
# Round millions take de before what they count.
_MILLIONS = ((DIGIT.plus + "000000") @ _CARDINAL + insert(" de")).optimize()
_HOUR = ((DIGIT | "1" + DIGIT | "2" + DIGIT) @ (_FEMININE_GROUP | cross("0", "zero"))).optimize()
_ONE_HOUR = mapping({"0": "zero hora", "1": "uma hora"})
_PART = otherwise(mapping({"2": "meio", "3": "terço"}), (_UP_TO_TEN | "100" | "1000") @ _ORDINAL)
_AVOS = _SMALL + insert(" avos")
_AS_CARDINAL = DIGIT @ _CARDINAL

NUMERALS = {
    "cardinal": _CARDINAL,
    "masculine": _MILLIONS,
    "feminine": otherwise(_MILLIONS, _cardinal(_FEMININE_GROUP, _SCALES[:1])),
    # Mil stands without um.
    "thousands": delete("1"),
    "decimals": otherwise(_GROUP, digit_by_digit(_SMALL)),
    "ordinal": _ORDINAL,
    "feminine-ordinal": _FEMININE_ORDINAL,
    "day": cross("1", "primeiro"),
    "regnal": (_UP_TO_TEN @ _ORDINAL).optimize(),
    "feminine-regnal": (_UP_TO_TEN @ _FEMININE_ORDINAL).optimize(),
    "year": _AS_CARDINAL,
    "short-year": _AS_CARDINAL,
    "numerator": _AS_CARDINAL,
    "part": otherwise(_PART, _AVOS),
    "parts": otherwise(_PART + insert("s"), _AVOS),
    "hour": otherwise(_ONE_HOUR, _HOUR),
    "full-hour": otherwise(_ONE_HOUR, _HOUR + insert(" horas")),
    "minutes": insert("e ") + padded(_SMALL, 2),
}
