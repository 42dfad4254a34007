"""The forms of numerals in British usage, with "and" after hundreds."""

import pynini
from pynini import cross
from pynini.lib import byte

from orthoepy.grammar import EOS, insert, one_of

from .....common.numbers import DIGIT, NONZERO, digit_by_digit
from ....text import numbers as american

_BELOW_HUNDRED = pynini.project(
    (NONZERO + DIGIT.ques) @ pynini.union(american.NUMERALS["cardinal"], american.NUMERALS["ordinal"]), "output"
).optimize()
_SCALE = one_of(["thousand ", "million ", "billion ", "trillion "])


def _with_and(numeral: pynini.Fst) -> pynini.Fst:
    """After any hundred, and before a last part that has none: one thousand and five."""
    after_hundred = pynini.cdrewrite(insert("and "), "hundred ", _BELOW_HUNDRED, byte.BYTE.star)
    before_last = pynini.cdrewrite(insert("and "), _SCALE, _BELOW_HUNDRED + EOS, byte.BYTE.star)
    return (numeral @ after_hundred @ before_last).optimize()


NUMERALS = {
    **american.NUMERALS,
    **{form: _with_and(american.NUMERALS[form]) for form in ("cardinal", "ordinal", "year")},
    # In a telephone number or a code.
    "digits": digit_by_digit(cross("0", "oh") | NONZERO @ american.NUMERALS["cardinal"]),
    "the day": insert("the ") + american.NUMERALS["day"],
}
