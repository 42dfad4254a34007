"""Numerals as words. Hundreds and thousands stand apart, so that each word is a short one."""

import pynini
from pynini import cross, union

from orthoepy.grammar import Transducer, delete, insert, mapping, one_of

from ...common.numbers import (
    DIGIT,
    NONZERO,
    cardinals,
    decimals,
    digit_by_digit,
    integers,
    numbered,
    otherwise,
    padded,
    say,
    signed,
    tidy,
    without_separators,
)
from ..letters import LETTERS, any_of

_ONES = ["één", "twee", "drie", "vier", "vijf", "zes", "zeven", "acht", "negen"]
_TEENS = ["tien", "elf", "twaalf", "dertien", "veertien", "vijftien", "zestien", "zeventien", "achttien", "negentien"]
_TENS = ["twintig", "dertig", "veertig", "vijftig", "zestig", "zeventig", "tachtig", "negentig"]
_ONES_AND = ["", *(one.replace("é", "e") + ("ën" if one.endswith("e") else "en") for one in _ONES)]
_WORDS = [*_ONES, *_TEENS, *(one + ten for ten in _TENS for one in _ONES_AND)]
_MONTHS = "januari februari maart april mei juni juli augustus september oktober november december"
_CURRENCIES = {"€": "euro", "$": "dollar", "£": "pond"}
_UNITS = {"%": "procent", "‰": "promille", "°": "graden", "°c": "graden celsius", **_CURRENCIES}
_SIGNS = {"&": "en", "+": "plus", "=": "is", "§": "paragraaf", "@": "apenstaartje", "×": "keer"}
_LETTER = one_of(LETTERS)
_TEXT = union(_LETTER, " ").star

_BELOW_HUNDRED = numbered(" ".join(_WORDS), start=1)
_AFTER_HUNDRED = say("honderd") + (delete("00") | padded(_BELOW_HUNDRED, 2))


def _unspoken_one(count: pynini.Fst) -> pynini.Fst:
    """Honderd and duizend take no één."""
    return otherwise(delete("1"), count)


_BELOW_THOUSAND = (_BELOW_HUNDRED | _unspoken_one(NONZERO @ _BELOW_HUNDRED) + _AFTER_HUNDRED).optimize()
_GROUPS = [
    _BELOW_THOUSAND,
    _unspoken_one(_BELOW_THOUSAND) + say("duizend"),
    *(_BELOW_THOUSAND + say(name) for name in ("miljoen", "miljard", "biljoen")),
]
# Years and other numbers of four digits go by hundreds, except just after a whole thousand.
_BY_HUNDREDS = ((NONZERO + NONZERO) @ _BELOW_HUNDRED + _AFTER_HUNDRED).optimize()
_ZERO = cross("0", "nul")
_CARDINAL = tidy(cardinals(_GROUPS) | _ZERO)
_SMALL = tidy(otherwise(_BY_HUNDREDS, without_separators(".") @ (cardinals(_GROUPS[:2]) | _ZERO)))


def _ordinal() -> pynini.Fst:
    """Only the last word changes: -de below twintig, -ste from there on."""
    regular = {word: word + "de" for word in ["nul", *_WORDS[:19]]}
    last = otherwise(
        mapping(regular | {"één": "eerste", "drie": "derde", "acht": "achtste"}), _LETTER.plus + insert("ste")
    )
    return (_SMALL @ ((_TEXT + " ").ques + last) + delete(any_of("e de ste"))).optimize()


def _up_to(last: int, first: int = 0) -> pynini.Fst:
    """Reads a number of a date or time, perhaps with a leading zero."""
    return (delete("0").ques + one_of(map(str, range(first, last + 1)))).optimize()


def _date() -> pynini.Fst:
    month = _up_to(12, 1) @ numbered(_MONTHS, start=1)
    day, year = _up_to(31, 1) @ _BELOW_HUNDRED, (one_of("12") + DIGIT**3) @ _SMALL
    return union(*(day + cross(mark, " ") + month + cross(mark, " ") + year for mark in "-/."))


def _time() -> pynini.Fst:
    minutes = delete("00") | (one_of("012345") + DIGIT) @ padded(_BELOW_HUNDRED, 2)
    return _up_to(24) @ _SMALL + say("uur") + delete(one_of(":u")) + minutes + delete(" uur").ques


def _number() -> pynini.Fst:
    space = delete(" ").ques
    fraction = otherwise((NONZERO + DIGIT) @ _BELOW_HUNDRED, digit_by_digit(_BELOW_HUNDRED | _ZERO))
    integer = otherwise(_BY_HUNDREDS, integers(_CARDINAL, "."))
    amount = decimals(integer, ",", "komma", fraction) + (space + insert(" ") + mapping(_UNITS)).ques
    cents = delete(",") + (delete(any_of("00 -")) | padded(_BELOW_HUNDRED, 2))
    prices = (
        delete(symbol) + space + _SMALL + say(name) + cents.ques | _SMALL + say(name) + cents + space + delete(symbol)
        for symbol, name in _CURRENCIES.items()
    )
    short_year = delete("'") + (NONZERO + DIGIT) @ _BELOW_HUNDRED
    special = union(_ordinal(), _date(), _time(), short_year, *prices).optimize()
    return tidy(signed(otherwise(special, amount.optimize()), "min", "plus") | mapping(_UNITS | _SIGNS))


NUMBER = Transducer(
    "numerals",
    _number(),
    examples={
        "22": "tweeëntwintig",
        "101": "honderd één",
        "1984": "negentien honderd vierentachtig",
        "2003": "twee duizend drie",
        "1.001.000": "één miljoen duizend",
        "-3,14": "min drie komma veertien",
        "007": "nul nul zeven",
        "8e": "achtste",
        "103de": "honderd derde",
        "12,5%": "twaalf komma vijf procent",
        "€ 2,50": "twee euro vijftig",
        "14:05": "veertien uur vijf",
        "5-12-2001": "vijf december twee duizend één",
    },
)
