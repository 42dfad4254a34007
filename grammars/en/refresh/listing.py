"""Writes the listed words: CMUdict, evened out, and the stems among them."""

import re

from ..families import Variants, following_stems, with_silent_e, with_weak_prefix, with_weak_vowel
from ..letters import DERIVED
from ..phones import VOWELS
from ..readings import Reading, as_text, from_text, ranked, sounds, spelling
from ..repairs import as_name
from .cmudict import read_cmudict, with_one_primary
from .hyphens import with_customary_breaks
from .respellings import respellings
from .seams import Analyser
from .vocabulary import Vocabulary

# On the Zipf scale: names and new words that serve as stems, and whose breaks TeX's patterns may know.
_FREQUENT = 3.3


def save_listed(vocabulary: Vocabulary) -> None:
    variants = _evened(read_cmudict(), vocabulary)
    analyser = Analyser(variants, vocabulary.wordnet, vocabulary.frequencies)
    marked = {word: [_finished(analyser.marked(each)) for each in own] for word, own in variants.items()}
    known = [word for word in marked if analyser.is_common(word) or vocabulary.frequencies.get(word, 0) >= _FREQUENT]
    parted = with_customary_breaks(reading for word in known for reading in marked[word])
    marked |= {word: [parted[reading] for reading in marked[word]] for word in known}
    respelt = {spelling(each): [each] for each in respellings(marked, vocabulary.attested)}
    ranked([*marked.values(), *respelt.values()]).save(DERIVED / "cmudict.lexicon")
    _save_stems(sorted({*marked, *respelt}), vocabulary)


def _evened(cmudict: Variants, vocabulary: Vocabulary) -> Variants:
    is_common = Analyser(cmudict, vocabulary.wordnet, vocabulary.frequencies).is_common
    variants = dict(cmudict)
    for word in filter(is_common, cmudict):
        own = list(map(sounds, cmudict[word]))
        others = [each for each in vocabulary.islex.get(word, []) if _length(each) not in map(_length, own)]
        best = with_weak_prefix(cmudict[word][0], [*own, *vocabulary.islex.get(word, [])])
        variants[word] = _led_by([with_weak_vowel(best, others)], cmudict[word])
    for word in (word for word in cmudict if not is_common(word)):
        variants[word] = _led_by([as_name(cmudict[word][0])], cmudict[word][1:])
    common = {word: own for word, own in variants.items() if is_common(word)}
    variants = {word: [with_silent_e(each, common) for each in own] for word, own in variants.items()}
    return following_stems(variants, {}, set(), vocabulary.wordnet.words)


def _length(phones: list[str]) -> int:
    return sum(phone in VOWELS for phone in phones)


def _led_by(first: list[Reading], others: list[Reading]) -> list[Reading]:
    return [*first, *(each for each in others if sounds(each) not in map(sounds, first))]


def _finished(reading: Reading) -> Reading:
    """The un- that means "not" keeps its vowel."""
    return with_one_primary(from_text(re.sub("^u:AH0(?=,n:NG?,.:=)", "u:AH2", as_text(reading))))


def _save_stems(words: list[str], vocabulary: Vocabulary) -> None:
    lemmas, frequencies = vocabulary.wordnet.words, vocabulary.frequencies
    rows = (
        (word, int(frequencies.get(word, 0)), "lemma" if word in lemmas else "other")
        for word in filter(str.isalpha, words)
        if word in lemmas or frequencies.get(word, 0) >= _FREQUENT
    )
    DERIVED.write("stems", "Stem, Zipf frequency, and whether it takes suffixes other than -s.", rows)
