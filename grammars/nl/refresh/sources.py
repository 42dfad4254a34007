"""What the packages hold: OpenTaal's word list and hyphenation patterns, and gruut's Wiktionary lexicon."""

import re
import sqlite3
from contextlib import closing
from functools import cache

import pyphen

from ...common.packages import debian, pypi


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
    """Words with their phones, the usual reading first."""
    path = pypi("gruut-lang-nl", "2.0.2") / "gruut_lang_nl-2.0.2/gruut_lang_nl/lexicon.db"
    with closing(sqlite3.connect(f"{path.as_uri()}?mode=ro", uri=True)) as lexicon:
        return lexicon.execute("SELECT word, phonemes FROM word_phonemes ORDER BY pron_order, id").fetchall()
