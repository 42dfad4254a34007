"""Which spellings are taken for foreign ones. A word that is Portuguese, or could well be, never is."""

from collections.abc import Collection

from .letters import DATA, DERIVED
from .lexicon import LISTED_WORDS
from .phonotactics import native_looking


def _of_kind(*kinds: str) -> frozenset[str]:
    return frozenset(word for word, kind in _KINDS if kind in kinds)


_KINDS = DERIVED.rows("borrowing")
_NATIVE = LISTED_WORDS | set(DATA.words("native"))
# The loans that Brazilians use every day, which have settled in a form of their own.
SETTLED = _of_kind("loan") - _NATIVE


def as_english(words: Collection[str]) -> set[str]:
    """Those of these English words that are English in Portuguese text too."""
    return _foreign(words, _of_kind("loan", "english"), _of_kind("local"))


def as_english_names(words: Collection[str]) -> set[str]:
    """Those of these English names and brands that are commoner in English, as Alice and crime are not."""
    return _foreign(words, _of_kind("loan", "english", "international"), frozenset())


def as_names(words: Collection[str]) -> set[str]:
    """Those of these names from other languages that are not Portuguese words."""
    return _foreign(words, _of_kind("loan", "english", "international", "name"), frozenset())


def _foreign(words: Collection[str], despite_shape: frozenset[str], local: frozenset[str]) -> set[str]:
    return set(words) - (native_looking(words) - despite_shape) - local - _NATIVE
