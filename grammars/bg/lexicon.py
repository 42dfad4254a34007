"""The look-ups that put an accent into a word."""

from collections.abc import Sequence

import pynini
from pynini import union
from pynini.lib import pynutil

from orthoepy.grammar import insert, one_of

from .letters import ACUTE, CONSONANT, DATA, PLAIN_VOWELS, SAID_AS_YER
from .morphology import (
    INFLECTION,
    PREFIXATION,
    Lemma,
    citation_form,
    derivatives,
    inflected,
    verb_roots,
    weighted,
)

_VOWEL = one_of(PLAIN_VOWELS)
_LETTER = union(_VOWEL, CONSONANT).optimize()
# Of two readings at one cost, the earlier stress wins, and then а over ъ. A power of two keeps the sums exact.
_PER_SYLLABLE = 1 / 32


def _accenting(words: pynini.Fst) -> pynini.Fst:
    """Writes each of the accented words for its spelling."""
    before = union(CONSONANT, pynutil.add_weight(_VOWEL, _PER_SYLLABLE)).star
    yer = insert(SAID_AS_YER, _PER_SYLLABLE / 2).ques
    unwritten = _VOWEL + insert(ACUTE) + yer + _LETTER.star
    # A written accent needs no look-up, but for the endings whose vowel may be ъ.
    written = one_of("ая") + ACUTE + yer + pynini.accep("т").ques
    accenting = (before + union(unwritten, written)).optimize() @ words.optimize().arcsort("ilabel")
    # Holding back the output until the stress is known leaves the decoder one path to follow,
    # and the topological order keeps that path's states together in memory.
    return pynini.determinize(accenting, det_type="nonfunctional").optimize().topsort().arcsort("ilabel")


class Lexicon:
    """`listed` has the lemmas with their inflected forms; `derived` has what suffixes and prefixes make of them."""

    def __init__(self, lemmas: Sequence[Lemma]) -> None:
        forms = inflected(lemmas)
        cited = weighted((citation_form(lemma), lemma.cost) for lemma in lemmas)
        self.listed = _accenting(union(cited, pynutil.add_weight(forms, INFLECTION)))

        suffixed = list(derivatives(lemmas))
        verbal, nominal = (
            pynutil.add_weight(one_of(DATA.words("prefixes", kind)), PREFIXATION) for kind in ("verbal", "nominal")
        )
        prefixed = pynini.closure(verbal, 1, 2).optimize() + inflected(verb_roots([*lemmas, *suffixed]))
        self.derived = _accenting(union(nominal.ques + union(inflected(suffixed), prefixed), nominal + forms))
