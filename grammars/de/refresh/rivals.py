"""Finds the readings that rival a word's first: those that a capital tells, and the two stresses of a prefixed verb."""

import re
from collections import defaultdict
from collections.abc import Iterator

import pynini

from orthoepy.grammar import one_of

from ...common.compounds_refresh import frequencies
from .. import lexicon
from ..letters import DATA, DERIVED
from ..marks import spoken
from .endings import common_nouns
from .wiktionary import Reading, readings

# Zipf values: of a word, and of the other forms that show a verb to be in use.
_LEAST_WORD, _LEAST_VERB = 2.5, 2.8
# In capitals, a commoner word than this is more often stressed than an initialism.
_MOST_FOR_INITIALISM = 5.3
_PREFIX = re.compile("durch|hinter|über|um|unter|wider|wieder")
_NO_VERB = re.compile(
    "(lich|ig|end|bar|sam|isch)(e[mnrs]?)?$|^(durch|über|hinter)(aus|weg|dies|all|haupt|her)$|einander"
)
_VERB_ENDING = re.compile("(te)?(e?n|e?s?t|e)?$")
_ALIKE = [
    ("[.ˌʔ]|(?<=[iu])̯", ""),
    ("ː?ɐ̯|ɐ", "ʁ"),
    ("əm$", "ən"),
    ("o(?!ː)", "ɔ"),
    ("e(?!ː)|ə", "ɛ"),
    ("u(?!ː)", "ʊ"),
    ("i(?!ː)", "ɪ"),
]

Way = tuple[str, str]


def _roughly(ipa: str) -> str:
    """Without what transcribers vary, and with the stress mark at its vowel."""
    for old, new in _ALIKE:
        ipa = re.sub(old, new, ipa)
    return re.sub("ˈ([^aeiouyɛɪɔœʊʏøɑ]*)", r"\1ˈ", ipa)


def _is_stressed_first(ipa: str) -> bool:
    return ipa.startswith("ˈ")


class _Dictionary:
    def __init__(self) -> None:
        self._zipf = frequencies("de")
        self.readings = {word: found for word, found in readings().items() if self._count(word) >= _LEAST_WORD}
        self._nouns = {form for row in common_nouns() for form in row.values()}
        corrected = dict(DATA.rows("usual_readings"))
        settled = {*DATA.words("loan_classes", "english"), *(row[0] for row in DATA.rows("homographs"))}
        settled |= {re.sub("[-ˈˌ]", "", syllables) for syllables, _ in DATA.rows("exceptions")}
        several = one_of(word for word, found in self.readings.items() if len(found) > 1 and word not in settled)
        self.variants = defaultdict(list)
        paths = pynini.compose(several, lexicon.listed(spoken)).paths().items()
        for word, ipa, _ in sorted(paths, key=lambda path: (path[0], float(path[2]))):
            self.variants[word].append(ipa)
        for word in corrected.keys() & self.variants.keys():
            self.variants[word].insert(0, corrected[word])

    def _count(self, word: str) -> float:
        return self._zipf.get(word.casefold(), 0)

    def _is_in_use(self, word: str, reading: Reading) -> bool:
        """For a reading in lower case. Other words than verb forms are too often a noun typed without its capital."""
        if reading.is_lemma or not re.search("t(en?)?$", word):
            return False
        stem = _VERB_ENDING.sub("", word)
        others = {*(stem + ending for ending in ("e", "en", "t", "te", "ten")), f"ge{stem}t"} - {word}
        witnesses = [
            other
            for other in others
            if self._count(other) >= _LEAST_VERB
            and all(each.headword == other for each in self.readings.get(other, ()))
        ]
        return word + "en" not in self.readings and len(set(witnesses) & self.readings.keys()) > 1

    def by_case(self, word: str) -> Iterator[Way]:
        """The readings of headwords that lack the first."""
        usual, *others = self.variants[word]
        by_headword = defaultdict(list)
        for reading in self.readings[word]:
            by_headword[reading.headword].append(reading)
        for headword, (first, *rest) in by_headword.items():
            if any(_roughly(each.ipa) == _roughly(usual) for each in (first, *rest)):
                continue
            if headword == word:
                tags = "lower-case" * self._is_in_use(word, first)
            elif headword == word.capitalize():
                # Any infinitive may be a noun: das Werden.
                is_name = headword not in self._nouns
                tags = "" if is_name and word.endswith("en") else "capitalised name" if is_name else "capitalised"
            else:
                tags = "in-capitals" * (headword == word.upper() and self._count(word) < _MOST_FOR_INITIALISM)
            ipa = next((each for each in others if _roughly(each) == _roughly(first.ipa)), None)
            if tags and ipa and word not in DATA.words("rare_rivals", tags.split()[0]):
                yield tags, ipa

    def by_prefix(self, word: str) -> list[Way]:
        own = {_roughly(each.ipa) for each in self.readings[word] if each.headword == word}
        is_noun = any(each.headword != word for each in self.readings[word])
        is_infinitive = any(each.headword == word and each.is_lemma for each in self.readings[word])
        if not _PREFIX.match(word) or (is_noun and not is_infinitive) or _NO_VERB.search(word):
            return []
        ways: dict[str, str] = {}
        for ipa in self.variants[word]:
            if _roughly(ipa) in own:
                ways.setdefault("separable" if _is_stressed_first(ipa) else "inseparable", ipa)
        return list(ways.items()) if len(ways) > 1 else []


def save() -> None:
    dictionary = _Dictionary()
    rows = []
    for word, (usual, *_) in dictionary.variants.items():
        ways = dictionary.by_prefix(word) or [("", usual), *dictionary.by_case(word)]
        if len(ways) > 1:
            rows.append([word, *(cell for way in ways for cell in way)])
    DERIVED.write("homographs", "A word, and the tags and IPA of each reading, the usual one first.", rows)
