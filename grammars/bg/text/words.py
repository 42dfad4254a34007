"""Words that the word transducer cannot read: all those in Latin script."""

import pynini
from pynini.lib import pynutil

from orthoepy.grammar import composed, mapping, one_of

from ...common.loans import adapted, english_words, names, with_s_forms
from ..letters import DATA, DERIVED
from ..loans import FROM_ENGLISH, LATIN_LETTERS, TRANSLITERATION


def _known() -> pynini.Fst:
    common = english_words((word for (word,) in DERIVED.rows("english")), spelt=True)
    said = adapted(FROM_ENGLISH, common | with_s_forms(names(spelt=True)))
    words = {word: sounds for word, sounds in said.items() if not word.endswith("'s")} | dict(DATA.rows("latin"))
    return mapping(words) + pynini.cross("'s", "с").ques


def _transliterated() -> pynini.Fst:
    word = pynutil.join(one_of(LATIN_LETTERS).plus, "'")
    return word @ composed(TRANSLITERATION, LATIN_LETTERS + "'").arcsort("ilabel")


WORDS: pynini.Fst = pynini.union(_known(), pynutil.add_weight(_transliterated(), 1)).optimize()
