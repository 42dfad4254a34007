"""A notation's symbols: splitting a pronunciation into phones, and joining them as a user asks."""

import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any


def any_of(symbols: Iterable[str]) -> str:
    """A pattern for the longest of the symbols."""
    return "|".join(map(re.escape, sorted(symbols, key=lambda symbol: (-len(symbol), symbol))))


class Symbols:
    def __init__(self, declared: Mapping[str, Any]) -> None:
        self.vowels = frozenset(declared["vowels"])
        self.phones: tuple[str, ...] = tuple(dict.fromkeys([*declared["vowels"], *declared["consonants"]]))
        self.syllable_mark: str = declared["syllable_mark"]
        self.stress_marks: str = declared["stress_marks"]
        self.between_phones: str = declared["between_phones"]
        self.regrouped: tuple[str, ...] = tuple(declared.get("regrouped", ()))
        self._unstress = dict.fromkeys(map(ord, self.stress_marks))

    @cached_property
    def _symbol(self) -> re.Pattern[str]:
        return re.compile(r"\S+" if self.between_phones == " " else any_of(self.phones) + r"|\S")

    def syllables(self, pronunciation: str, stress: bool = True) -> list[list[str]]:
        """The phones of each syllable. A stress mark is written on its vowel, which keeps a phone set small."""
        if not stress:
            pronunciation = pronunciation.translate(self._unstress)
        syllables: list[list[str]] = [[]]
        mark = ""
        for symbol in self._symbol.findall(pronunciation):
            if symbol == self.syllable_mark:
                syllables.append([])
            elif symbol in self.stress_marks:
                mark = symbol
            elif mark and symbol in self.vowels:
                syllables[-1].append(mark + symbol)
                mark = ""
            else:
                syllables[-1].append(symbol)
        return syllables

    def write(
        self, pronunciation: str, phone_separator: str | None, syllable_separator: str | None, stress: bool
    ) -> str:
        """`pronunciation` with other separators; None keeps the notation's own."""
        if not phone_separator and (phone_separator is None or not self.between_phones):
            if not stress:
                pronunciation = pronunciation.translate(self._unstress)
            if syllable_separator is None or not self.syllable_mark:
                return pronunciation
            return pronunciation.replace(self.syllable_mark, syllable_separator)
        between = phone_separator or ""
        if syllable_separator is None:
            syllable_separator = between + self.syllable_mark + between
        return (syllable_separator or between).join(map(between.join, self.syllables(pronunciation, stress)))
