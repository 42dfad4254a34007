"""The listed words: every reading aligned and parted into syllables."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

import pynini

from orthoepy.grammar.learn import Lexicon

from ..letters import DERIVED
from ..marks import Letter, Word, seen, spelling, spoken, word_initial
from ..phones import CONSONANTS, PHONES, VOWELS
from .patterns import as_printed
from .wiktionary import Reading, readings

_MOST_VARIANTS = 4
_MUTE_S, _FINAL_S = ("s", "|"), ("s", "|s")
_PHONE = re.compile("|".join(sorted([*VOWELS, *CONSONANTS, "ˈ", "ˌ"], key=len, reverse=True)))


class Entry(NamedTuple):
    reading: Reading
    letters: list[Letter] | None
    """None where the letters do not spell the sounds, as in most abbreviations."""


Entries = dict[str, list[Entry]]


def entries() -> Entries:
    return {
        word: [Entry(reading, as_printed(word, reading.ipa)) for reading in found] for word, found in readings().items()
    }


def _swiss(word: list[Letter]) -> Iterator[Letter]:
    for letter, output in word:
        yield from (_MUTE_S, ("s", output)) if letter == "ß" else [(letter, output)]


def _before_1996(word: list[Letter]) -> list[Letter]:
    letters: list[Letter] = []
    for letter in word:
        if letter == _FINAL_S and letters[-1:] == [_MUTE_S]:
            letters[-1] = "ß", letter[1]
        else:
            letters.append(letter)
    return letters


def respelt(entries: Entries) -> Entries:
    """The spellings with ss for ß (Grösse), and with ß for ss at the end of a syllable (Schuß)."""
    others: Entries = {}
    for word, found in entries.items():
        for reading, letters in found if "ß" in word or "ss" in word else ():
            for other in (list(_swiss(letters)), _before_1996(letters)) if letters else ():
                if other != letters:
                    others.setdefault(spelling(other), []).append(Entry(reading, other))
    return others


def merged(entries: Entries, others: Entries) -> Entries:
    return entries | {word: entries.get(word, []) + found for word, found in others.items()}


def ordinary_words(entries: Entries) -> dict[Word, bool]:
    """The first reading of each headword that is no abbreviation, and whether it is a lemma."""
    words: dict[Word, bool] = {}
    for found in entries.values():
        firsts = {entry.reading.headword: entry for entry in reversed(found)}
        for entry in found:
            if entry.letters and firsts[entry.reading.headword] is entry and not entry.reading.is_abbreviation:
                words.setdefault(tuple(entry.letters), entry.reading.is_lemma)
    return words


def by_longest_onset(ipa: str) -> str:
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


def _variants(word: str, found: list[Entry]) -> Iterator[list[Letter]]:
    for reading, letters in found:
        if letters:
            yield seen(word_initial(letters), spoken)
        elif "ˈ" in (ipa := by_longest_onset(reading.ipa)):
            yield [*((letter, "") for letter in word[:-1]), (word[-1], ipa)]


def _distinct(variants: Iterable[list[Letter]]) -> Iterator[list[Letter]]:
    """Variants that differ in more than secondary stress."""
    known = set()
    for variant in variants:
        shown = "".join([output for _, output in variant]).replace("ˌ", "")
        if shown not in known:
            known.add(shown)
            yield variant


def save(entries: Entries) -> None:
    """Saves the sounds. A variant costs its rank."""
    ranked = [
        pair
        for word, found in entries.items()
        for pair in enumerate(islice(_distinct(_variants(word, found)), _MOST_VARIANTS))
    ]
    lexicon = Lexicon.from_alignments((variant for _, variant in ranked), (rank for rank, _ in ranked))
    lexicon.save(DERIVED / "spoken.lexicon")
