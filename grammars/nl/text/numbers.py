"""The forms of numerals, as Dutch writes them: in one word up to duizend."""

import pynini
from pynini import cross
from pynini.lib import byte

from orthoepy.grammar import delete, insert, mapping, one_of

from ...common.numbers import DIGIT, NONZERO, cardinals, digit_by_digit, numbered, otherwise, padded, say, tidy

_ONES = ["één", "twee", "drie", "vier", "vijf", "zes", "zeven", "acht", "negen"]
_TEENS = ["tien", "elf", "twaalf", "dertien", "veertien", "vijftien", "zestien", "zeventien", "achttien", "negentien"]
_TENS = ["twintig", "dertig", "veertig", "vijftig", "zestig", "zeventig", "tachtig", "negentig"]
_ONES_AND = ["", *(one.replace("é", "e") + ("ën" if one.endswith("e") else "en") for one in _ONES)]
_WORDS = [*_ONES, *_TEENS, *(one + ten for ten in _TENS for one in _ONES_AND)]
_SCALES = ("miljoen", "miljard", "biljoen")
_ANYTHING = byte.BYTE.star

_BELOW_HUNDRED = numbered(" ".join(_WORDS), start=1)
# Inside a word, een cannot be the article and needs no accents.
_HUNDRED = insert("honderd") + otherwise(mapping({"00": "", "01": "een"}), padded(_BELOW_HUNDRED, 2))
_GROUP = (_BELOW_HUNDRED | otherwise(delete("1"), NONZERO @ _BELOW_HUNDRED) + _HUNDRED).optimize()
_GROUPS = [
    _GROUP,
    otherwise(delete("1"), _GROUP) + insert("duizend"),
    *(_GROUP + say(name) for name in _SCALES),
]
# Years and other numbers of four digits go by hundreds, except just after a whole thousand.
_BY_HUNDREDS = ((NONZERO + NONZERO) @ _BELOW_HUNDRED + _HUNDRED).optimize()
_CARDINAL = otherwise(_BY_HUNDREDS, tidy(cardinals(_GROUPS) | cross("0", "nul")))
_SHORT = (pynini.closure(DIGIT, 1, 2) @ _CARDINAL).optimize()
_PAIR = padded(_BELOW_HUNDRED, 2)

_LOW_ORDINALS = {word: f"{word}de" for word in ("nul", *_WORDS[:19])} | {
    "één": "eerste",
    "honderdeen": "honderdeerste",
    "drie": "derde",
    "acht": "achtste",
}
_TO_ORDINAL = otherwise(_ANYTHING + mapping(_LOW_ORDINALS), _ANYTHING + insert("ste"))
_ORDINAL = (_CARDINAL @ otherwise(delete("één ") + one_of(_SCALES), _ANYTHING) @ _TO_ORDINAL).optimize()
_SHORT_ORDINAL = (pynini.closure(DIGIT, 1, 2) @ _ORDINAL).optimize()
_PART = (_SHORT_ORDINAL | one_of(["100", "1000"]) @ _ORDINAL).optimize()
_BY_DIGIT = digit_by_digit(_SHORT)
_AND_A = otherwise(
    cross("1", "ander"), _BELOW_HUNDRED @ otherwise(_ANYTHING + cross("e", "eën"), _ANYTHING + insert("en"))
)

NUMERALS = {
    "cardinal": _CARDINAL,
    "decimals": otherwise((NONZERO + DIGIT) @ _BELOW_HUNDRED, _BY_DIGIT),
    "ordinal": _ORDINAL,
    "day": _SHORT,
    "regnal": insert("de ") + _SHORT_ORDINAL,
    "year": _BY_HUNDREDS,
    "short-year": otherwise((NONZERO + DIGIT) @ _BELOW_HUNDRED, DIGIT**2 @ _BY_DIGIT),
    "numerator": _SHORT,
    "part": _PART,
    "parts": _PART,
    "hour": _SHORT + insert(" uur"),
    "full-hour": _SHORT + insert(" uur"),
    "minutes": _PAIR,
    "and-a-half": _AND_A + insert("half"),
    "and-a-half-common": _AND_A + insert("halve"),
}


def _parted() -> pynini.Fst:
    """The word rules would hear honder-dacht in honderdacht, and stress the first part of 1984 instead of the last."""
    count = one_of(_WORDS[1:]).ques
    rest = one_of(_WORDS) | cross("een", "één")
    ordinal = pynini.project(_BELOW_HUNDRED @ _TO_ORDINAL, "output")
    hundreds = count + "honderd" + insert(" ") + cross("en", "en ").ques
    below_thousand = rest | ordinal | count + "honderd" | hundreds + (rest | ordinal)
    thousands = (count | count + "honderd") + "duizend" + insert(" ") + cross("en", "en ").ques
    return (hundreds + (rest + one_of(["", "duizend", "duizendste"]) | ordinal) | thousands + below_thousand).optimize()


# Reads a long numeral, written as one word, as the words that it is made of.
PARTED = _parted()
