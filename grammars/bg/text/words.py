"""Words that the word transducer cannot read: all those with Latin letters."""

import pynini
from pynini import cross, union
from pynini.lib import pynutil

from orthoepy.grammar import composed, insert, mapping, one_of

from ...common.text.wording import LATIN
from ..letters import CONSONANTS, DATA, DERIVED, VOWELS
from ..transliteration import COUNTERPARTS, LATIN_LETTERS, TRANSLITERATION, pairs
from .initialisms import LATIN_NAMES

SETTLED = dict(DATA.rows("latin"))
_LOOKALIKES = pairs("a:а c:с e:е o:о p:р x:х y:у k:к m:м t:т h:н b:в à:а̀ è:ѐ ì:ѝ ò:о̀ á:а́ é:е́ ó:о́ ý:у́")


def _known() -> pynini.Fst:
    plural = pynutil.add_weight(cross("s", "с"), 0.5)
    return mapping(dict(DERIVED.rows("english")) | SETTLED) + (cross("'s", "с") | plural).ques


def _spelt() -> pynini.Fst:
    """A word with no vowel: sms, pdf."""
    return pynutil.join(one_of(set(LATIN) - set("aeiouy")) @ mapping(LATIN_NAMES), insert(" "))


def _transliterated() -> pynini.Fst:
    word = pynutil.join(one_of(LATIN_LETTERS).plus, "'")
    return word @ composed(TRANSLITERATION, LATIN_LETTERS + "'").arcsort("ilabel")


def _mixed_scripts() -> pynini.Fst:
    """A Latin letter in a Cyrillic word was typed for the one that it looks like."""
    own, stray = one_of(VOWELS + CONSONANTS), mapping(COUNTERPARTS | _LOOKALIKES)
    return (own.plus + stray | stray.plus + own) + (own | stray).star


WORDS: pynini.Fst = union(
    _known(), pynutil.add_weight(_spelt(), 0.25), pynutil.add_weight(_transliterated(), 1), _mixed_scripts()
).optimize()
