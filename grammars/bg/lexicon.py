"""The look-ups that put an accent into a word."""

from collections.abc import Sequence

import pynini
from pynini import union
from pynini.lib import pynutil

from orthoepy.grammar import insert, one_of

from .letters import ACUTE, CONSONANT, DATA, DERIVED, PLAIN_VOWELS, SAID_AS_YER
from .morphology import (
    COMMONER,
    INFLECTION,
    PREFIXATION,
    RARE_LEMMA,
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


_UNSTRESSED = union(CONSONANT, pynutil.add_weight(_VOWEL, _PER_SYLLABLE)).star


def _accenting(words: pynini.Fst) -> pynini.Fst:
    """Writes each of the accented words for its spelling."""
    yer = insert(SAID_AS_YER, _PER_SYLLABLE / 2).ques
    unwritten = _VOWEL + insert(ACUTE) + yer + _LETTER.star
    # A written accent needs no look-up, but for the endings whose vowel may be ъ.
    written = one_of("ая") + ACUTE + yer + pynini.accep("т").ques
    accenting = (_UNSTRESSED + union(unwritten, written)).optimize() @ words.optimize().arcsort("ilabel")
    # Holding back the output until the stress is known leaves the decoder one path to follow,
    # and the topological order keeps that path's states together in memory.
    return pynini.determinize(accenting, det_type="nonfunctional").optimize().topsort().arcsort("ilabel")


def _prefixes(kind: str) -> pynini.Fst:
    return pynutil.add_weight(one_of(DATA.words("prefixes", kind)) @ _UNSTRESSED, PREFIXATION).optimize()


def listed(lemmas: Sequence[Lemma]) -> pynini.Fst:
    """The lemmas with their inflected forms."""
    cited = weighted((citation_form(lemma), lemma.cost) for lemma in lemmas)
    commoner = weighted((word, COMMONER) for word in DATA.words("commoner"))
    words = union(commoner, cited, pynutil.add_weight(inflected(lemmas), INFLECTION))
    return _accenting(pynutil.add_weight(words, -COMMONER))


def frequent() -> pynini.Fst:
    """What the weights say of frequent unlisted words, worked out in advance."""
    words = pynini.string_map((word, word, cost) for word, cost in DERIVED.rows("frequent"))
    return (union(_LETTER, insert(ACUTE), insert(SAID_AS_YER)).star.optimize() @ words.arcsort("ilabel")).optimize()


def derived(lemmas: Sequence[Lemma]) -> pynini.Fst:
    """What suffixes and prefixes make of the lemmas. The parts are not merged, which would copy the stems."""
    suffixed = list(derivatives(lemmas))
    verbal, nominal = pynini.closure(_prefixes("verbal"), 1, 2).optimize(), _prefixes("nominal")
    heads = [lemma for lemma in lemmas if lemma.cost < RARE_LEMMA and lemma.kind in ("n", "a", "f")]
    roots = _accenting(inflected(verb_roots([*lemmas, *suffixed])))
    others = _accenting(inflected([*heads, *(lemma for lemma in suffixed if lemma.kind != "v")]))
    before_verbs = (nominal.ques + verbal | nominal | "").optimize()
    return union(before_verbs + roots, nominal.ques + others).topsort().arcsort("ilabel")
