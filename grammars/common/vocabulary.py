"""A language's own list of words, for `lexicon --builtin`: its commonest, and all that its normaliser writes."""

import re
import unicodedata
from pathlib import Path

import pynini

from orthoepy.grammar import Vocabulary, one_of

from .tables import Tables
from .text.wording import Wording

DERIVED = Tables(Path(__file__).parent / "derived")
_WORD = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)*")


def vocabulary(code: str, wording: Wording) -> Vocabulary:
    everyday, others = (row[0].split() for row in DERIVED.rows(f"words_{code}"))
    own = (wording.data.rows(name) for name in ("text_words", "abbreviations", "units", "scales", "currencies"))
    named = (wording.derived.rows(name) for name in ("units", "currencies", "calendar"))
    written = _words(" ".join(cell for table in (*own, *named) for row in table for cell in row[1:]))
    readable = set(wording.letters + "'")
    return Vocabulary(everyday, [*others, *(word for word in written if set(word) <= readable)], _numerals(wording))


def _words(text: str) -> set[str]:
    """Stress marks are left out, as `normalize` leaves them."""
    return set(_WORD.findall(re.sub("[\u0300\u0301]", "", unicodedata.normalize("NFC", text.lower()))))


def _numerals(wording: Wording) -> set[str]:
    """Where a number is one word, there is no end of them. Larger ones are made of these."""
    round_ones = [each * 10**power for each in range(1, 1000) for power in (0, 3)] + [10**each for each in range(13)]
    words: set[str] = set()
    for name, form in wording.numerals.items():
        most = {"cardinal": 10_000, "year": 2100, "decade": 2100}.get(name, 1001)
        numbers = [*range(most), *(round_ones if name == "cardinal" else round_ones[-13:])]
        digits = one_of([*map(str, numbers), *(f"0{each}" for each in range(10))])
        words |= _words(" ".join(pynini.compose(digits, form).paths().ostrings()))
    return words
