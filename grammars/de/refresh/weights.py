"""Trains the models that read what neither the dictionary nor its parts can."""

import zlib
from collections.abc import Collection, Iterable, Iterator, Mapping

from orthoepy.grammar.learn import train

from ..letters import CONSONANT_LETTERS, DERIVED, LETTERS
from ..marks import Letter, Word, marked, spelling, word_initial

_ORDER = 8
_SOUND_NGRAMS = 160_000
# The archive holds these weights once for each written task.
_SYLLABLE_NGRAMS = 50_000
# Inflected forms teach little, and compounds are mostly read from their parts: only every so-many-th is used.
_FORM_STRIDE, _COMPOUND_STRIDE = 8, 3


def sample(words: Mapping[Word, bool], simple: Collection[Word]) -> list[Word]:
    """The words to learn from. `words` says of each whether it is a lemma."""

    def is_drawn(word: Word, stride: int) -> bool:
        return zlib.crc32(spelling(word).encode()) % stride == 0

    return [
        word
        for word, is_lemma in words.items()
        if (
            is_lemma or is_drawn(word, _FORM_STRIDE)
            if word in simple
            else is_lemma and is_drawn(word, _COMPOUND_STRIDE)
        )
    ]


def _every_letter_everywhere(words: list[list[Letter]]) -> Iterator[list[Letter]]:
    """Made-up words for the pairs that no real one supplies, so that any string of letters has a path."""
    known = {letter for word in words for letter in word}
    stressed_a = marked("a", "ˈ", "ˈa")
    plain = {"ß": "s", "c": "k", "q": "k", "x": "ks", "z": "ts", "w": "v", "r": "ʁ", "g": "ɡ", "v": "f"}
    for letter in CONSONANT_LETTERS:
        if (first := marked(letter, "ˈ", "ˈ" + plain.get(letter, letter))) not in known:
            yield [first, marked("a", "", "a")]
    yield [stressed_a, marked("'", "", "")]


def save_sounds(words: Iterable[Word]) -> None:
    chosen = list(map(word_initial, words))
    chosen += list(_every_letter_everywhere(chosen))
    train(chosen, order=_ORDER, max_ngrams=_SOUND_NGRAMS, once="ˈ").save(DERIVED / "sounds.weights")


def save_syllables(words: Iterable[Word]) -> None:
    """These weights know breaks and stress, but no sounds."""
    chosen = [[marked(letter, output.partition("|")[0], "") for letter, output in word] for word in words]
    chosen += ([marked(letter, "-ˈ", ""), marked(letter, "", ""), marked("'", "", "")] for letter in LETTERS)
    train(chosen, order=_ORDER, max_ngrams=_SYLLABLE_NGRAMS, once="´").save(DERIVED / "syllables.weights")
