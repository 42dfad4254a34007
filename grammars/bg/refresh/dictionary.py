"""Takes accented lemmas from FreeDict's dictionaries into Bulgarian."""

import gzip
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import chain

from ...common.packages import debian
from ..letters import ACUTE, DERIVED, PLAIN_VOWELS
from ..morphology import COMMON_LEMMA, RARE_LEMMA, accented, plain
from .frequency import frequent_words

_LANGUAGES = ("eng", "deu", "ell", "fin", "fra", "ita", "nld", "swe")
_CLASSES = {"n": "n", "adj": "a", "v": "v"}
# The parts of speech are those of the foreign headwords, so a translation must also have the right shape.
_SHAPES = {
    "n": re.compile("(?<!ски)(?<![ая]м)$|^[^аеиоуъюя]*[ая]м$"),
    "a": re.compile("([^аеиоуъюя]|[сцшч]ки)(?<!вам)(?<!ирам)$"),
    "v": re.compile("([ая]м|[ая])$"),
    "x": re.compile(""),
}
_WORD = re.compile(f"[а-я{ACUTE}]+")
# These verbal suffixes always take the stress, whatever the dictionary marks.
_STRESSED_SUFFIX = re.compile("[аяу](?=вам$)|и(?=рам$)")
# The third conjugation never stresses its ending, so such an accent is a slip.
_STRESSED_ENDING = re.compile(f"(?:жд|[вгкхчщ])а{ACUTE}м$")
_WELL_ACCENTED = re.compile(f"[а-я]*[{PLAIN_VOWELS}]{ACUTE}[а-я]*")


def refresh_dictionary() -> None:
    DERIVED.write("dictionary", "Lemma, class and cost, from FreeDict (CC BY-SA 3.0).", _entries(set(frequent_words())))


def _translations(language: str) -> Iterator[tuple[str, str, str]]:
    """The language, each Bulgarian word of its dictionary, and the class of its headword, or "" inside a phrase."""
    folder = debian(f"dict-freedict-{language}-bul", "2022.12.07-2")
    text = gzip.decompress((folder / f"usr/share/dictd/freedict-{language}-bul.dict.dz").read_bytes()).decode()
    kind = "x"
    for line in unicodedata.normalize("NFC", text).lower().splitlines():
        if tag := re.search(r"<(\w+)[\w, ]*>$", line):
            kind = _CLASSES.get(tag[1], "x")
        for phrase in line.split(","):
            words = [word for word in _WORD.findall(phrase) if word not in ("се", "си")]
            yield from ((language, word, kind if len(words) == 1 else "") for word in words)


def _entries(frequent: set[str]) -> Iterator[tuple[str, str, int]]:
    """The lemmas whose stress is marked or plain to see. Rare words and rarer readings cost more."""
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    readings: dict[str, Counter[str]] = defaultdict(Counter)
    first_in: dict[str, str] = {}
    for language, word, kind in chain.from_iterable(map(_translations, _LANGUAGES)):
        spelling = plain(word)
        # The smaller dictionaries often translate a word by another part of speech, so only the first tells it.
        if first_in.setdefault(spelling, language) == language and kind and _SHAPES[kind].search(spelling):
            votes[spelling][kind] += 1
        if len(re.findall(f"[{PLAIN_VOWELS}]", word)) == 1 and kind and len(spelling) > 2:
            word = accented(word)
        if suffix := _STRESSED_SUFFIX.search(spelling):
            word = spelling[: suffix.end()] + ACUTE + spelling[suffix.end() :]
        if _WELL_ACCENTED.fullmatch(word) and not _STRESSED_ENDING.search(word):
            readings[spelling][word] += 1
    for spelling, words in sorted(readings.items()):
        most = max(votes[spelling].values(), default=0)
        kinds = [kind for kind, count in sorted(votes[spelling].items()) if count * 3 > most]
        # A reading that is marked far less often than another is a slip too.
        attested = [word for word, count in words.most_common() if count * 2 > max(words.values())]
        for rank, word in enumerate(attested):
            for kind in [kind for kind in kinds if kind != "x"] or ["x"]:
                yield word, kind, (COMMON_LEMMA if spelling in frequent else RARE_LEMMA) + rank
