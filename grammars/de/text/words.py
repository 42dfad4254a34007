"""Hyphenated words that are looked up whole, also at the start or end of longer ones: E-Mail-Adresse."""

import pynini
from pynini import cross

from orthoepy.grammar import insert, mapping

from ..letters import DATA, DERIVED, LETTER


def _words() -> pynini.Fst:
    sounds = dict(DERIVED.rows("hyphenated")) | dict(DATA.rows("hyphenated"))
    whole = mapping((word, f"[[{ipa}]]") for word, ipa in sounds.items())
    # The longest entry wins, and of equally long ones the first.
    before, after = (LETTER + insert("", cost) for cost in (1 + 2**-8, 1))
    gap = cross("-", " ")
    return ((before.plus + gap).star + whole + (gap + after.plus).star).rmepsilon()


WORDS = _words()
