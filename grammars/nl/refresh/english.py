"""Chooses the English words and names of Dutch text, and writes their adapted sounds on their letters."""

import re
from collections.abc import Collection, Mapping

from ...common.compounds_refresh import frequencies
from ...common.loans import adapted, english_words, names, whole_english
from ..letters import DATA
from ..loans import ENGLISH_IN_DUTCH
from .readings import Reading, Speller

_ENGLISH_SPELLING = re.compile(r"\{[eo]a:|[ao]w|ay|^sh|sh$|ck|igh|wh|\{ch:tʃ|\{dg:|\{e:əl|[^aeiou]y$")
_ENGLISH_VOWEL = re.compile(r"\{(a:ee|i:ai)\}[^aeiou]+(\{e:\}|ər|ing)s?$|\{(oo|ee|ai|ou):")
# By how many Zipf points a word must be more frequent in English: with such a spelling, as an everyday English word
# that Dutch lacks, as a name, as a word of the Dutch list, and as a noun of the shared table.
_LEAD_BY_SPELLING, _LEAD_OF_EVERYDAY, _LEAD_OF_NAME, _LEAD, _LEAD_IN_TABLE = 0.15, 0.45, 0.75, 1.0, -1.0
# An English word that is this long and this frequent in Dutch text may join compounds.
_LONG, _PART_ZIPF = 6, 3.0
_LEAST_ZIPF, _EVERYDAY_ZIPF = 1.5, 4.3
_WORD = re.compile("[a-z]{3,}")


class English:
    """`readings` has each English word. Those of the shared table are also `nouns` or `names`, and sure to be loans.

    `common` are the words of the Dutch word list, of which few are English, and `known_names` are its names.
    """

    def __init__(self, common: Collection[str], known_names: Collection[str], zipf: Mapping[str, float]) -> None:
        self._common, self._known_names = common, known_names
        self._zipf, self._english = zipf, frequencies("en")
        self._ordinary = whole_english().keys()
        self._speller = Speller("english_sounds", most_respellings=12)
        native = set(DATA.words("native_words"))
        nouns = names("tech", "business", "everyday")
        shared = {
            word: ipa
            for word, ipa in names(spelt=True).items()
            if word not in native
            if word not in common or self._lead(word) >= (_LEAD_IN_TABLE if word in nouns else _LEAD_BY_SPELLING)
        }
        sure = self._read(shared)
        self.nouns = sure.keys() & nouns
        self.names = sure.keys() - self.nouns
        in_use = (word for word in self._english if zipf.get(word, 0) >= _LEAST_ZIPF or word in common)
        likely = [word for word in in_use if self._lead(word) >= _LEAD_BY_SPELLING and word not in native]
        found = self._read(english_words(likely, spelt=True))
        self.readings = {word: reading for word, reading in found.items() if self._is_english(word, reading)} | sure
        self.nouns |= {
            word
            for word in self.readings.keys() & self._ordinary
            if len(word) >= _LONG and zipf.get(word, 0) >= _PART_ZIPF and word not in known_names
            if not any(word[:end] in common for end in (None, -1, -2))
        }
        # Their sounds fit no marks, so they are left to the grammar's English lexicon.
        self.unspelt = {
            word for word in self._ordinary & set(likely) - found.keys() if self._lead(word) >= _LEAD_OF_NAME
        }

    def _read(self, sounds: Mapping[str, str]) -> dict[str, Reading]:
        said = adapted(ENGLISH_IN_DUTCH, {word: ipa for word, ipa in sounds.items() if _WORD.fullmatch(word)})
        return {word: _in_hiatus(reading) for word, phones in said.items() if (reading := self._speller(word, phones))}

    def _lead(self, word: str) -> float:
        return self._english.get(word, 0) - max(self._zipf.get(word, 0), _LEAST_ZIPF)

    def _is_english(self, word: str, reading: Reading) -> bool:
        marked, lead = "".join(reading).replace("ˈ", ""), self._lead(word)
        # Room and steel are Dutch as well, as romig and stelen show.
        single = re.sub(r"([aeou])\1(?=.$)", r"\1", word)
        if single != word and word in self._common and any(single + end in self._common for end in ("en", "ig")):
            return False
        if _ENGLISH_SPELLING.search(marked):
            return True
        if word not in self._common and word not in self._known_names and word in self._ordinary:
            return True
        if word in self._common:
            return lead >= _LEAD and bool(_ENGLISH_VOWEL.search(marked))
        is_everyday = self._english[word] >= _EVERYDAY_ZIPF and word not in self._known_names
        return lead >= (_LEAD_OF_EVERYDAY if is_everyday else _LEAD_OF_NAME)


def _in_hiatus(reading: Reading) -> Reading:
    """Parts two vowels in a row, whose respellings might otherwise be read as one."""
    parted: Reading = []
    is_after_vowel = False
    for cell in reading:
        sound = cell.rpartition(":")[2].strip("ˈ}")
        is_vowel = re.match("[aeiouyəɑɛɪɔʏ]", sound) is not None
        parted.append(
            "=" + cell if is_vowel and is_after_vowel and ("{" in cell or "{" in parted[-1] or not parted[-1]) else cell
        )
        is_after_vowel = re.search("[aeiouəɑɛɪɔʏ]$", sound) is not None if sound else is_after_vowel
        is_after_vowel &= parted[-2:] != ["q", "u"]
    return parted
