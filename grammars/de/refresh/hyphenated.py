"""Chooses the dictionary's hyphenated words that do not sound like their parts: E-Mail, Start-up, Jean-Paul."""

import re

from ...common.compounds_refresh import frequencies
from ..letters import DERIVED
from ..marks import show, spoken, word_initial
from . import wiktionary
from .dictionary import Entries, by_longest_onset
from .patterns import as_printed

# A Zipf value.
_LEAST_PART = 3


def _roughly(ipa: str) -> str:
    return re.sub(r"(.)\1", r"\1", re.sub("[ˈˌʔː]", "", ipa).replace("ɐ̯", "ʁ"))


def in_use() -> dict[str, str]:
    zipf = frequencies("de")
    return {
        word: ipa
        for word, ipa in sorted(wiktionary.hyphenated().items())
        if all(zipf.get(part, 0) >= _LEAST_PART for part in word.casefold().split("-"))
    }


def save(entries: Entries) -> None:
    rows = []
    for word, ipa in in_use().items():
        parts = (entries[part][0].reading.ipa if part in entries else "" for part in word.split("-"))
        if _roughly("".join(parts)) != _roughly(ipa):
            letters = as_printed(word.replace("-", ""), ipa)
            rows.append((word, show(word_initial(letters), spoken) if letters else by_longest_onset(ipa)))
    DERIVED.write("hyphenated", "A word and its IPA.", rows, packed=True)
