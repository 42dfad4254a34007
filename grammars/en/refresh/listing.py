"""Writes the listed words: CMUdict, corrected and evened out, and the stems among them."""

import re

from ...common.loans import transcribed_names
from ..letters import DERIVED
from ..lexicon import corrections, listed
from ..notations.arpabet import as_arpabet
from ..phones import VOWELS
from ..readings import SEAMS, Aligner, Reading, as_text, from_text, ranked, sounds, spelling
from .cmudict import read_cmudict, tidied, with_one_primary
from .families import Variants, following_stems, with_silent_e, with_weak_prefix, with_weak_vowel
from .hyphens import with_customary_breaks
from .respellings import respellings
from .seams import Analyser
from .vocabulary import Vocabulary

# On the Zipf scale: names and new words that serve as stems, and whose breaks TeX's patterns may know.
_FREQUENT = 3.3


def save_listed(vocabulary: Vocabulary) -> Analyser:
    variants = _evened(read_cmudict(), vocabulary)
    analyser = Analyser(variants, vocabulary.wordnet, vocabulary.frequencies)
    marked = {word: [_finished(analyser.marked(each)) for each in own] for word, own in variants.items()}
    known = [word for word in marked if analyser.is_common(word) or vocabulary.frequencies.get(word, 0) >= _FREQUENT]
    parted = with_customary_breaks(reading for word in known for reading in marked[word])
    marked |= {word: [parted[reading] for reading in marked[word]] for word in known}
    respelt = {spelling(each): [each] for each in respellings(marked, vocabulary.attested)}
    ranked([*marked.values(), *respelt.values()]).save(DERIVED / "cmudict.lexicon")
    _save_stems(vocabulary)
    return analyser


def _evened(cmudict: Variants, vocabulary: Vocabulary) -> Variants:
    is_common = Analyser(cmudict, vocabulary.wordnet, vocabulary.frequencies).is_common
    variants = dict(cmudict)
    for word in filter(is_common, cmudict):
        own = list(map(sounds, cmudict[word]))
        others = [each for each in vocabulary.islex.get(word, []) if _length(each) not in map(_length, own)]
        best = with_weak_prefix(cmudict[word][0], [*own, *vocabulary.islex.get(word, [])])
        variants[word] = _led_by([with_weak_vowel(best, others)], cmudict[word])
    align = Aligner(own[0] for own in cmudict.values())
    borrowed = ([word, as_arpabet(ipa)] for word, ipa in transcribed_names().items() if word not in cmudict)
    corrected = [[align(word, arpabet) for arpabet in own] for word, *own in (*borrowed, *corrections())]
    fixed = {spelling(own[0]): list(map(_aligned_alike, own)) for own in corrected}
    replaced = {word: variants[word][0] for word in fixed if word in variants}
    variants |= {word: _led_by(own, variants.get(word, [])) for word, own in fixed.items()}
    common = {word: own for word, own in variants.items() if is_common(word)}
    variants = {word: [with_silent_e(each, common) for each in own] for word, own in variants.items()}
    return following_stems(variants, replaced, fixed.keys(), vocabulary.wordnet.words)


def _length(phones: list[str]) -> int:
    return sum(phone in VOWELS for phone in phones)


def _aligned_alike(reading: Reading) -> Reading:
    """Repairs may move a correction's sounds between letters, but not change them."""
    is_marked = any(group.startswith(SEAMS) for _, group in reading)
    return tidy if not is_marked and sounds(tidy := tidied(reading)) == sounds(reading) else reading


def _led_by(first: list[Reading], others: list[Reading]) -> list[Reading]:
    return [*first, *(each for each in others if sounds(each) not in map(sounds, first))]


def _finished(reading: Reading) -> Reading:
    """The un- that means "not" keeps its vowel."""
    return with_one_primary(from_text(re.sub("^u:AH0(?=,n:NG?,.:=)", "u:AH2", as_text(reading))))


def _save_stems(vocabulary: Vocabulary) -> None:
    lemmas, frequencies = vocabulary.wordnet.words, vocabulary.frequencies
    rows = (
        (word, int(frequencies.get(word, 0)), "lemma" if word in lemmas else "other")
        for word in sorted(filter(str.isalpha, listed()))
        if word in lemmas or frequencies.get(word, 0) >= _FREQUENT
    )
    DERIVED.write("stems", "Stem, Zipf frequency, and whether it takes suffixes other than -s.", rows)
