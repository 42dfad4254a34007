"""One word as it was written, and the parts that a path through its lattice gives."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

from orthoepy._compounds.lattice import HYPHEN, Edge, Path
from orthoepy._input.alphabet import Alphabet


class Part(NamedTuple):
    """A part of a compound, from `start` to `end`.

    `surface` is as it was written, `interfix` included; `stem` is the word that it stands for, in the same case.
    `known` says whether the dictionary has it.
    """

    surface: str
    stem: str
    interfix: str
    start: int
    end: int
    known: bool

    def __str__(self) -> str:
        return self.surface


class Compound:
    """`key` is the word as a dictionary reads it. `offsets` maps its places between letters to those in the text."""

    def __init__(self, text: str, start: int, end: int, alphabet: Alphabet) -> None:
        self._text = text
        self._clean = alphabet.clean
        word = text[start:end]
        self.key = alphabet.fold(word)
        if len(self.key) == len(word) and word.isalpha() and alphabet.clean(word) == word:
            self.offsets = _in_a_row(start, end)
            return
        self.key, self.offsets = "", {0: start}
        for letter in _letters(word, alphabet):
            self.key += alphabet.fold(alphabet.clean(letter))
            start += len(letter)
            self.offsets[len(self.key)] = start

    def parts(self, path: Path) -> list[Part]:
        return list(map(self.part, path))

    def part(self, edge: Edge) -> Part:
        start, end = self._offset(edge.start), self._offset(edge.end)
        surface = self._clean(self._text[start:end])
        if not (edge.interfix or edge.dropped or edge.added):
            return Part(surface, surface, "", start, end, edge.known)
        link = max(edge.start, edge.end - len(edge.interfix))
        kept = self._written(edge.start, max(edge.start, link - edge.dropped))
        added = edge.added.upper() if surface.isupper() else edge.added
        if not kept and surface[:1].isupper():
            added = added[:1].upper() + added[1:]
        return Part(surface, kept + added, self._written(link, edge.end), start, end, edge.known)

    def _offset(self, place: int) -> int:
        while place not in self.offsets:
            place -= 1
        return self.offsets[place]

    def _written(self, start: int, end: int) -> str:
        return self._clean(self._text[self._offset(start) : self._offset(end)])


@lru_cache(256)
def _in_a_row(start: int, end: int) -> dict[int, int]:
    return dict(enumerate(range(start, end + 1)))


def _letters(word: str, alphabet: Alphabet) -> list[str]:
    """Each letter with the marks and invisible characters that follow it."""
    letters: list[str] = []
    for character, kind in zip(word, alphabet.kinds(word), strict=True):
        if letters and (kind in "mi" or len(unicodedata.normalize("NFC", letters[-1] + character)) == 1):
            letters[-1] += character
        else:
            letters.append(character)
    return letters


def joined(parts: list[Part], separator: str, drop_interfixes: bool) -> str:
    """The parts with `separator` at each seam that has no hyphen of its own."""
    if drop_interfixes:
        return separator.join(part.stem for part in parts) + (HYPHEN if parts[-1].surface.endswith(HYPHEN) else "")
    pieces = (part.surface if part.surface.endswith(HYPHEN) else part.surface + separator for part in parts[:-1])
    return "".join(pieces) + parts[-1].surface
