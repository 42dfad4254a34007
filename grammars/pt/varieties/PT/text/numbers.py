"""The language's numerals in Portugal's words, and in the long scale."""

import pynini
from pynini import cross

from orthoepy.grammar import EOS, Rule, Stage, composed, insert, mapping, one_of

from ....letters import LETTERS
from ....text import numbers

_SYMBOLS = LETTERS + " ,-"
_ANYTHING = one_of(_SYMBOLS).star

_WORDS = Stage(
    "European numerals",
    Rule("the teens have a, not e", cross("deze", "deza"), right=one_of(["ss", "nove"])),
    Rule("zero takes a plural", insert("s"), left="zero hora", right=EOS),
    Rule(
        "a thousand million is counted in millions",
        insert(" milhões"),
        left=one_of(["bilhão", "bilhões"]),
        right=(_ANYTHING - (_ANYTHING + "milh" + _ANYTHING)).optimize() + EOS,
    ),
    Rule("those are thousands", mapping({"um bilhão": "mil", "bilhões": "mil"})),
    Rule("a thousand and one millions are plural", cross("ão", "ões"), left="mil e um milh"),
    Rule("a billion is a million millions", cross("trilh", "bili")),
)
_RESPELT = (composed(_WORDS, _SYMBOLS) | pynini.accep("")).optimize().arcsort("ilabel")

NUMERALS = {name: (form @ _RESPELT).optimize() for name, form in numbers.NUMERALS.items()}
# The first of the month is um, unless it is written 1.º.
NUMERALS["day"] = cross("1", "um")
