"""Numerals as words, in American usage: no "and" after hundreds, a point for decimals, commas for thousands."""

import pynini
from pynini import cross, union
from pynini.lib import byte

from orthoepy.grammar import Transducer, delete, insert, mapping, one_of

from ...common.numbers import (
    DIGIT,
    cardinals,
    digit_by_digit,
    integers,
    numbered,
    otherwise,
    padded,
    say,
    signed,
    tidy,
)
from ..letters import DATA
from ..phones import paired

UNITS = {written: (one, many) for written, one, many in DATA.rows("units")}
_CURRENCIES = {"$": ("dollar", "cent", "cents"), "€": ("euro", "cent", "cents"), "£": ("pound", "penny", "pence")}
_SYMBOLS = paired("& and + plus = equals @ at × times ÷ over § section № number % percent")
MONTHS = "january february march april may june july august september october november december"
_SCALES = ("thousand", "million", "billion", "trillion")

_ANY = byte.BYTE.star
_ONES = numbered("one two three four five six seven eight nine", start=1)
_TEENS = numbered("ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen", start=10)
_TENS = numbered("twenty thirty forty fifty sixty seventy eighty ninety", start=2)
_TWO_DIGITS = (_TEENS | _TENS + (delete("0") | insert(" ") + _ONES)).optimize()
_BELOW_HUNDRED = (_ONES | _TWO_DIGITS).optimize()
_GROUP = tidy(_BELOW_HUNDRED | _ONES + say("hundred") + (delete("00") | padded(_BELOW_HUNDRED, 2)))
CARDINAL = tidy(cardinals([_GROUP, *(_GROUP + say(name) for name in _SCALES)]) | cross("0", "zero"))
_INTEGER = integers(CARDINAL, ",")
_DECIMALS = cross(".", " point ") + digit_by_digit(CARDINAL)
_AMOUNT = (_INTEGER + _DECIMALS.ques | _DECIMALS).optimize()
# The second half of a year or a time: "oh five", "forty".
_PAIR = (_TWO_DIGITS | cross("0", "oh ") + _ONES).optimize()


def _ending(changes: dict[str, str], usual: str) -> pynini.Fst:
    return otherwise(_ANY + mapping(changes), _ANY + insert(usual))


_ORDINAL_ENDING = _ending(
    paired("one first two second three third five fifth eight eighth nine ninth twelve twelfth ty tieth"), "th"
)
_PLURAL = _ending({"ty": "ties", "six": "sixes", "half": "halves"}, "s")
ORDINAL = (pynini.closure(DIGIT, 1, 7) @ CARDINAL @ _ORDINAL_ENDING).optimize()
DAY = (one_of(str(day) for day in range(1, 32)) @ ORDINAL).optimize()
# Only the first ten years of a millennium are plain numbers: "two thousand five".
YEAR = otherwise(
    (one_of("12") + "00" + DIGIT) @ CARDINAL,
    ((("1" + DIGIT) | "20") @ _TWO_DIGITS) + insert(" ") + (cross("00", "hundred") | _PAIR),
)


def _measure() -> pynini.Fst:
    """An amount, perhaps with a unit: 5%, 1km, 20 °c."""
    one, many = (mapping({written: f" {names[n]}" for written, names in UNITS.items()}) for n in (0, 1))
    gap = delete(" ").ques
    return otherwise(cross("1", "one") + gap + one, _AMOUNT + (gap + many).ques)


def _money() -> pynini.Fst:
    """The currency is named after the amount: $5.50, £2m."""
    scales = mapping(zip(("k", "m", "bn", "tn"), _SCALES, strict=True)) | cross("b", "billion")
    scales |= delete(" ") + one_of(_SCALES)
    amount = (pynini.closure(DIGIT | ",", 1, 11) @ _INTEGER).optimize()
    ways = []
    for sign, (unit, cent, cents) in _CURRENCIES.items():
        whole = otherwise(cross("1", f"one {unit}"), amount + say(f"{unit}s"))
        part = otherwise(cross("01", f"one {cent}"), padded(_BELOW_HUNDRED, 2) + say(cents))
        sum_ = otherwise(
            delete("0.") + part,
            whole + (delete(".00") | delete(".") + say("and") + part).ques,
            (_GROUP | cross("0", "zero")) + _DECIMALS.ques + (insert(" ") + scales).ques + say(f"{unit}s"),
        )
        ways += [delete(sign) + delete(" ").ques + sum_, cross(sign, f"{unit}s")]
    return union(*ways)


def _time() -> pynini.Fst:
    hour = one_of(f"{hour:0{width}}" for hour in range(25) for width in (1, 2)) @ (delete("0").ques + CARDINAL)
    minutes = cross(":", " ") + ((one_of("012345") + DIGIT) @ _PAIR)
    half = mapping({"a": " [[ˈeɪ]]", "p": " [[ˈpi]]"})
    half_of_day = delete(" ").ques + half + delete(".").ques + mapping({"m": " [[ˈɛm]]"})
    return hour + union(cross(":00", " o'clock"), minutes, (delete(":00") | minutes).ques + half_of_day)


def _fraction() -> pynini.Fst:
    """Proper fractions down to tenths; other numbers with a slash may be dates."""
    part = otherwise(mapping({"2": "half", "4": "quarter"}), ORDINAL)
    slashed = union(
        *(
            (str(top) @ _ONES) + cross("/", " ") + (str(bottom) @ (part if top == 1 else part @ _PLURAL))
            for bottom in range(2, 11)
            for top in range(1, bottom)
        )
    )
    signs = mapping(paired("½ 1/2 ⅓ 1/3 ⅔ 2/3 ¼ 1/4 ¾ 3/4 ⅛ 1/8")) @ slashed
    return slashed | (_BELOW_HUNDRED + say("and")).ques + signs


def _suffixed() -> pynini.Fst:
    """21st, 1980s, 80's."""
    ordinal = (DIGIT | delete(",")).plus @ ORDINAL
    plural = otherwise(YEAR, _GROUP) @ _PLURAL
    return ordinal + delete(one_of(["st", "nd", "rd", "th"])) | plural + delete(one_of(["s", "'s"]))


def _date() -> pynini.Fst:
    """12/25/2020 and 2020-12-25."""
    zero = delete("0").ques
    month = zero + numbered(MONTHS, start=1) + insert(" ")
    day = zero + DAY + insert(" ")
    two_digits = DIGIT + DIGIT
    year_first = YEAR + cross("-", " ") + (two_digits @ month) + delete("-") + (two_digits @ day)
    return month + delete("/") + day + delete("/") + (YEAR | _PAIR) | year_first


# Versions and addresses have several points: 3.11.2.
_DOTTED = _GROUP | cross("0", "zero")
_VERSION = _DOTTED + pynini.closure(cross(".", " point ") + _DOTTED, 2)
_TO = cross("-", " to ")
_RANGE = YEAR + _TO + (YEAR | _PAIR) | _GROUP + _TO + _GROUP + cross("%", " percent").ques
_TELEPHONE = (pynini.closure(DIGIT**3 + delete("-"), 1, 2) + DIGIT**4) @ digit_by_digit(CARDINAL)

NUMBER = Transducer(
    "numerals are read as words",
    tidy(
        union(
            signed(_measure() | _money(), "minus", "plus"),
            _suffixed(),
            _time(),
            _fraction(),
            _VERSION,
            _date(),
            _RANGE,
            _TELEPHONE,
            cross("#", "number ") + _GROUP,
            mapping(_SYMBOLS),
        ).optimize()
    ),
    examples={
        "1,234": "one thousand two hundred thirty four",
        "-3.05%": "minus three point zero five percent",
        "21st": "twenty first",
        "1980s": "nineteen eighties",
        "$1.50": "one dollar and fifty cents",
        "£2.5m": "two point five million pounds",
        "$5 million": "five million dollars",
        "8:05": "eight oh five",
        "3/4": "three quarters",
        "007": "zero zero seven",
    },
)
