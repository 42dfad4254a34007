"""Reads a word from its listed parts."""

import pynini
from pynini import cross, union

from orthoepy.grammar import delete, insert, mapping, one_of

from .lexicon import table
from .marks import SEGMENT, View, spoken, then, unmarked
from .phones import CONSONANTS, VOWELS

# A word may stand before a seam though the dictionary never has it there, and may take a linking s.
_NEW_MODIFIER_COST = 1
_LINKING_S_COST = 4


def _gap(view: View) -> str:
    return "." if view is spoken else "-"


def _bound_parts(view: View) -> pynini.Fst:
    """Only unstressed prefixes stand before the first free part. The first syllable has no break."""
    gap = _gap(view)
    anything = union(SEGMENT, gap, "ˈ", "ˌ")
    ordered = (cross("=", gap) + SEGMENT.plus).star + gap + union(anything, cross(one_of("+="), gap)).star
    return then(ordered, delete(gap) + anything.star)


def _compound_stress(view: View) -> pynini.Fst:
    """The first stressed part keeps the primary stress and later ones get a secondary."""
    weak = union(SEGMENT, _gap(view), "ˌ")
    if view is unmarked:
        return weak.star
    first = union(one_of(CONSONANTS) - "ʔ", one_of(VOWELS), delete("ʔ")) if view is spoken else SEGMENT
    before = union("ˈ" + first, pynini.accep("ˌ").ques + first + weak.star + "ˈ")
    return before + union(weak, cross("ˈ", "ˌ")).star


def parts(view: View) -> pynini.Fst:
    """Prefixes and modifiers, then a listed word, and perhaps a suffix; any number of times."""
    link = pynini.accep("s", weight=_LINKING_S_COST)
    clitic = mapping({"'s": "s" if view is spoken else "'s"})
    head = union(table("heads", view), table("suffixes", view)) + union("", link, clitic)
    group = table("modifiers", view).star + head + insert("", _NEW_MODIFIER_COST)
    return then(group.plus, then(_bound_parts(view), _compound_stress(view)))
