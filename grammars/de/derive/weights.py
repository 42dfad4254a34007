"""Trains the model that reads what neither the dictionary nor its parts can."""

import zlib
from collections.abc import Iterator, Mapping

from orthoepy.grammar.learn import train

from ..marks import Letter, Word, marked, spelling, word_initial
from ..phones import CONSONANT_LETTERS
from ..tables import DATA

_ORDER = 8
_NGRAMS = 170_000
# Inflected forms outnumber lemmas and teach less, so only every so-many-th is used.
_FORM_STRIDE = 8


def _every_letter_everywhere(words: list[list[Letter]]) -> Iterator[list[Letter]]:
    """Made-up words for the pairs that no real one supplies, so that any string of letters has a path."""
    known = {letter for word in words for letter in word}
    stressed_a = marked("a", "ˈ", "ˈa")
    plain = {"ß": "s", "c": "k", "q": "k", "x": "ks", "z": "ts", "w": "v", "r": "ʁ", "g": "ɡ", "v": "f"}
    for letter in CONSONANT_LETTERS:
        if (first := marked(letter, "ˈ", "ˈ" + plain.get(letter, letter))) not in known:
            yield [first, marked("a", "", "a")]
    yield [stressed_a, marked("'", "", "")]


def save(words: Mapping[Word, bool]) -> None:
    chosen = [
        word_initial(word)
        for word, is_lemma in words.items()
        if is_lemma or zlib.crc32(spelling(word).encode()) % _FORM_STRIDE == 0
    ]
    chosen += list(_every_letter_everywhere(chosen))
    train(chosen, order=_ORDER, max_ngrams=_NGRAMS, once="ˈ").save(DATA / "unlisted.weights")
