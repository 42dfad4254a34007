"""The ways to read a word: as listed, from listed parts, and by learned weights.

Each is built in the views of marks.py from the same tables, so that the tasks agree.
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
from .marks import View, spoken, unmarked, written
from .phones import CONSONANT_LETTER, CONSONANTS, LETTERS, VOWEL_LETTER, VOWELS
from .tables import DATA, rows

BEAM = 14
_SEGMENT = one_of("".join([*VOWELS, *CONSONANTS, LETTERS, "'"]))
# A word may stand before a seam though the dictionary never has it there, and may take a linking s.
_NEW_MODIFIER_COST = 1
_LINKING_S_COST = 4


def _gap(view: View) -> str:
    return "." if view is spoken else "-"


def _table(name: str, view: View) -> pynini.Fst:
    stored = Lexicon.load(DATA / f"{name}.lexicon")
    return replace(stored, pairs=[(letter, view(letter, output)) for letter, output in stored.pairs]).fst()


@cache
def listed(view: View) -> pynini.Fst:
    """The dictionary. The written views hold its frequent words, and the others that would be misread."""
    return Lexicon.load(DATA / f"{view.__name__}.lexicon").fst()


def frequent(view: View) -> pynini.Fst:
    """What parts and weights say of frequent unlisted words, worked out in advance."""
    return _table("frequent", view)


def exceptions(view: View) -> pynini.Fst:
    """A word's later lines in the table are its variants."""
    ranks: Counter[str] = Counter()
    entries = []
    for syllables, ipa in rows("exceptions.tsv"):
        word = re.sub("[-ˈˌ]", "", syllables)
        shown = ipa if view is spoken else syllables if view is written else re.sub("[ˈˌ]", "", syllables)
        entries.append((word, shown, str(ranks[word])))
        ranks[word] += 1
    if view is spoken:
        entries += ((word, ipa, "0") for word, ipa in rows("abbreviations.tsv"))
    return pynini.string_map(entries).optimize()


def listed_among(words: pynini.Fst) -> pynini.Fst:
    """Accepts those of the words whose sound is listed."""
    return inputs(pynini.compose(words, listed(spoken)) | words @ exceptions(spoken))


def _then(fst: pynini.Fst, rule: pynini.Fst) -> pynini.Fst:
    return pynini.compose(fst, rule.optimize().arcsort("ilabel"))


def _bound_parts(view: View) -> pynini.Fst:
    """Only unstressed prefixes stand before the first free part. The first syllable has no break."""
    gap = _gap(view)
    anything = union(_SEGMENT, gap, "ˈ", "ˌ")
    ordered = (cross("=", gap) + _SEGMENT.plus).star + gap + union(anything, cross(one_of("+="), gap)).star
    return _then(ordered, delete(gap) + anything.star)


def _compound_stress(view: View) -> pynini.Fst:
    """The first stressed part keeps the primary stress and later ones get a secondary."""
    weak = union(_SEGMENT, _gap(view), "ˌ")
    if view is unmarked:
        return weak.star
    first = union(one_of(CONSONANTS) - "ʔ", one_of(VOWELS), delete("ʔ")) if view is spoken else _SEGMENT
    before = union("ˈ" + first, pynini.accep("ˌ").ques + first + weak.star + "ˈ")
    return before + union(weak, cross("ˈ", "ˌ")).star


def parts(view: View) -> pynini.Fst:
    """Prefixes and modifiers, then a listed word, and perhaps a suffix; any number of times."""
    link = pynini.accep("s", weight=_LINKING_S_COST)
    clitic = mapping({"'s": "s" if view is spoken else "'s"})
    head = union(_table("heads", view), _table("suffixes", view)) + union("", link, clitic)
    group = _table("modifiers", view).star + head + insert("", _NEW_MODIFIER_COST)
    return _then(group.plus, _then(_bound_parts(view), _compound_stress(view)))


def _weights(name: str, view: View) -> pynini.Fst:
    stored = Model.load(DATA / f"{name}.weights")
    tokens = [token._replace(output=view(token.letter, token.output)) for token in stored.tokens]
    return replace(stored, tokens=tokens).fst()


def _learned_sounds() -> pynini.Fst:
    """Every syllable has one nucleus, and one of them the primary stress."""
    consonants = one_of(CONSONANTS).star
    syllable = consonants + one_of(VOWELS) + consonants
    weak = pynini.accep("ˌ").ques + syllable
    return _then(_weights("sounds", spoken), (weak + ".").star + "ˈ" + syllable + ("." + weak).star)


def _learned_syllables(view: View) -> pynini.Fst:
    """Every syllable has a vowel. The weights themselves allow just one primary stress."""
    syllable = one_of("ˈˌ").ques + union(CONSONANT_LETTER, "'").star + VOWEL_LETTER + _SEGMENT.star
    return _then(_weights("syllables", view), delete("-") + syllable + ("-" + syllable).star)


def learned(view: View) -> pynini.Fst:
    return _learned_sounds() if view is spoken else _learned_syllables(view)
