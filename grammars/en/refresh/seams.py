"""Finds the seams of listed words: where a listed stem, with its own sounds, meets an affix or another stem."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from ..families import bases
from ..letters import DATA, VOWEL_LETTERS
from ..readings import SEAMS, SUFFIX_SEAM, WORD_SEAM, Reading, after_seam, sounds, spelling, vowels
from .hyphens import rival_break
from .vocabulary import WordNet

_SHORTEST_STEM = 3
# Two-letter words that take suffixes and make compounds.
_SHORT_STEMS = {"be", "do", "go", "up", "ox", "in", "on", "as", "by", "of"}
# Words that WordNet lacks, as they are neither nouns, verbs, adjectives nor adverbs.
_PARTICLES = "self selves with after upon into from them him her your our what where when of"
_INFLECTIONS = ("s", "es", "ed", "ing", "ly", "ness", "er", "est")
# The part of speech that a suffix joins so freely that WordNet need not know the derivative.
_FREE_SUFFIXES = {
    **dict.fromkeys(("able", "ably"), ("verb",)),
    "er": ("verb", "adj"),
    "en": ("verb", "adj", "noun"),
    **dict.fromkeys(("ish", "ie", "ist", "ism"), ("noun", "adj")),
    "est": ("adj",),
    "y": ("noun", "verb"),
}
# Dictionaries differ on these, and TeX's patterns follow one that ignores the stem.
_DISPUTED_SUFFIXES = ("er", "ize", "able", "ant", "ent", "ance", "ence", "ancy", "ency")
# Seams that no dictionary parts at: ha-zy, ho-ly, cur-so-ry, log-i-cal, civ-i-lize.
_UNPARTED = re.compile(r"(z|[aeiou]l|..[ao]r)\+y$|ic\+al$|st\+ry$|[^aeiou][bp]\+ly$|il\+i[sz](e|ation)$")
_NEGATIVES = ("un", "non")
_CLEAR_PART = 4  # letters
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
        self._common = wordnet.words.union(_PARTICLES.split())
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

    def marked(self, reading: Reading) -> Reading:
        # Speech runs across a seam inside a double consonant: final+ly.
        seams = {
            at: SUFFIX_SEAM if reading[at] == (reading[at - 1][0], "") else seam
            for at, seam in self._seams(reading).items()
        }
        return tuple(after_seam(seams[at], (pair,))[0] if seams.get(at) else pair for at, pair in enumerate(reading))

    def _is_common(self, word: str) -> bool:
        """Whether the word is a common word or one of its inflections."""
        return word in self._common or any(
            stem in self._common
            for suffix in _INFLECTIONS
            if word.endswith(suffix) and len(word) - len(suffix) >= _SHORTEST_STEM
            for stem, _ in bases(word[: -len(suffix)], suffix)
        )

    def _stem(self, word: str, part: Reading) -> Seams | None:
        """The seams inside `part`, if it sounds like the common word."""
        if (len(word) >= _SHORTEST_STEM or word in _SHORT_STEMS) and word in self._listed and self.is_common(word):
            for reading in self._listed[word]:
                if _outline(reading) == _outline(part) and any(letter in VOWEL_LETTERS for letter in word):
                    return {at: seam for at, seam in self._seams(reading).items() if at < len(part)}
        return None

    def _inner_word(self, word: str, part: Reading) -> Seams | None:
        """The same for a part that may be no word, though it is made like one: un+think+able, un+doubt+ed+ly."""
        if word in self._listed or len(word) < 2 * _CLEAR_PART - 1 or spelling(part) != word or word[-1] == word[-2]:
            return self._stem(word, part)
        return self._seams(part) or None

    def _derives(self, word: str, stem: str, suffix: str) -> bool:
        """Tells art+ist from artery, and tall+er from after."""
        if suffix == "y" and word not in self._wordnet.lemmas["adj"]:
            return False
        if suffix in ("s", "es", "ed", "ing") or self._is_related(word, stem):
            return True
        if suffix in ("y", "en") and word in self._wordnet.lemmas["noun"]:
            return False
        if len(stem) <= _SHORTEST_STEM + 2 and self._frequency(word) > self._frequency(stem) + _ABOVE_STEM:
            return False
        if word not in self._common or self._suffixes[suffix] == WORD_SEAM:
            return len(stem) > _SHORTEST_STEM or suffix in _INFLECTIONS or self._is_part(stem)
        is_long = len(re.findall(f"[{VOWEL_LETTERS}]+.", stem)) > 1
        return is_long or any(stem in self._wordnet.lemmas[part] for part in _FREE_SUFFIXES.get(suffix, ()))

    def _is_related(self, word: str, stem: str) -> bool:
        return frozenset((word, stem)) in self._wordnet.related

    def _is_customary(self, reading: Reading, place: int, stem: str, suffix: str) -> bool:
        """Whether dictionaries part the word at this suffix: not so of-fer, for-mal and er-rant."""
        word = spelling(reading)
        if _UNPARTED.search(f"{word[:place]}+{word[place:]}"):
            return False
        if suffix in ("s", "es", "ed", "ly", "ness") or (suffix == "ing" and stem in self._wordnet.lemmas["verb"]):
            return True
        if suffix in _DISPUTED_SUFFIXES and not word[:place].endswith(("c", "g", "rr")):
            lead = self._frequency(word) - self._frequency(stem)
            if (lead < -_ABOVE_STEM and self._is_related(word, stem)) if suffix == "er" else lead < _ABOVE_STEM:
                return True
        return not rival_break(reading, place)

    def _frequency(self, word: str) -> float:
        return self._frequencies.get(word, 0)

    def _is_part(self, word: str) -> bool:
        return self._frequency(word) >= _COMPOUND_PART.get(len(word), 0)

    def _suffixed(self, reading: Reading) -> Iterator[Seams]:
        word = spelling(reading)
        for cut in reversed(range(2, len(word))):
            if (seam := self._suffixes.get(suffix := word[cut:])) is not None:
                for stem, place in bases(word[:cut], suffix):
                    find = self._inner_word if stem.startswith(_NEGATIVES) else self._stem
                    inner = find(stem, reading[:cut]) if stem != word else None
                    if inner is not None and self._derives(word, stem, suffix):
                        # A syllabic l goes with the suffix: crip-pling.
                        takes_l = seam == SUFFIX_SEAM and re.search("[^aeiouylrw]le$", stem)
                        is_parted = (
                            vowels(reading[cut:]) and not takes_l and self._is_customary(reading, place, stem, suffix)
                        )
                        yield inner | ({place: seam} if is_parted else {})

    def _compounds(self, reading: Reading) -> Iterator[tuple[float, Seams]]:
        """Each way to part the word in two, with the frequency of its rarer part."""
        word = spelling(reading)
        for cut in range(2, len(word) - 1):
            first, second = word[:cut], word[cut:]
            # The consonant of a bound prefix goes with a vowel after it: a-bout.
            is_bound = first in self._bound_prefixes and (first[-1] in VOWEL_LETTERS or second[0] not in VOWEL_LETTERS)
            is_prefix = (is_bound or first in self._prefixes) and vowels(reading[:cut])
            # So does one after a short stressed vowel: rec-om-mend.
            if is_prefix and re.fullmatch("(EH|AA)[12]", reading[cut - 1][1]):
                continue
            is_long = min(cut, len(second)) >= _CLEAR_PART and max(cut, len(second)) > _CLEAR_PART
            is_clear = (
                is_long
                or (is_prefix and not is_bound)
                or reading[cut - 1] == ("e", "")
                or second in (*_SHORT_STEMS, "out")
            )
            if self._is_part(second) and (is_prefix or self._is_part(first)):
                before = {} if is_prefix else self._stem(first, reading[:cut])
                after = (
                    None
                    if before is None
                    else (self._inner_word if first in _NEGATIVES else self._stem)(second, reading[cut:])
                )
                is_stressed = any(vowel[-1] != "0" for vowel in vowels(reading[cut:]))
                is_distinct = is_stressed or (second[0] not in VOWEL_LETTERS and len(second) > _SHORTEST_STEM)
                if (
                    before is not None
                    and after is not None
                    and is_distinct
                    and (is_clear or not rival_break(reading, cut))
                ):
                    frequency = min(map(self._frequency, (second,) if is_prefix else (first, second)))
                    yield frequency, before | {cut: WORD_SEAM} | {cut + at: seam for at, seam in after.items()}

    def _find_seams(self, reading: Reading) -> Seams:
        for seams in self._suffixed(reading):
            return seams
        return max(self._compounds(reading), key=lambda way: way[0], default=(0, {}))[1]
