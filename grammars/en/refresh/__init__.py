"""Derives the lexicons, stems.tsv and g2p.weights from CMUdict, WordNet, Webster's word list and wordfreq."""

from collections.abc import Iterable, Mapping

import pynini

from orthoepy.grammar import one_of
from orthoepy.grammar.learn import Lexicon, train

from ...common.text.refresh import refresh_text
from ..letters import DERIVED, VOWEL_LETTERS
from ..lexicon import aligner, listed
from ..morphology import derived
from ..readings import Reading, ranked, spelling
from .classical import classical_words
from .cmudict import read_cmudict, with_one_primary
from .examples import for_teacher, regular
from .respellings import respellings
from .seams import Analyser
from .teacher import EPOCHS, Teacher
from .vocabulary import WordNet, rare_words, zipf_frequencies

_ORDER = 7
_NGRAMS = 300_000
# On the Zipf scale: names and new words that serve as stems, and words whose prediction is stored.
_STEM, _STORED = 3.3, 1.8


def refresh() -> None:
    refresh_text("en", DERIVED)
    words = _Words()
    words.save_listed()
    classical = words.classical()
    teacher = words.teacher(classical)
    for _ in range(EPOCHS):
        teacher.study()
    words.save_predicted([*teacher.read(words.unlisted()), *classical])


class _Words:
    def __init__(self) -> None:
        self.wordnet, self.rare, self.frequencies = WordNet(), set(rare_words()), zipf_frequencies()
        variants = read_cmudict()
        self.analyser = Analyser(variants, self.wordnet, self.frequencies)
        self.cmudict = {word: list(map(with_one_primary, self.analyser.readings(word))) for word in variants}

    def save_listed(self) -> None:
        respelt = respellings(self.cmudict, self.wordnet.words | self._frequent())
        ranked([*self.cmudict.values(), *{spelling(each): [each] for each in respelt}.values()]).save(
            DERIVED / "cmudict.lexicon"
        )
        lines = ["# Made by refresh.py. Stem, Zipf frequency, and whether it takes suffixes other than -s."]
        for word in sorted(filter(str.isalpha, listed())):
            frequency = self.frequencies.get(word, 0)
            if word in self.wordnet.words or frequency >= _STEM:
                lines.append(f"{word}\t{int(frequency)}\t{'lemma' if word in self.wordnet.words else 'other'}")
        (DERIVED / "stems.tsv").write_text("\n".join([*lines, ""]), "utf-8")

    def classical(self) -> list[Reading]:
        known = self.wordnet.words | self.rare | self.frequencies.keys()
        return list(classical_words(sorted(known - listed().keys()), aligner()))

    def teacher(self, classical: list[Reading]) -> Teacher:
        uncommon = (word for word in {*self.cmudict, *self.frequencies} if not self.analyser.is_common(word))
        names = {word for word in uncommon if word in self.cmudict or word not in self.rare}
        names -= set(map(spelling, classical))
        firsts = (variants[0] for variants in listed().values())
        return Teacher(for_teacher([*firsts, *classical], names, self.frequencies), names)

    def unlisted(self) -> list[str]:
        words = (self.wordnet.words | self.rare | self._frequent()) - listed().keys()
        return sorted(word for word in words if set(word) & set(VOWEL_LETTERS))

    def save_predicted(self, readings: Iterable[Reading]) -> None:
        """Of two readings of a word, the later counts."""
        predicted = {spelling(each): each for each in readings}
        predicted = {word: self.analyser.marked(reading) for word, reading in predicted.items()}
        stored = _underived(predicted.keys() & (self.wordnet.words | self._frequent()))
        Lexicon.from_alignments(predicted[word] for word in stored).save(DERIVED / "predicted.lexicon")
        train(regular([*self._common(listed()), *predicted.values()]), order=_ORDER, max_ngrams=_NGRAMS, once="1").save(
            DERIVED / "g2p.weights"
        )

    def _frequent(self) -> set[str]:
        return {word for word, frequency in self.frequencies.items() if frequency >= _STORED}

    def _common(self, words: Mapping[str, list[Reading]]) -> list[Reading]:
        """Common words, and names such as O'Neill for the sake of the apostrophe."""
        return [variants[0] for word, variants in words.items() if self.analyser.is_common(word) or "'" in word[:2]]


def _underived(words: set[str]) -> list[str]:
    """The words that no stems and affixes make: a stored prediction would hide that better reading."""
    analyses = one_of(words) @ derived(lambda _letter, _group: "").arcsort("ilabel")
    made = pynini.arcmap(analyses.project("input"), map_type="rmweight").optimize()
    return sorted(words - set(made.paths().istrings()))
