"""The look-ups that put an accent into a word."""

from collections.abc import Iterable, Sequence

import pynini
from pynini import union
from pynini.lib import pynutil

from orthoepy.grammar import insert, one_of

from .letters import ACUTE, CONSONANT, DATA, PLAIN_VOWELS, SAID_AS_YER
from .morphology import (
    COMMONER,
    COMPOUNDING,
    INFLECTION,
    PREFIXATION,
    RARE_LEMMA,
    Lemma,
    citation_form,
    derivatives,
    inflected,
    plain,
    verb_roots,
    weighted,
)

_VOWEL = one_of(PLAIN_VOWELS)
_LETTER = union(_VOWEL, CONSONANT).optimize()
# Of two readings at one cost, the earlier stress wins, and then а over ъ. A power of two keeps the sums exact.
_PER_SYLLABLE = 1 / 32
_FIRST_MEMBER_CLASSES = ("n", "m", "mp", "ns", "f", "a")
_FIRST_MEMBER_LETTERS, _HEAD_LETTERS = 5, 5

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


def named(names: Iterable[str]) -> pynini.Fst:
    """Accented names that have no other forms."""
    return _accenting(one_of(names))


def _first_members(lemmas: Sequence[Lemma]) -> pynini.Fst:
    """The short stems of common nouns and adjectives, each with a linking vowel: зърно-, земе-."""
    words = (plain(lemma.word) for lemma in lemmas if lemma.cost <= 0 and lemma.kind in _FIRST_MEMBER_CLASSES)
    stems = {stem for word in words if (stem := word.rstrip(PLAIN_VOWELS)) and 3 <= len(stem) <= _FIRST_MEMBER_LETTERS}
    members = one_of(stems) + one_of("ое")
    return pynutil.add_weight(members @ _UNSTRESSED, COMPOUNDING).optimize()


def derived(lemmas: Sequence[Lemma]) -> pynini.Fst:
    """What affixes and compounding make of the lemmas. The parts are not merged, which would copy the stems."""
    suffixed = list(derivatives(lemmas))
    verbal, nominal = pynini.closure(_prefixes("verbal"), 1, 2).optimize(), _prefixes("nominal")
    common = [lemma for lemma in lemmas if lemma.cost < RARE_LEMMA and lemma.kind in ("n", "a", "f")]
    heads = [*common, *(lemma for lemma in suffixed if lemma.kind != "v")]
    roots = _accenting(inflected(verb_roots([*lemmas, *suffixed])))
    # A short head often leaves the stress on the linking vowel, or is no head at all.
    short = _accenting(inflected(lemma for lemma in heads if len(plain(lemma.word)) < _HEAD_LETTERS))
    long = _accenting(inflected(lemma for lemma in heads if len(plain(lemma.word)) >= _HEAD_LETTERS))
    before_verbs = (nominal.ques + verbal | nominal | "").optimize()
    before_long = union(nominal, _first_members(lemmas), "").optimize()
    return union(before_verbs + roots, nominal.ques + short, before_long + long).topsort().arcsort("ilabel")
