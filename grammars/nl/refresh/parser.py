"""Finds a word's cheapest morphs, as the grammar will, but heeding what the sources say about that word."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ..lexicon import END, LAST, START, affixes, cells, spelling
from .readings import Reading
from .sources import hyphens

_UNSUPPORTED_SEAM, _UNSUPPORTED_BEFORE_VOWEL = 7.0, 10.0
# The patterns break between a consonant and a vowel only at a seam.
_TELLING_SEAM = -6.0
_COMPOUND_SEAM = -3.0
_CONTRADICTED = 9.0
_VOWEL = re.compile("[aeiouyäëïöüáéíóúèê]")
_VERB_FORM = re.compile("(?<=[^aeiou])e[lmnr](en|end|ende|ing|ingen)$")


class Piece(NamedTuple):
    """A `form` of a `stem`, then marked affixes. Either half may be empty."""

    stem: str
    form: str
    affixes: str
    source: str
    target: str
    cost: float

    @property
    def letters(self) -> str:
        return self.form + _spelling(self.affixes)


class Parse(NamedTuple):
    cost: float
    pieces: tuple[Piece, ...]

    def placed(self) -> Iterator[tuple[int, Piece]]:
        """Each piece with the place of its first letter."""
        place = 0
        for piece in self.pieces:
            yield place, piece
            place += len(piece.letters)


_spelling = cache(spelling)


@cache
def _seams(marked: str) -> tuple[int, ...]:
    return tuple(len(spelling(marked[: found.start()])) for found in re.finditer("[+=]", marked))


@cache
def _schwas(marked: str) -> tuple[bool, ...]:
    return tuple("ə" in cell for letters, cell in cells(marked) for _ in letters)


class Parser:
    def __init__(self, words: Collection[str], seams: Callable[[str], list[int]]) -> None:
        """`seams` says where the compound dictionary splits a word."""
        self._words, self._seams = words, seams
        self._pieces: dict[str, dict[str, list[Piece]]] = {}
        self._beginnings: set[str] = set()
        self._empty: dict[str, list[Piece]] = {}
        for morph in affixes():
            if not morph.source.startswith(LAST):
                self.add(Piece("", "", *morph))

    def add(self, piece: Piece) -> None:
        piece = piece._replace(target=piece.target.removeprefix(LAST)) if piece.source == START else piece
        if letters := piece.letters:
            self._pieces.setdefault(letters, {}).setdefault(piece.source, []).append(piece)
            self._beginnings.update(letters[:end] for end in range(1, len(letters) + 1))
        else:
            self._empty.setdefault(piece.source, []).append(piece)

    def parse(self, word: str, reading: Reading | None = None, *, blind: bool = False) -> Parse | None:
        """A `blind` parse heeds no source, and is the one that the grammar finds."""
        seam_costs = [0.0] * (len(word) + 1) if blind else _seam_costs(word, self._seams(word))
        weak = None if blind else self._weak_syllable(word)
        full = None if blind else self._full_syllable(word)
        best: list[dict[str, tuple[float, tuple[Piece, ...]]]] = [{} for _ in range(len(word) + 1)]
        best[0][START] = 0, ()
        for place, here in enumerate(best):
            pending = list(here)
            for state in pending:
                for piece in self._empty.get(state, ()):
                    cost = here[state][0] + piece.cost + (seam_costs[place] if piece.affixes else 0)
                    if piece.target not in here or cost < here[piece.target][0]:
                        here[piece.target] = cost, (*here[state][1], piece)
                        pending.append(piece.target)
            for end in range(place + 1, len(word) + 1) if here else ():
                if word[place:end] not in self._beginnings:
                    break
                there = best[end]
                for state, pieces in self._pieces.get(word[place:end], {}).items():
                    for piece in pieces if state in here else ():
                        cost = here[state][0] + piece.cost
                        for seam in _seams(piece.affixes):
                            cost += seam_costs[place + len(piece.form) + seam]
                        if weak in range(place, place + len(piece.form)) and len(_VOWEL.findall(piece.form)) == 1:
                            cost += _CONTRADICTED
                        if full in range(place + len(piece.form), end) and "ər" in piece.affixes:
                            cost += _CONTRADICTED
                        if reading and _contradicts(piece, reading, place, end):
                            cost += _CONTRADICTED
                        if piece.target not in there or cost < there[piece.target][0]:
                            there[piece.target] = cost, (*here[state][1], piece)
        return Parse(*best[-1][END]) if END in best[-1] else None

    def _full_syllable(self, word: str) -> int | None:
        """The place of an e that is no schwa: hydrateert shows it in hydrateren."""
        if not (found := _VERB_FORM.search(word)):
            return None
        stem = word[: found.start()]
        return found.start() if stem + "eert" in self._words and stem + "ert" not in self._words else None

    def _weak_syllable(self, word: str) -> int | None:
        """The place of a vowel that is no stem's: benadert shows it in benaderen, and bevrijden in bevrijding."""
        if (found := _VERB_FORM.search(word)) and word[: found.start() + 2] + "t" in self._words:
            return found.start()
        found = re.search("ing(en)?$", word)
        return found.start() if found and word[: found.start()] + "en" in self._words and len(word) > 7 else None


def _seam_costs(word: str, seams: list[int]) -> Sequence[float]:
    costs = [_UNSUPPORTED_BEFORE_VOWEL if _VOWEL.match(letter) else _UNSUPPORTED_SEAM for letter in word + " "]
    for place in hyphens(word):
        telling = _VOWEL.match(word, place) and not _VOWEL.match(word, place - 1) and word[place - 2 : place] != "ij"
        costs[place] = _TELLING_SEAM if telling else 0
    for place in seams:
        costs[place] = min(costs[place], _COMPOUND_SEAM)
    return costs


def _contradicts(piece: Piece, reading: Reading, start: int, end: int) -> bool:
    """A stem has a full vowel, an affix has its schwas and no loan sound, and no piece ends inside a sound."""
    stem, rest = reading[start : start + len(piece.form)], reading[start + len(piece.form) : end]
    if piece.form and not any(_VOWEL.search(cell.rpartition(":")[2].replace("ɛ", "e")) for cell in stem):
        return True
    # The lexicons often give these prefixes a full vowel.
    if not piece.form and (piece.affixes == "vər=" or (piece.affixes == "gə=" and start > 0)):
        return "".join(rest).replace("ə", "e") != piece.letters
    if not reading[start] or any("{" in cell and "ə" not in cell and "{s:" not in cell for cell in rest):
        return "{" not in piece.affixes
    return _schwas(piece.affixes) != tuple("ə" in cell for cell in rest) or (
        "ˈ" in "".join(rest) and "ˈ" not in piece.affixes
    )
