"""The forms of numerals. Below a million, each is one word."""

import pynini
from pynini import closure, cross
from pynini.lib import byte

from orthoepy.grammar import delete, insert, mapping

from ...common.numbers import DIGIT, NONZERO, cardinals, digit_by_digit, numbered, otherwise, padded, scale, tidy

ONES = ["ein", "zwei", "drei", "vier", "fünf", "sechs", "sieben", "acht", "neun"]
TEENS = ["zehn", "elf", "zwölf", "dreizehn", "vierzehn", "fünfzehn", "sechzehn", "siebzehn", "achtzehn", "neunzehn"]
TENS = ["zwanzig", "dreißig", "vierzig", "fünfzig", "sechzig", "siebzig", "achtzig", "neunzig"]
ENDINGS = ("e", "en", "er", "es", "em")
_BELOW_HUNDRED = [*ONES, *TEENS, *(one + ten for ten in TENS for one in ("", *(f"{each}und" for each in ONES)))]
_SCALES = {"Million": "Millionen", "Milliarde": "Milliarden", "Billion": "Billionen", "Billiarde": "Billiarden"}
_IRREGULAR_ORDINALS = {"eins": "erst", "drei": "dritt", "sieben": "siebt", "acht": "acht"}
_TEXT = byte.BYTE.star


def _below_hundred(one: str) -> pynini.Fst:
    return numbered(" ".join([one, *_BELOW_HUNDRED[1:]]), start=1)


def _below_thousand(one: str) -> pynini.Fst:
    hundreds = numbered(" ".join(ONES), start=1) + insert("hundert")
    return (_below_hundred(one) | hundreds + (delete("00") | padded(_below_hundred(one), 2))).optimize()


def _cardinal() -> pynini.Fst:
    large = (scale(_below_thousand("eine"), one=f"eine {one}", many=many) for one, many in _SCALES.items())
    apart = cardinals([_below_thousand("eins"), _below_thousand("ein") + insert("tausend"), *large])
    return tidy(apart @ pynini.cdrewrite(delete(" "), "tausend", "", _TEXT) | cross("0", "null"))


def _ending(changes: dict[str, str], usual: str = "") -> pynini.Fst:
    return otherwise(_TEXT + mapping(changes), _TEXT + insert(usual))


_CARDINAL = _cardinal()


def _up_to(digits: int) -> pynini.Fst:
    return (closure(DIGIT, 1, digits) @ _CARDINAL).optimize()


def _ordinal_stem(digits: int) -> pynini.Fst:
    """21 gives einundzwanzigst."""
    late = dict.fromkeys(("ig", "hundert", "tausend"), "st")
    return (_up_to(digits) @ _ending(_IRREGULAR_ORDINALS | {end: end + st for end, st in late.items()}, "t")).optimize()


_SMALL = _up_to(2)
_AS_STEM = _ending({"eins": "ein"})
_HOUR = _SMALL @ _AS_STEM + insert(" Uhr")
_CENTURY = numbered(" ".join(TEENS[1:]), start=11) + insert("hundert")
_YEAR = otherwise(_CENTURY + (delete("00") | padded(_below_hundred("eins"), 2)), DIGIT**4 @ _CARDINAL)
_ORDINAL = _ordinal_stem(4) | mapping({"10000": "zehntausendst", "100000": "einhunderttausendst"})
_CAPITAL = mapping((letter, letter.upper()) for letter in "adefhnstvz") + _TEXT
_PART = otherwise(
    mapping({"2": "halb", "100": "Hundertstel", "1000": "Tausendstel"}), _ordinal_stem(2) @ _CAPITAL + insert("el")
)
_RULER = _ordinal_stem(2) @ _CAPITAL
_REGNALS = {"der": "e", "die": "e", "den": "en", "dem": "en", "des": "en", "der-dative": "en"}

NUMERALS = {
    "cardinal": _CARDINAL,
    "decimals": digit_by_digit(_CARDINAL),
    # The first part of a word: dreimal, einjährig.
    "stem": (_up_to(5) @ _AS_STEM).optimize(),
    "year": _YEAR,
    "short-year": (NONZERO + DIGIT) @ _SMALL | ("0" + DIGIT) @ digit_by_digit(_CARDINAL),
    "country": otherwise(_SMALL, digit_by_digit(_CARDINAL)),
    "numerator": _SMALL @ _AS_STEM,
    "part": _PART,
    "parts": otherwise(cross("2", "Halbe"), _PART),
    "and-a-half": _SMALL @ _AS_STEM + insert("einhalb"),
    "hour": _HOUR,
    "full-hour": _HOUR,
    "minutes": delete("0").ques + (NONZERO + DIGIT.ques) @ _SMALL,
    **{f"ein{ending}": cross("1", f"ein{ending}") for ending in ("", *ENDINGS)},
    **{f"ordinal-{ending}": (_ORDINAL + insert(ending)).optimize() for ending in ENDINGS},
    **{
        f"regnal-{name}": insert(name.partition("-")[0] + " ") + _RULER + insert(ending)
        for name, ending in _REGNALS.items()
    },
}
