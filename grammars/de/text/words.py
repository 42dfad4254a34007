"""Hyphenated words that are looked up whole, also inside longer ones: E-Mail-Adresse."""

from orthoepy.grammar import mapping

from ..letters import DATA, DERIVED

_SOUNDS = dict(DERIVED.rows("hyphenated")) | dict(DATA.rows("hyphenated"))
WORDS = mapping((word, f"[[{ipa}]]") for word, ipa in _SOUNDS.items())
