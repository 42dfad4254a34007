"""Finds the seams of listed words: where a listed stem, with its own sounds, meets an affix or another stem."""

from collections.abc import Iterator, Mapping, Set
from functools import cache

from .phones import VOWEL_LETTERS
from .readings import SEAMS, SUFFIX_SEAM, WORD_SEAM, Reading, after_seam, rows, sounds, spelling, vowels
from .refresh_cmudict import is_syncopated

_SHORTEST_STEM = 3
# Two-letter words that take suffixes and make compounds.
_SHORT_STEMS = {"be", "do", "go", "up", "ox"}
# Words that WordNet lacks, as they are neither nouns, verbs, adjectives nor adverbs.
_PARTICLES = {"self", "selves", "with", "after", "upon", "into", "from", "them", "him", "her", "your", "our", "what"}
_INFLECTIONS = ("s", "es", "ed", "ing", "ly", "ness", "er", "est")

Seams = dict[int, str]


def _outline(reading: Reading) -> list[str]:
    """The sounds, less what varies freely between a word and its derivatives."""
    merged = {"IH": "AH", "IY0": "AH", "EH0": "AH", "AO": "AA", "ER": "AH", "NG": "N"}
    return [merged.get(sound) or merged.get(sound.rstrip("012"), sound.rstrip("012")) for sound in sounds(reading)]


class Analyser:
    def __init__(self, listed: Mapping[str, list[Reading]], common: Set[str]) -> None:
        self._listed = listed
        self._common = common | _PARTICLES
        self._prefixes = sorted({row[0] for table in ("prefixes", "bound_prefixes") for row in rows(table)}, key=len)
        self._suffixes = {"s": "", "es": SUFFIX_SEAM, "ed": SUFFIX_SEAM, "ly": WORD_SEAM}
        self._suffixes |= {row[0].lstrip("+="): row[0][0] for row in rows("suffixes") if row[0][0] in SEAMS}
        self._suffixes |= {row[0]: SUFFIX_SEAM for row in rows("bound_suffixes")}
        self.is_common = cache(self._is_common)
        self._seams = cache(self._find_seams)

    def readings(self, word: str) -> list[Reading]:
        """The word's variants, with their seams."""
        variants = self._listed[word]
        careful = self._with_careful_stem(variants[0])
        if careful:
            variants = [careful, *(each for each in variants if sounds(each) != sounds(careful))]
        return [self._marked(reading) for reading in variants]

    def _with_careful_stem(self, reading: Reading) -> Reading | None:
        """An inflected or -ly word keeps the weak vowel that its stem has: "different", "differently"."""
        word = spelling(reading)
        for suffix in ("s", "ed", "ing", "ly", "ness"):
            stem = word.removesuffix(suffix)
            if stem != word and stem in self._common and stem in self._listed:
                full = self._listed[stem][0]
                if is_syncopated(reading[: len(stem)], full):
                    return full + reading[len(stem) :]
        return None

    def _marked(self, reading: Reading) -> Reading:
        seams = self._seams(reading)
        return tuple(after_seam(seams[at], (pair,))[0] if seams.get(at) else pair for at, pair in enumerate(reading))

    def _is_common(self, word: str) -> bool:
        """Whether the word is a common word or one of its inflections."""
        return word in self._common or any(
            stem in self._common
            for suffix in _INFLECTIONS
            if word.endswith(suffix) and len(word) - len(suffix) >= _SHORTEST_STEM
            for stem, _ in self._bases(word[: -len(suffix)], suffix)
        )

    @staticmethod
    def _bases(start: str, suffix: str) -> Iterator[tuple[str, int]]:
        """The stems that may be spelt `start` before `suffix`, each with the place of its seam."""
        yield start, len(start)
        if start.endswith("i"):
            yield start[:-1] + "y", len(start)
        if suffix[0] in VOWEL_LETTERS:
            yield start + "e", len(start)
            if start[-2:] == start[-1] * 2:
                yield start[:-1], len(start) - 1

    def _stem(self, word: str, part: Reading) -> Seams | None:
        """The seams inside `part`, if it sounds like the common word."""
        if (len(word) >= _SHORTEST_STEM or word in _SHORT_STEMS) and word in self._listed and self.is_common(word):
            for reading in self._listed[word]:
                if _outline(reading) == _outline(part) and any(letter in VOWEL_LETTERS for letter in word):
                    return {at: seam for at, seam in self._seams(reading).items() if at < len(part)}
        return None

    def _find_seams(self, reading: Reading) -> Seams:
        word = spelling(reading)
        for cut in reversed(range(2, len(word))):
            seam = self._suffixes.get(word[cut:])
            if seam is not None:
                for stem, place in self._bases(word[:cut], word[cut:]):
                    inner = self._stem(stem, reading[:cut]) if stem != word else None
                    if inner is not None:
                        return inner | ({place: seam} if vowels(reading[cut:]) else {})
        for cut in reversed(range(2, len(word) - 1)):
            first, second = reading[:cut], reading[cut:]
            is_prefix = word[:cut] in self._prefixes and vowels(first)
            before = {} if is_prefix else self._stem(word[:cut], first)
            after = None if before is None else self._stem(word[cut:], second)
            if before is not None and after is not None:
                is_stressed = any(vowel[-1] != "0" for vowel in vowels(second))
                if is_stressed or (word[cut] not in VOWEL_LETTERS and len(second) > _SHORTEST_STEM):
                    return before | {cut: WORD_SEAM} | {cut + at: seam for at, seam in after.items()}
        return {}
