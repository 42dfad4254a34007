"""Listed words. Each table is built in the views of marks.py, so that the tasks agree."""

import re
from collections import Counter
from dataclasses import replace
from functools import cache

import pynini

from orthoepy.grammar.learn import Lexicon

from ..common.numbers import inputs
from .letters import DATA, DERIVED
from .marks import View, spoken, written


def table(name: str, view: View) -> pynini.Fst:
    stored = Lexicon.load(DERIVED / f"{name}.lexicon")
    return replace(stored, pairs=[(letter, view(letter, output)) for letter, output in stored.pairs]).fst()


@cache
def listed(view: View) -> pynini.Fst:
    """The dictionary. The written views hold its frequent words, and the others that would be misread."""
    return Lexicon.load(DERIVED / f"{view.__name__}.lexicon").fst()


def frequent(view: View) -> pynini.Fst:
    """What parts and weights say of frequent unlisted words, worked out in advance."""
    return table("frequent", view)


def exceptions(view: View) -> pynini.Fst:
    """A word's later lines in the table are its variants."""
    ranks: Counter[str] = Counter()
    entries = []
    for syllables, ipa in DATA.rows("exceptions"):
        word = re.sub("[-ˈˌ]", "", syllables)
        shown = ipa if view is spoken else syllables if view is written else re.sub("[ˈˌ]", "", syllables)
        entries.append((word, shown, str(ranks[word])))
        ranks[word] += 1
    if view is spoken:
        entries += ((word, ipa, "0") for word, ipa in DATA.rows("abbreviations"))
    return pynini.string_map(entries).optimize()


def listed_among(words: pynini.Fst) -> pynini.Fst:
    """Accepts those of the words whose sound is listed."""
    return inputs(pynini.compose(words, listed(spoken)) | words @ exceptions(spoken))
