"""Chooses the readings that models learn from."""

import zlib
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Set

from ..letters import VOWEL_LETTERS
from ..phones import VOWELS
from ..readings import SEAMS, Reading, spelling, without_seams

# A letter that has a sound in fewer words than this was misaligned, or the word is an abbreviation.
_RARE_PAIR = 4
# Names that are this frequent, on the Zipf scale, show how foreign spellings are read.
_KNOWN_NAME = 2.5
_INFLECTED_SHARE = 3


def regular(readings: Collection[Reading]) -> list[Reading]:
    """The readings that follow English spelling."""

    def plain(group: str) -> str:
        return " ".join(sound.rstrip("012") for sound in group.split() if sound not in SEAMS)

    counts: Counter[tuple[str, str]] = Counter()
    pairs = Counter(pair for reading in readings for pair in reading)
    for (letter, group), count in pairs.items():
        counts[letter, plain(group)] += count

    def is_regular(letter: str, group: str) -> bool:
        is_named = letter not in VOWEL_LETTERS and any(sound in VOWELS and sound != "AH0" for sound in group.split())
        return counts[letter, plain(group)] >= _RARE_PAIR and not is_named

    return list(filter({pair for pair in pairs if is_regular(*pair)}.issuperset, readings))


def with_few_inflections(readings: Iterable[Reading]) -> list[Reading]:
    """Inflected forms teach little that their stems do not."""
    by_word = {spelling(reading): reading for reading in readings}

    def is_inflected(word: str) -> bool:
        endings = filter(word.endswith, ("s", "ed", "ing"))
        return any(word.removesuffix(ending) + e in by_word for ending in endings for e in ("", "e"))

    return [
        reading
        for word, reading in by_word.items()
        if not (is_inflected(word) and zlib.crc32(word.encode()) % _INFLECTED_SHARE)
    ]


def for_teacher(readings: Iterable[Reading], names: Set[str], frequencies: Mapping[str, float]) -> list[Reading]:
    """Common words and well-known names."""

    def is_useful(word: str) -> bool:
        return word.isalpha() and (word not in names or frequencies.get(word, 0) >= _KNOWN_NAME)

    return regular(
        [without_seams(reading) for reading in with_few_inflections(readings) if is_useful(spelling(reading))]
    )
