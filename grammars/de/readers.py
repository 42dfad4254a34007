"""The three ways to read a word: as listed, from listed parts, and by learned weights.

Each is built in two views of the same tables (see marks.py), so that `stress` and `phonemize` agree.
"""

import re
from collections import Counter
from dataclasses import replace
from functools import cache

import pynini
from pynini import cross, union

from orthoepy.grammar import delete, insert, mapping, one_of
from orthoepy.grammar.learn import Lexicon, Model

from ..common.numbers import inputs
from .marks import View, spoken
from .phones import CONSONANT_LETTER, CONSONANTS, LETTERS, VOWEL_LETTER, VOWELS
from .tables import DATA, rows

_SEGMENT = one_of("".join([*VOWELS, *CONSONANTS, LETTERS, "'"]))
# A word may stand before a seam though the dictionary never has it there, and may take a linking s.
_NEW_MODIFIER_COST = 1
_LINKING_S_COST = 4


def _morphs(name: str, view: View) -> pynini.Fst:
    stored = Lexicon.load(DATA / f"{name}.lexicon")
    return replace(stored, pairs=[(letter, view(letter, output)) for letter, output in stored.pairs]).fst()


@cache
def listed(view: View) -> pynini.Fst:
    return Lexicon.load(DATA / f"{view.__name__}.lexicon").fst()


def exceptions(view: View) -> pynini.Fst:
    """A word's later lines in the table are its variants."""
    ranks: Counter[str] = Counter()
    entries = []
    for syllables, ipa in rows("exceptions.tsv"):
        word = re.sub("[-ˈˌ]", "", syllables)
        entries.append((word, ipa if view is spoken else syllables, str(ranks[word])))
        ranks[word] += 1
    return pynini.string_map(entries).optimize()


def listed_among(words: pynini.Fst) -> pynini.Fst:
    """Accepts those of the words whose sound is listed."""
    return inputs(pynini.compose(words, listed(spoken)) | words @ exceptions(spoken))


def _then(fst: pynini.Fst, rule: pynini.Fst) -> pynini.Fst:
    return pynini.compose(fst, rule.optimize().arcsort("ilabel"))


def _compound_stress(view: View) -> pynini.Fst:
    """The first stressed part keeps the primary stress and later ones get a secondary. No suffix precedes it."""
    gap = "." if view is spoken else "-"
    weak = union(_SEGMENT, gap, "ˌ")
    first_onset = (one_of(CONSONANTS) - "ʔ" | one_of(VOWELS)) if view is spoken else _SEGMENT
    first = union(first_onset, delete("ʔ"))
    before = union("ˈ" + first, pynini.accep("ˌ").ques + first + weak.star + "ˈ")
    return delete(gap) + before + union(weak, cross("ˈ", "ˌ"), cross("+", gap)).star


def parts(view: View) -> pynini.Fst:
    """Prefixes and modifiers, then a listed word, and perhaps a suffix; any number of times."""
    link = pynini.accep("s", weight=_LINKING_S_COST)
    clitic = mapping({"'s": "s" if view is spoken else "'s"})
    head = union(_morphs("heads", view), _morphs("suffixes", view)) + union("", link, clitic)
    group = _morphs("modifiers", view).star + head + insert("", _NEW_MODIFIER_COST)
    return _then(group.plus, _compound_stress(view))


def _syllables(view: View) -> pynini.Fst:
    """Every syllable has one nucleus, and one of them the primary stress."""
    if view is spoken:
        consonants = one_of(CONSONANTS).star
        syllable, gap = consonants + one_of(VOWELS) + consonants, "."
    else:
        consonants = union(CONSONANT_LETTER, "'").star
        syllable, gap = consonants + (VOWEL_LETTER + consonants).plus, "-"
    weak = pynini.accep("ˌ").ques + syllable
    return (weak + gap).star + "ˈ" + syllable + (gap + weak).star


def model(view: View) -> pynini.Fst:
    stored = Model.load(DATA / "unlisted.weights")
    tokens = [token._replace(output=view(token.letter, token.output)) for token in stored.tokens]
    return _then(replace(stored, tokens=tokens).fst(), _syllables(view))
