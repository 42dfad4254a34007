"""Finds the words of a text."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from orthoepy import _limits
from orthoepy._runtime.alphabet import Alphabet

FOREIGN = "is in another script"
TOO_LONG = f"is past the limit of {_limits.WORD_LENGTH} characters a word"

# Over the codes of Alphabet.kinds.
_LETTERS = "[lUf][lUfm]*+(?:i++[lUfm]++)*+"
_WORD = re.compile(f"{_LETTERS}(?:a{_LETTERS})*+")
_JOINED_WORD = re.compile(f"{_LETTERS}(?:(?:a|j(?=l)){_LETTERS})*+")


class Token(NamedTuple):
    """A word: its span, its clean spelling, the form that a grammar reads, and why it cannot if it cannot."""

    start: int
    end: int
    spelling: str
    key: str
    fault: str | None = None


class Tokeniser:
    """`holds_together` says whether a form with a joiner other than the apostrophe is one word."""

    def __init__(self, alphabet: Alphabet, holds_together: Callable[[str], bool]) -> None:
        self.alphabet = alphabet
        self._holds_together = holds_together

    def words(self, text: str, kinds: str | None = None) -> Iterator[Token]:
        kinds = self.alphabet.kinds(text) if kinds is None else kinds
        for found in _JOINED_WORD.finditer(kinds):
            token = self._token(text, kinds, *found.span())
            if "j" in found[0] and (token.fault or not self._holds_together(token.key)):
                yield from (self._token(text, kinds, *part.span()) for part in _WORD.finditer(kinds, *found.span()))
            else:
                yield token

    def _token(self, text: str, kinds: str, start: int, end: int) -> Token:
        if "f" in kinds[start:end]:
            return Token(start, end, text[start:end], "", FOREIGN)
        # Normalising is quadratic in a run of marks, so length is judged before it as well.
        if end - start > 4 * _limits.WORD_LENGTH:
            return Token(start, end, text[start:end], "", TOO_LONG)
        spelling = self.alphabet.clean(text[start:end])
        if len(spelling) > _limits.WORD_LENGTH:
            return Token(start, end, text[start:end], "", TOO_LONG)
        key = self.alphabet.fold(spelling)
        if start and kinds[start - 1] == "a" and f"'{key}" in self.alphabet.elisions:
            return Token(start - 1, end, text[start - 1] + spelling, f"'{key}")
        return Token(start, end, spelling, key)
