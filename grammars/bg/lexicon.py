"""The look-ups that put an accent into a word."""

from collections.abc import Sequence

import pynini
from pynini import union
from pynini.lib import pynutil

from orthoepy.grammar import insert, one_of

from .letters import ACUTE, CONSONANT, PLAIN_VOWELS, SAID_AS_YER
from .morphology import (
    PREFIXATION,
    Lemma,
    citation_form,
    derivatives,
    inflected,
    verb_roots,
    weighted,
    without_known,
)
from .tables import listed

_VOWEL = one_of(PLAIN_VOWELS)
_LETTER = union(_VOWEL, CONSONANT).optimize()
# Of two readings at one cost, the earlier stress wins. A power of two keeps the sums exact.
_PER_SYLLABLE = 1 / 32


def _accenting(words: pynini.Fst) -> pynini.Fst:
    """Writes each of the accented words for its spelling, which may have the same accent or none."""
    before = union(CONSONANT, pynutil.add_weight(_VOWEL, _PER_SYLLABLE)).star
    accent = union(insert(ACUTE), ACUTE) + insert(SAID_AS_YER).ques
    accenting = (before + _VOWEL + accent + _LETTER.star).optimize()
    return pynini.compose(accenting, words.arcsort("ilabel")).arcsort("ilabel")


class Lexicon:
    """`listed` has the lemmas themselves; `derived` has their inflected, suffixed and prefixed forms."""

    def __init__(self, lemmas: Sequence[Lemma]) -> None:
        self.listed = _accenting(weighted((citation_form(lemma), lemma.cost) for lemma in lemmas).optimize())
        stems = [*lemmas, *without_known(derivatives(lemmas), lemmas)]
        verbal, nominal = (
            pynutil.add_weight(one_of(listed("prefixes", kind)), PREFIXATION) for kind in ("verbal", "nominal")
        )
        prefixed = pynini.closure(verbal, 1, 2).optimize() + inflected(verb_roots(stems))
        self.derived = _accenting(nominal.ques.optimize() + union(inflected(stems), prefixed))
