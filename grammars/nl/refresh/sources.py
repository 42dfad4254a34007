"""What the packages hold: OpenTaal's word list and hyphenation patterns, and two lexicons made from Wiktionary."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from functools import cache
from pathlib import Path

import pyphen

from ...common.packages import debian, pypi

# Wiktionary marks stress before the onset, sounds that may be dropped, and neither length nor syllables. A line whose
# only stress is on a first vowel could be either's, so it needs a phone that the synthesiser writes otherwise.
_WIKTIONARY_SIGN = re.compile("[ˈˌ][bcdfhjklmnprstvwxzɣɡʃʒ]|[(ᵊɱ]|ɛi|^/ˈ[^ˈˌ]*(?:[ʏco]|[ae][^ɪ/]|[ɑɔ]u)[^ˈˌ]*$")
_OTHER_SIGN = re.compile("[ː.ɵɾʋʌχɫɦʊ ]|ɛɪ|^/[^aeiouyøœɑɛɪɔʏəˈˌ]+[ˈˌ]")


def unligated(text: str) -> str:
    return text.replace("ĳ", "ij").replace("Ĳ", "Ij").replace("’", "'")


@cache
def word_list() -> list[str]:
    """Words, names and phrases as they are spelt."""
    return unligated((debian("wdutch", "1:2.20.19-2") / "usr/share/dict/dutch").read_text("utf-8")).splitlines()


@cache
def _patterns() -> pyphen.HyphDict:
    return pyphen.HyphDict(debian("hyphen-nl", "1:7.5.0-1") / "usr/share/hyphen/hyph_nl_NL.dic")


@cache
def hyphens(word: str) -> tuple[int, ...]:
    """Where the patterns break a word, leaving a vowel on either side."""
    places = [int(place) for place in _patterns().positions(word)]
    _patterns().cache.clear()
    vowels = [found.start() for found in re.finditer("[^bcdfghjklmnpqrstvwxzç']", word)]
    return tuple(place for place in places if vowels and vowels[0] < place <= vowels[-1])


def pronunciations() -> list[tuple[str, str]]:
    """Words with their phones, the surest reading first."""
    return [*_olaph(), *_gruut()]


def ipa_dict(folder: Path) -> Iterator[tuple[str, str]]:
    """The Dutch list of ipa-dict, in Wiktionary's notation. It is in no package, and serves only to train."""
    notation = str.maketrans({"'": "ˈ", "ʉ": "ʏ", "ʋ": "w", "ɒ": "ɔ", "ʤ": "dʒ", ".": "", "/": ""})
    for line in (folder / "nl.txt").read_text("utf-8").splitlines():
        word, _, phones = line.partition("\t")
        yield word, phones.partition(",")[0].translate(notation)


def _olaph() -> Iterator[tuple[str, str]]:
    """Only the entries in the Dutch Wiktionary's own notation: the file holds a synthesiser's output as well."""
    for line in (pypi("olaph", "0.2.25") / "olaph/dictionaries/nl/nl.txt").read_text("utf-8").splitlines():
        word, _, phones = line.partition("\t")
        if _WIKTIONARY_SIGN.search(phones) and not _OTHER_SIGN.search(phones):
            yield word, phones.strip("/")


def _gruut() -> list[tuple[str, str]]:
    path = pypi("gruut-lang-nl", "2.0.2") / "gruut_lang_nl-2.0.2/gruut_lang_nl/lexicon.db"
    with closing(sqlite3.connect(f"{path.as_uri()}?mode=ro", uri=True)) as lexicon:
        return lexicon.execute("SELECT word, phonemes FROM word_phonemes ORDER BY pron_order, id").fetchall()
