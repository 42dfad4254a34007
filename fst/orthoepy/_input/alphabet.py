"""What each character is to a language, and how a written word becomes a grammar's input."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

APOSTROPHES = "'’‘ʼ´`"
# Soft hyphen, zero-width non-joiner and joiner, word joiner, byte-order mark, and a PDF reader's mark for a hyphen.
INVISIBLE = "\u00ad\u200c\u200d\u2060\ufeff\ufffe"
_WITHOUT_INVISIBLE = dict.fromkeys(map(ord, INVISIBLE))
_SPOKEN_PUNCTUATION = "%‰&§#@"
_NAMED_BASE = re.compile(r"LATIN \w+ (?:LETTER|LIGATURE) (?:DOTLESS )?(\w\w?)(?: WITH .*)?")

_Value = TypeVar("_Value")


class _Table(dict[int, _Value]):
    """A `str.translate` table that fills itself."""

    def __init__(self, compute: Callable[[str], _Value]) -> None:
        self._compute = compute

    def __missing__(self, code: int) -> _Value:
        value = self._compute(chr(code))
        if len(self) < 2**14:
            self[code] = value
        return value


class Alphabet:
    def __init__(self, manifest: Mapping[str, Any]) -> None:
        self.language: str = manifest.get("code", "")
        self.letters: str = manifest["letters"]
        self.joiners: str = manifest["joiners"]
        self.elisions = frozenset(manifest["elisions"])
        self._folds: Mapping[str, str] = manifest["folds"]
        self._kinds = _Table(self._kind)
        self._readings = _Table(self._reading)

    def kinds(self, text: str) -> str:
        """A code for each character: `l`ower or `U`pper-case letter, `f`oreign letter, `m`ark, `i`nvisible,
        `a`postrophe, `j`oiner, `d`igit, `s`ymbol, space, line feed, or `p`unctuation."""
        return text.translate(self._kinds)

    def clean(self, word: str) -> str:
        """`word` in NFC, without invisible characters."""
        if word.isascii():
            return word
        return unicodedata.normalize("NFC", word.translate(_WITHOUT_INVISIBLE))

    def fold(self, word: str) -> str:
        """A clean word as the grammar reads it: in lower case, foreign diacritics dropped."""
        return word.translate(self._readings)

    def plain(self, character: str) -> str:
        """A character as a grammar's offers read it: one form of each digit and apostrophe, and ℃ as °C."""
        if character.isdecimal():
            return str(unicodedata.decimal(character))
        if character in APOSTROPHES:
            return "'"
        spelt = unicodedata.normalize("NFKC", character)
        return spelt if spelt.startswith("°") else character

    def _reading(self, character: str) -> str:
        if character in APOSTROPHES:
            return "'"
        if character in self.joiners:
            return character
        if unicodedata.category(character).startswith("M"):
            return self._folds.get(character, character if character in self.letters else "")
        return self._native(character) or character.lower()

    def _native(self, letter: str) -> str | None:
        lower = letter.lower()
        if lower in self._folds:
            return self._folds[lower]
        if len(lower) == 1 and lower in self.letters:
            return lower
        decomposed = unicodedata.normalize("NFD", lower)
        for length in range(len(decomposed), 0, -1):
            kept = unicodedata.normalize("NFC", decomposed[:length])
            if len(kept) == 1 and kept in self.letters:
                return kept + "".join(mark for mark in decomposed[length:] if mark in self.letters)
        named = _NAMED_BASE.fullmatch(unicodedata.name(decomposed[0], ""))
        plain = (
            named[1].lower()
            if named
            else unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", letter).casefold())
        )
        plain = "".join(part for part in plain if not unicodedata.combining(part))
        return plain if plain and all(part in self.letters for part in plain) else None

    def _kind(self, character: str) -> str:
        category = unicodedata.category(character)
        if character in APOSTROPHES:
            return "a" if "'" in self.joiners else "p"
        if character in self.joiners:
            return "j"
        if character in INVISIBLE:
            return "i"
        if category.startswith("L"):
            # Modifier letters and ordinal signs (ˈ, º) spell no word unless the grammar says so.
            if character not in self.letters:
                if category == "Lm":
                    return "p"
                if unicodedata.decomposition(character).startswith("<super>"):
                    return "s"
            return "f" if self._native(character) is None else "l" if character == character.lower() else "U"
        if category[0] == "S" or category in ("No", "Nl") or character in _SPOKEN_PUNCTUATION:
            return "s"
        return {"Mn": "m", "Mc": "m", "Me": "m", "Nd": "d", "Zs": " "}.get(category, "\n" if character == "\n" else "p")
