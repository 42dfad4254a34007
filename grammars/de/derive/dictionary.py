"""The listed words: every reading aligned, parted into syllables and saved in both views."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

import pynini

from orthoepy.grammar.learn import Lexicon

from ..marks import Letter, View, Word, spoken, word_initial, written
from ..phones import CONSONANTS, PHONES, VOWELS
from ..tables import DATA
from .breaks import syllabified
from .graphemes import graphemes
from .wiktionary import Reading, readings

_MOST_VARIANTS = 4
_PHONE = re.compile("|".join(sorted([*VOWELS, *CONSONANTS, "ˈ", "ˌ"], key=len, reverse=True)))


class Entry(NamedTuple):
    reading: Reading
    letters: list[Letter] | None
    """None where the letters do not spell the sounds, as in most abbreviations."""


Entries = dict[str, list[Entry]]


def entries() -> Entries:
    return {
        word: [Entry(reading, syllabified(graphemes(word, reading.ipa) or [])) for reading in found]
        for word, found in readings().items()
    }


def ordinary_words(entries: Entries) -> dict[Word, bool]:
    """The first reading of each headword that is no abbreviation, and whether it is a lemma."""
    words: dict[Word, bool] = {}
    for found in entries.values():
        firsts = {entry.reading.headword: entry for entry in reversed(found)}
        for entry in found:
            if entry.letters and firsts[entry.reading.headword] is entry and not entry.reading.is_abbreviation:
                words.setdefault(tuple(entry.letters), entry.reading.is_lemma)
    return words


def _by_longest_onset(ipa: str) -> str:
    phones, stress = [], ""
    for phone in _PHONE.findall(ipa.replace("ˈʔ", "ˈ", ipa.startswith("ˈʔ")).removeprefix("ʔ")):
        if phone in "ˈˌ":
            stress = phone
        elif phone in VOWELS:
            phones.append(stress + phone)
            stress = ""
        else:
            phones.append(phone)
    return str(pynini.shortestpath(" ".join([*phones, ""]) @ PHONES.arrange.fst).string())


@cache
def _seen(view: View, letter: Letter) -> Letter:
    return letter[0], view(*letter)


def _variants(word: str, found: list[Entry], view: View) -> Iterator[list[Letter]]:
    for reading, letters in found:
        if letters:
            yield [_seen(view, letter) for letter in word_initial(letters)]
        elif view is spoken and "ˈ" in (ipa := _by_longest_onset(reading.ipa)):
            yield [*((letter, "") for letter in word[:-1]), (word[-1], ipa)]


def _distinct(variants: Iterable[list[Letter]]) -> Iterator[list[Letter]]:
    """Variants that differ in more than secondary stress."""
    seen = set()
    for variant in variants:
        shown = "".join([output for _, output in variant]).replace("ˌ", "")
        if shown not in seen:
            seen.add(shown)
            yield variant


def save(entries: Entries) -> None:
    for view in (spoken, written):
        ranked = [
            pair
            for word, found in entries.items()
            for pair in enumerate(islice(_distinct(_variants(word, found, view)), _MOST_VARIANTS))
        ]
        lexicon = Lexicon.from_alignments((variant for _, variant in ranked), (rank for rank, _ in ranked))
        lexicon.save(DATA / f"{view.__name__}.lexicon")
