"""Reads a word from its listed parts."""

from dataclasses import replace
from functools import cache

import pynini
from pynini import cross, union

from orthoepy.grammar import delete, insert, one_of
from orthoepy.grammar.learn import Lexicon, lexicon_fst

from . import loans
from .letters import DERIVED
from .lexicon import alignment
from .marks import SEGMENT, View, jittered, seen, spoken, then, unmarked
from .phones import CONSONANTS, VOWELS
from .stems import parted_as_spoken

# All parts share one trie, so that a search enters it once at each seam. These marks tell their kinds apart.
_MODIFIER_END, _HEAD_END, _LINK = "<", ">", "%"
# A word may stand before a seam though the dictionary never has it there, and may take a linking s.
_NEW_MODIFIER_COST = 1
_LINKING_S_COST = 4
_LOAN_COST = 12
# A part may start at any letter. Writing nothing until its third spares the search many false starts.
_SILENT_START = 3
# Finer than any cost, so that minimising rounds none.
_EXACT = 2**-12


def _gap(view: View) -> str:
    return "." if view is spoken else "-"


def _order(view: View) -> pynini.Fst:
    """The last part is a head, and a link follows only a head."""
    text = union(SEGMENT, one_of(_gap(view) + "ˈˌ+=")).plus
    link = delete(_LINK) + union("s", "'s")
    return ((text + delete(_MODIFIER_END)).star + text + delete(_HEAD_END) + link.ques).plus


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


@cache
def _tables() -> list[tuple[Lexicon, str, int]]:
    """Each table of parts, with the mark that ends its entries and what they cost besides."""
    modifiers, heads, suffixes = (
        parted_as_spoken(Lexicon.load(DERIVED / f"{name}.lexicon")) for name in ("modifiers", "heads", "suffixes")
    )
    words = [tuple(letters) for entry in loans.compound_parts().items() if (letters := alignment(*entry))]
    english = Lexicon.from_alignments(words, (jittered(word, _LOAN_COST) for word in words))
    return [
        (modifiers, _MODIFIER_END, 0),
        *((each, _HEAD_END, _NEW_MODIFIER_COST) for each in (heads, suffixes, english)),
    ]


def _written_trie(view: View) -> pynini.Fst:
    """Parts that differ only in sound are one here."""
    tables = (replace(table, pairs=seen(table.pairs, view)).fst() + insert(end, cost) for table, end, cost in _tables())
    labels = pynini.EncodeMapper(encode_labels=True)
    trie = pynini.determinize(union(*tables).rmepsilon().encode(labels), delta=_EXACT)
    return trie.minimize(delta=_EXACT).decode(labels)


def _spoken_trie() -> pynini.Fst:
    words, costs = [], []
    for table, end, extra in _tables():
        for word, cost in replace(table, pairs=seen(table.pairs, spoken)):
            word = [*word[:-1], (word[-1][0], word[-1][1] + end)]
            letters, sounds = map("".join, zip(*word[:_SILENT_START], strict=True))
            words.append([(letters, sounds), *word[_SILENT_START:]])
            costs.append(cost + extra)
    # Determinising would fork inside a letter's sounds, which costs the search more than arcs side by side.
    arcs = pynini.EncodeMapper(encode_labels=True, encode_weights=True)
    return lexicon_fst(words, costs).push(delta=_EXACT).encode(arcs).minimize(allow_nondet=True).decode(arcs)


def parts(view: View) -> pynini.Fst:
    """Any row of prefixes, modifiers, listed words, suffixes and links."""
    trie = _spoken_trie() if view is spoken else _written_trie(view)
    clitic = _LINK + ("s" if view is spoken else "'s")
    links = pynini.string_map([("s", _LINK + "s", str(_LINKING_S_COST)), ("'s", clitic)]).optimize()
    return (trie | links).plus.rmepsilon()


def joining(view: View) -> pynini.Fst:
    """Makes one word of what `parts` writes."""
    return then(then(_order(view), _bound_parts(view)), _compound_stress(view)).optimize()
