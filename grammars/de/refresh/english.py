"""Chooses the English words that turn up in German text."""

from ...common.compounds_refresh import frequencies
from ...common.loans import is_english
from ..letters import DERIVED, VOWEL_LETTERS
from .dictionary import Entries

_LEAST_ZIPF = 2.2
# A word counts as English if it is ten times as frequent there.
_MARGIN = 1.0
# The English lexicon has many names from these, which German does not say in the English way.
_OTHER_LANGUAGES = ("es", "fr", "it")


def save(entries: Entries) -> None:
    german, english = frequencies("de"), frequencies("en")
    words = [
        word
        for word, zipf in german.items()
        if zipf >= _LEAST_ZIPF
        and english.get(word, 0) >= zipf + _MARGIN
        and word not in entries
        and is_english(word)
        and not set(word).isdisjoint(VOWEL_LETTERS)
    ]
    for other in map(frequencies, _OTHER_LANGUAGES):
        words = [word for word in words if english[word] > other.get(word, 0)]
    DERIVED.write(
        "english", "English words that are frequent in German.", ([word] for word in sorted(words)), packed=True
    )
