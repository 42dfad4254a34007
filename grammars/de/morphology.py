"""Reads a word from its listed parts."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import pynini
from pynini import cross, union

from orthoepy.grammar import delete, insert, one_of
from orthoepy.grammar.learn import Lexicon, lexicon_fst

from .breaks import aligned
from .letters import DERIVED
from .marks import SEGMENT, View, jittered, seen, spelling, spoken, then, written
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

# Each table of parts, with the mark that ends its entries and what they cost besides.
Tables = list[tuple[Lexicon, str, int]]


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
    first = union(one_of(CONSONANTS) - "ʔ", one_of(VOWELS), delete("ʔ")) if view is spoken else SEGMENT
    before = union("ˈ" + first, pynini.accep("ˌ").ques + first + weak.star + "ˈ")
    return before + union(weak, cross("ˈ", "ˌ")).star


def _corrected(parts: Lexicon, sounds: Mapping[str, str]) -> Lexicon:
    """Prefixes and suffixes keep their sounds."""
    words, costs = zip(*parts, strict=True)
    free = (sounds.get(spelling(word)) if word[0][1].startswith("-") else None for word in words)
    mended = ((ipa and aligned(spelling(word), ipa)) or word for word, ipa in zip(words, free, strict=True))
    return Lexicon.from_alignments(mended, costs)


def tables(corrections: Mapping[str, str], new: Iterable[str] = ()) -> Tables:
    """The parts, with `corrections` for their sounds. Those that are `new` become parts too."""
    modifiers, heads, suffixes = (
        parted_as_spoken(_corrected(Lexicon.load(DERIVED / f"{name}.lexicon"), corrections))
        for name in ("modifiers", "heads", "suffixes")
    )
    loans = {word: corrections.get(word, ipa) for word, ipa in DERIVED.rows("loan_parts")}
    loans |= {word: corrections[word] for word in new}
    words = [tuple(letters) for entry in loans.items() if (letters := aligned(*entry))]
    added = Lexicon.from_alignments(words, (jittered(word, _LOAN_COST) for word in words))
    return [
        (modifiers, _MODIFIER_END, 0),
        *((each, _HEAD_END, _NEW_MODIFIER_COST) for each in (heads, suffixes, added)),
    ]


def _written_trie(tables: Tables) -> pynini.Fst:
    """Parts that differ only in sound are one here."""
    each = (replace(table, pairs=seen(table.pairs, written)).fst() + insert(end, cost) for table, end, cost in tables)
    labels = pynini.EncodeMapper(encode_labels=True)
    trie = pynini.determinize(union(*each).rmepsilon().encode(labels), delta=_EXACT)
    return trie.minimize(delta=_EXACT).decode(labels)


def _spoken_trie(tables: Tables) -> pynini.Fst:
    words, costs = [], []
    for table, end, extra in tables:
        for word, cost in replace(table, pairs=seen(table.pairs, spoken)):
            word = [*word[:-1], (word[-1][0], word[-1][1] + end)]
            letters, sounds = map("".join, zip(*word[:_SILENT_START], strict=True))
            words.append([(letters, sounds), *word[_SILENT_START:]])
            costs.append(cost + extra)
    # Determinising would fork inside a letter's sounds, which costs the search more than arcs side by side.
    arcs = pynini.EncodeMapper(encode_labels=True, encode_weights=True)
    return lexicon_fst(words, costs).push(delta=_EXACT).encode(arcs).minimize(allow_nondet=True).decode(arcs)


def parts(tables: Tables, view: View) -> pynini.Fst:
    """Any row of prefixes, modifiers, listed words, suffixes and links."""
    trie = _spoken_trie(tables) if view is spoken else _written_trie(tables)
    clitic = _LINK + ("s" if view is spoken else "'s")
    links = pynini.string_map([("s", _LINK + "s", str(_LINKING_S_COST)), ("'s", clitic)]).optimize()
    return (trie | links).plus.rmepsilon()


def joining(view: View) -> pynini.Fst:
    """Makes one word of what `parts` writes."""
    return then(then(_order(view), _bound_parts(view)), _compound_stress(view)).optimize()
