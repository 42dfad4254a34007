"""Learns the weights that stress an unlisted word."""

import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from orthoepy.grammar.learn import Alignment, Model, train

from ..letters import ACUTE, DERIVED, SAID_AS_YER
from ..morphology import citation_form, listed_forms, plain, read_lemmas
from ..names import in_cyrillic
from .frequency import frequent_words

ORDER, NGRAMS = 6, 14_000


def train_weights(wiktionary: Path) -> None:
    """`wiktionary` has a spelling, a tab and an accented form on each line."""
    words = _earliest_stresses(wiktionary) | known_words()
    learned(words.values()).save(DERIVED / "stress.weights")


def known_words() -> dict[str, str]:
    """The shared names, the lemmas and their frequent forms, by spelling."""
    forms = listed_forms()
    frequent = (forms[word][0].word for word in frequent_words() if word in forms)
    return {plain(word): word for word in (*in_cyrillic(), *map(citation_form, read_lemmas()), *frequent)}


def _earliest_stresses(wiktionary: Path) -> dict[str, str]:
    readings = defaultdict(list)
    for line in wiktionary.read_text("utf-8").splitlines():
        spelling, word = line.split("\t")
        readings[spelling].append(word)
    # The later of two is mostly an aorist's regional stress on its ending.
    return {spelling: min(words, key=lambda word: word.find(ACUTE)) for spelling, words in readings.items()}


def learned(words: Iterable[str]) -> Model:
    return train(map(_aligned, sorted(words)), order=ORDER, max_ngrams=NGRAMS, once=ACUTE)


def _aligned(word: str) -> Alignment:
    # An unlisted word that ends in a stressed а is far more often a name than a verb.
    letters = re.findall(f".[{ACUTE}{SAID_AS_YER}]*", word.removesuffix(SAID_AS_YER))
    return [(letter[0], letter) for letter in letters]
