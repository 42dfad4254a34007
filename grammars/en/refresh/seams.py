"""Finds the seams of listed words: where a listed stem, with its own sounds, meets an affix or another stem."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from ..letters import DATA, VOWEL_LETTERS
from ..readings import SEAMS, SUFFIX_SEAM, WORD_SEAM, Reading, after_seam, sounds, spelling, vowels
from .cmudict import is_syncopated
from .vocabulary import WordNet

_SHORTEST_STEM = 3
# Two-letter words that take suffixes and make compounds.
_SHORT_STEMS = {"be", "do", "go", "up", "ox"}
# Words that WordNet lacks, as they are neither nouns, verbs, adjectives nor adverbs.
_PARTICLES = {"self", "selves", "with", "after", "upon", "into", "from", "them", "him", "her", "your", "our", "what"}
_INFLECTIONS = ("s", "es", "ed", "ing", "ly", "ness", "er", "est")
# The part of speech that a suffix joins so freely that WordNet need not know the derivative.
_FREE_SUFFIXES = {"er": ("verb", "adj"), "est": ("adj",), "able": ("verb",), "ably": ("verb",), "ish": ("noun", "adj")}
# On the Zipf scale: how frequent a part of a compound must be, by its length, and how far a word may outdo its stem.
_COMPOUND_PART = {2: 5.0, 3: 3.6, 4: 2.8}
_ABOVE_STEM = 0.7
_MERGED = {"IH": "AH", "IY0": "AH", "EH0": "AH", "AE0": "AH", "AO": "AA", "ER": "AH", "NG": "N"}

Seams = dict[int, str]


def _outline(reading: Reading) -> list[str]:
    """The sounds, less what varies freely between a word and its derivatives."""
    return [_MERGED.get(sound) or _MERGED.get(sound.rstrip("012"), sound.rstrip("012")) for sound in sounds(reading)]


class Analyser:
    def __init__(self, listed: Mapping[str, list[Reading]], wordnet: WordNet, frequencies: Mapping[str, float]) -> None:
        self._listed = listed
        self._wordnet = wordnet
        self._frequencies = frequencies
        self._common = wordnet.words | _PARTICLES
        self._prefixes = {row[0] for row in DATA.rows("prefixes")} | {
            f"{row[0]}o" for row in DATA.rows("classical_roots")
        }
        self._bound_prefixes = {row[0] for row in DATA.rows("bound_prefixes")}
        self._suffixes = {"s": "", "es": SUFFIX_SEAM, "ed": SUFFIX_SEAM, "ly": WORD_SEAM}
        self._suffixes |= {row[0].lstrip("+="): row[0][0] for row in DATA.rows("suffixes") if row[0][0] in SEAMS}
        self._suffixes |= {
            row[0].lstrip("="): WORD_SEAM if row[0][0] == WORD_SEAM else SUFFIX_SEAM
            for row in DATA.rows("bound_suffixes")
        }
        self.is_common = cache(self._is_common)
        self._seams = cache(self._find_seams)

    def readings(self, word: str) -> list[Reading]:
        """The word's variants, with their seams."""
        variants = self._listed[word]
        careful = self._with_careful_stem(variants[0])
        if careful:
            variants = [careful, *(each for each in variants if sounds(each) != sounds(careful))]
        return [self.marked(reading) for reading in variants]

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

    def marked(self, reading: Reading) -> Reading:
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

    def _derives(self, word: str, stem: str, suffix: str) -> bool:
        """Tells art+ist from artery, and tall+er from after."""
        # Dictionaries part ha-zy and log-i-cal.
        if (suffix, stem[-1]) == ("y", "e") or word.endswith("ical"):
            return False
        if suffix in ("s", "es", "ed", "ing") or frozenset((word, stem)) in self._wordnet.related:
            return True
        if len(stem) <= _SHORTEST_STEM + 2 and self._frequency(word) > self._frequency(stem) + _ABOVE_STEM:
            return False
        if word not in self._common or self._suffixes[suffix] == WORD_SEAM:
            return len(stem) > _SHORTEST_STEM or suffix in _INFLECTIONS or self._is_part(stem)
        is_long = len(re.findall(f"[{VOWEL_LETTERS}]+.", stem)) > 1
        return is_long or any(stem in self._wordnet.lemmas[part] for part in _FREE_SUFFIXES.get(suffix, ()))

    def _frequency(self, word: str) -> float:
        return self._frequencies.get(word, 0)

    def _is_part(self, word: str) -> bool:
        return self._frequency(word) >= _COMPOUND_PART.get(len(word), 0)

    def _suffixed(self, reading: Reading) -> Iterator[Seams]:
        word = spelling(reading)
        for cut in reversed(range(2, len(word))):
            if (seam := self._suffixes.get(suffix := word[cut:])) is not None:
                for stem, place in self._bases(word[:cut], suffix):
                    inner = self._stem(stem, reading[:cut]) if stem != word else None
                    if inner is not None and self._derives(word, stem, suffix):
                        # A syllabic l goes with the suffix: crip-pling.
                        takes_l = seam == SUFFIX_SEAM and re.search("[^aeiouylrw]le$", stem)
                        is_parted = vowels(reading[cut:]) and not takes_l
                        yield inner | ({place: seam} if is_parted else {})

    def _compounds(self, reading: Reading) -> Iterator[tuple[float, Seams]]:
        """Each way to part the word in two, with the frequency of its rarer part."""
        word = spelling(reading)
        for cut in range(2, len(word) - 1):
            first, second = word[:cut], word[cut:]
            # The consonant of a bound prefix goes with a vowel after it: a-bout.
            is_bound = first in self._bound_prefixes and (first[-1] in VOWEL_LETTERS or second[0] not in VOWEL_LETTERS)
            is_prefix = (is_bound or first in self._prefixes) and vowels(reading[:cut])
            if self._is_part(second) and (is_prefix or self._is_part(first)):
                before = {} if is_prefix else self._stem(first, reading[:cut])
                after = None if before is None else self._stem(second, reading[cut:])
                is_stressed = any(vowel[-1] != "0" for vowel in vowels(reading[cut:]))
                is_distinct = is_stressed or (second[0] not in VOWEL_LETTERS and len(second) > _SHORTEST_STEM)
                if before is not None and after is not None and is_distinct:
                    frequency = min(map(self._frequency, (second,) if is_prefix else (first, second)))
                    yield frequency, before | {cut: WORD_SEAM} | {cut + at: seam for at, seam in after.items()}

    def _find_seams(self, reading: Reading) -> Seams:
        for seams in self._suffixed(reading):
            return seams
        return max(self._compounds(reading), key=lambda way: way[0], default=(0, {}))[1]
