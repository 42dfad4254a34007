"""The forms of numerals, in American usage: no "and" after hundreds."""

import pynini
from pynini import cross
from pynini.lib import byte

from orthoepy.grammar import delete, insert, mapping, one_of

from ...common.numbers import DIGIT, cardinals, digit_by_digit, numbered, otherwise, padded, say, tidy
from ..phones import paired

_SCALES = ("thousand", "million", "billion", "trillion")

_ONES = numbered("one two three four five six seven eight nine", start=1)
_TEENS = numbered("ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen", start=10)
_TENS = numbered("twenty thirty forty fifty sixty seventy eighty ninety", start=2)
_TWO_DIGITS = (_TEENS | _TENS + (delete("0") | insert(" ") + _ONES)).optimize()
_BELOW_HUNDRED = (_ONES | _TWO_DIGITS).optimize()
_GROUP = tidy(_BELOW_HUNDRED | _ONES + say("hundred") + (delete("00") | padded(_BELOW_HUNDRED, 2)))
_CARDINAL = tidy(cardinals([_GROUP, *(_GROUP + say(name) for name in _SCALES)]) | cross("0", "zero"))
# The second half of a year or a time: "oh five", "forty".
_PAIR = (_TWO_DIGITS | cross("0", "oh ") + _ONES).optimize()


def _ending(changes: dict[str, str], usual: str) -> pynini.Fst:
    return otherwise(byte.BYTE.star + mapping(changes), byte.BYTE.star + insert(usual))


_TO_ORDINAL = _ending(
    paired("one first two second three third five fifth eight eighth nine ninth twelve twelfth ty tieth"), "th"
)
_PLURAL = _ending({"ty": "ties", "six": "sixes", "half": "halves"}, "s")
_ORDINAL = (pynini.closure(DIGIT, 1, 7) @ _CARDINAL @ _TO_ORDINAL).optimize()
_SMALL_ORDINAL = (pynini.closure(DIGIT, 1, 2) @ _ORDINAL).optimize()
_PART = otherwise(mapping({"2": "half", "4": "quarter", "100": "hundredth", "1000": "thousandth"}), _SMALL_ORDINAL)
# Only the first ten years of a millennium are plain numbers: "two thousand five".
_YEAR = otherwise(
    (one_of("12") + "00" + DIGIT) @ _CARDINAL,
    ((("1" + DIGIT) | "20") @ _TWO_DIGITS) + insert(" ") + (cross("00", "hundred") | _PAIR),
)
_HOUR = (pynini.closure(DIGIT, 1, 2) @ _CARDINAL).optimize()
_ON_THE_DIAL = one_of(map(str, range(1, 13)))

NUMERALS = {
    "cardinal": _CARDINAL,
    "decimals": digit_by_digit(_CARDINAL),
    "ordinal": _ORDINAL,
    "day": _SMALL_ORDINAL,
    "regnal": insert("the ") + _SMALL_ORDINAL,
    "year": _YEAR,
    "short-year": _PAIR,
    "decade": (otherwise(_YEAR, _GROUP) @ _PLURAL).optimize(),
    "numerator": _HOUR,
    "part": _PART,
    "parts": (_PART @ _PLURAL).optimize(),
    "hour": _HOUR,
    "full-hour": otherwise(_ON_THE_DIAL @ _HOUR + insert(" o'clock"), _HOUR + insert(" hundred")),
    "minutes": _PAIR,
}
