"""Writes what reads the words that CMUdict lacks: ISLEX's entries, stored predictions, and the n-gram model."""

from collections import Counter
from collections.abc import Iterable, Mapping, Set

import pynini

from orthoepy.grammar import one_of
from orthoepy.grammar.learn import Lexicon, train

from ...common.loans import adapted
from ...common.names import by_origin
from ..letters import DERIVED
from ..lexicon import aligner, dictionary
from ..morphology import derived, inflected
from ..names import as_readings
from ..readings import Reading, spelling, vowels, without_seams
from ..repairs import as_name, tidied
from .classical import classical_words
from .examples import regular, with_few_inflections
from .hyphens import with_customary_breaks
from .islex import islex_readings
from .seams import Analyser
from .stressed_suffixes import obeys_suffix, with_stressed_suffixes
from .vocabulary import Vocabulary

Readings = dict[str, Reading]

_ORDER = 6
_NGRAMS = 130_000
# Rarer pairs widen the search, and mend no word.
_USUAL_PAIR = 25
# Shorter words are more often abbreviations.
_SHORTEST = 4


def save_rare(taught: Mapping[str, Reading], vocabulary: Vocabulary, analyser: Analyser) -> None:
    """`taught` has the teacher's readings."""
    islex = _from_islex(taught, vocabulary)
    foreign = _by_origin(vocabulary)
    predicted = _predicted(taught, islex, vocabulary) | foreign
    _save_model([*islex.values(), *predicted.values()], vocabulary, analyser)

    attested = vocabulary.attested
    # A listed stem is a better guide to its forms than ISLEX is.
    inflections = _inflections(own[0] for word, own in dictionary().items() if word in vocabulary.wordnet.words)
    unknown = underived(islex.keys() | predicted.keys())
    kept = unknown | (attested - inflections.keys())
    entries = _with_forms({word: islex[word] for word in islex.keys() & kept}, attested, analyser)
    guessed = predicted.keys() & unknown & (attested - entries.keys())
    guesses = foreign | _with_forms({word: predicted[word] for word in guessed}, attested - entries.keys(), analyser)
    for name, readings in (("islex", entries), ("predicted", guesses)):
        Lexicon.from_alignments(readings.values()).save(DERIVED / f"{name}.lexicon")


def _save_model(rare: list[Reading], vocabulary: Vocabulary, analyser: Analyser) -> None:
    """It learns from the names in use too, since most unknown words are names."""
    known = (
        own[0]
        for word, own in dictionary().items()
        if analyser.is_common(word) or word in vocabulary.attested or "'" in word[:2]
    )
    examples = regular([analyser.marked(without_seams(each)) for each in with_few_inflections([*known, *rare])])
    counts = Counter(pair for reading in examples for pair in reading)
    usual = {pair for pair, count in counts.items() if count >= _USUAL_PAIR or pair[0] == "'"}
    train(filter(usual.issuperset, examples), order=_ORDER, max_ngrams=_NGRAMS, once="1").save(DERIVED / "g2p.weights")


def _with_forms(stems: Readings, attested: Set[str], analyser: Analyser) -> Readings:
    """The readings with their seams, and the `attested` inflections that nothing else reads."""
    parted = _by_word(with_customary_breaks(map(analyser.marked, stems.values())).values())
    forms = _inflections(parted[word] for word in sorted(parted, key=lambda word: (len(word), word)))
    return parted | {
        word: forms[word] for word in underived(forms.keys() & attested - dictionary().keys() - stems.keys())
    }


def _inflections(stems: Iterable[Reading]) -> Readings:
    """Of two readings of a form, the later counts."""
    return _by_word(form for stem in stems if len(stem) >= _SHORTEST and vowels(stem) for form in inflected(stem))


def _from_islex(taught: Mapping[str, Reading], vocabulary: Vocabulary) -> Readings:
    """Of a word's variants, the one that is nearest to the teacher's reading."""
    chosen = []
    for word in sorted(vocabulary.islex.keys() - dictionary().keys()):
        if len(word) >= _SHORTEST and (own := list(islex_readings(word, vocabulary.islex[word], aligner()))):
            guess = set(enumerate(without_seams(taught.get(word, ()))))
            chosen.append(max(own, key=lambda reading: len(guess & set(enumerate(reading)))))
    return _by_word(filter(obeys_suffix, regular(chosen)))


def _predicted(taught: Mapping[str, Reading], islex: Readings, vocabulary: Vocabulary) -> Readings:
    """The teacher's readings, and before them those that the tables of roots and suffixes give."""
    unknown = vocabulary.words - dictionary().keys() - islex.keys()
    readings = {
        word: tidied(without_seams(reading))
        for word, reading in taught.items()
        if word in unknown and obeys_suffix(reading)
    }
    readings |= {word: as_name(each) for word, each in readings.items() if _is_name(word, vocabulary)}
    readings |= _by_word(classical_words(sorted(unknown), aligner()))
    stems = readings | islex | {word: own[0] for word, own in dictionary().items()}
    return readings | _by_word(with_stressed_suffixes(stems, unknown, aligner()))


def _is_name(word: str, vocabulary: Vocabulary) -> bool:
    return word not in vocabulary.wordnet.words and word not in vocabulary.rare


def _by_origin(vocabulary: Vocabulary) -> Readings:
    """The unlisted names whose spelling shows their origin. English has its own ways with Mc- and German names."""
    names = {word: word for word in vocabulary.frequencies.keys() - dictionary().keys() if _is_name(word, vocabulary)}
    return dict(sorted(as_readings(adapted(by_origin("gaelic", "german"), names)).items()))


def _by_word(readings: Iterable[Reading]) -> Readings:
    return {spelling(reading): reading for reading in readings}


def underived(words: set[str]) -> set[str]:
    """The words that no stems and affixes make: a stored prediction would hide that better reading."""
    analyses = one_of(words) @ derived(lambda _letter, _group: "", dictionary).arcsort("ilabel")
    made = pynini.arcmap(analyses.project("input"), map_type="rmweight").optimize()
    return words - set(made.paths().istrings())
