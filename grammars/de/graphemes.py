"""Pairs the graphemes of a word with the phones of its transcription."""

import re
from typing import NamedTuple

from .letters import DATA
from .phones import VOWELS

_NUCLEUS = re.compile(f"(?:{'|'.join(sorted(VOWELS, key=len, reverse=True))})(?!\u032f)")
_DIACRITICS = "ː\u0303\u032f"
_OFFGLIDES = ("ɪ̯", "ʊ̯", "ʏ̯")
_LONGEST = 3
_SILENT_LETTERS = 3


class Grapheme(NamedTuple):
    letters: str
    sound: str
    before: str
    """The break, stress mark and glottal stop that the transcription has before or inside the sound."""

    @property
    def is_nucleus(self) -> bool:
        return _NUCLEUS.search(self.sound) is not None


def _table(with_loans: bool) -> dict[str, list[str]]:
    table = {}
    for letters, native, loan in DATA.rows("graphemes"):
        sounds = native.split() + loan.split() * with_loans
        table[letters] = sorted((sound.strip("-") for sound in sounds), key=len, reverse=True)
    return table


_NATIVE, _WITH_LOANS = _table(False), _table(True)


def syllable_count(ipa: str) -> int:
    return len(_NUCLEUS.findall(ipa))


def graphemes(word: str, ipa: str) -> list[Grapheme] | None:
    """The reading with the fewest oddities, or None if the letters do not spell these sounds."""
    marks: dict[int, str] = {}
    sounds = ""
    for character in ipa:
        if character in "ˈˌʔ.":
            marks[len(sounds)] = marks.get(len(sounds), "") + character
        else:
            sounds += character
    attempts = [(_NATIVE, 0), *((_WITH_LOANS, silent) for silent in range(_SILENT_LETTERS + 1))]
    for table, silent in attempts:
        if (found := _match(word, sounds, 0, 0, table, silent, marks)) is not None:
            return found[::-1]
    return None


def _match(
    word: str, sounds: str, letter: int, phone: int, table: dict[str, list[str]], silent: int, marks: dict[int, str]
) -> list[Grapheme] | None:
    """The graphemes from `letter` on, last first. At most `silent` of them are mute, h and apostrophes aside."""
    if letter == len(word):
        return [] if phone == len(sounds) else None
    for length in range(min(_LONGEST, len(word) - letter), 0, -1):
        letters = word[letter : letter + length]
        # At the seam of Software-entwickler, the mute e is the first.
        is_mute = silent and phone and letters == "e" == word[letter + 1 : letter + 2] and "ʔ" in marks.get(phone, "")
        for sound in [""] if is_mute else table.get(letters, ()):
            end = phone + len(sound)
            if not sounds.startswith(sound, phone) or sounds.startswith((*_DIACRITICS, *_OFFGLIDES), end):
                continue
            left = silent - (not sound and letters not in "h'")
            if left >= 0 and (rest := _match(word, sounds, letter + length, end, table, left, marks)) is not None:
                rest.append(Grapheme(letters, sound, "".join([marks.get(at, "") for at in range(phone, end)])))
                return rest
    return None
