"""Trains the models that read what neither the dictionary nor its parts can."""

import zlib
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping

from orthoepy.grammar.learn import train

from ..letters import CONSONANT_LETTERS, DERIVED, LETTERS, VOWEL_LETTERS
from ..marks import Letter, Word, marked, seen, spelling, spoken, word_initial

_SOUND_ORDER, _SYLLABLE_ORDER = 6, 8
# A rarer pair of letter and sound is mostly a slip or a foreign name, and every search would have to weigh it.
_LEAST_PAIR_COUNT = 60
_SOUND_NGRAMS = 100_000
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


def _every_letter_everywhere() -> Iterator[list[Letter]]:
    """Made-up words, so that any string of letters has a path."""
    plain = {"ß": "s", "c": "k", "q": "k", "x": "ks", "z": "ts", "w": "v", "r": "ʁ", "g": "ɡ", "v": "f"}
    for letter in CONSONANT_LETTERS:
        sound = plain.get(letter, letter)
        yield [(letter, "ˈ" + sound), ("a", "a"), (letter, sound)]
    for letter, sound in zip(VOWEL_LETTERS, "aeiouyɛøye", strict=True):
        yield [(letter, "ˈ" + sound), (letter, "." + sound)]
        yield [("t", "ˈt"), (letter, sound), ("'", "")]


def save_sounds(words: Iterable[Word]) -> None:
    """These weights know sounds, but no written breaks."""
    heard = [seen(word_initial(word), spoken) for word in words]
    counts = Counter(pair for word in heard for pair in word)
    chosen = [word for word in heard if min(map(counts.__getitem__, word)) >= _LEAST_PAIR_COUNT]
    chosen += _every_letter_everywhere()
    train(chosen, order=_SOUND_ORDER, max_ngrams=_SOUND_NGRAMS, once="ˈ").save(DERIVED / "sounds.weights")


def save_syllables(words: Iterable[Word]) -> None:
    """These weights know breaks and stress, but no sounds."""
    chosen = [[marked(letter, output.partition("|")[0], "") for letter, output in word] for word in words]
    chosen += ([marked(letter, "-ˈ", ""), marked(letter, "", ""), marked("'", "", "")] for letter in LETTERS)
    train(chosen, order=_SYLLABLE_ORDER, max_ngrams=_SYLLABLE_NGRAMS, once="´").save(DERIVED / "syllables.weights")
