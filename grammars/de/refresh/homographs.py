"""Decides which reading of a spelling leads, since tasks see no capitals: seine before Seine, Daten before daten.

Frequencies know no capitals either. But the other words that begin with a reading's letters and sounds tell how
common it is: seiner and seinen, Datum and Datenbank.
"""

import re
from bisect import bisect_left

from ...common.compounds_refresh import frequencies
from ..marks import Letter, show, spoken
from .dictionary import Entries
from .wiktionary import Reading

# How much likelier a lemma is than an inflected form, and a standard spelling than another.
_LEMMA_ODDS, _SPELLING_ODDS = 10, 30
_VARIANT_ODDS = 0.1
_ENDING = re.compile("(et)?e[nst]?$")
_SHORTEST_STEM = 3
# A verb's bare stem is an imperative, and far rarer than the verb: unterhalt, beton.
_IMPERATIVE_ODDS = 0.05
# What a reading without relatives counts, in a billion words.
_FLOOR = 100


def _sound(letters: list[Letter], length: int) -> str:
    return re.sub("[.ˌ]", "", show(letters[:length], spoken))


def rank(entries: Entries) -> None:
    """Sorts the readings of each spelling that is in use."""
    zipf = frequencies("de")
    used = sorted(word for word in entries if word.casefold() in zipf)
    for word in used:
        if len(entries[word]) == 1:
            continue
        stem = word[: max(_SHORTEST_STEM, len(_ENDING.sub("", word)))]
        counts: dict[str, float] = {}
        for other in used[bisect_left(used, stem) : bisect_left(used, stem + "\uffff")]:
            sounds = {_sound(letters, len(stem)) for _, letters in entries[other] if letters}
            for sound in sounds if other != word and len(sounds) == 1 else ():
                counts[sound] = counts.get(sound, 0) + 10 ** zipf[other.casefold()]
        merits: dict[Reading, float] = {}
        leading: dict[str, float] = {}
        for reading, letters in entries[word]:
            count = _FLOOR + (counts.get(_sound(letters, len(stem)), 0) if letters else 0)
            merit = count * _odds(word, reading, entries)
            if reading.headword in leading:
                # Variants keep their order, unless they may be forms of two verbs: kostet, of kosen and kosten.
                is_verb_form = reading.headword.islower() and not reading.is_lemma
                merit = merit * _VARIANT_ODDS if is_verb_form else min(merit, leading[reading.headword])
            merits.setdefault(reading, merit)
            leading.setdefault(reading.headword, merit)
        entries[word].sort(key=lambda entry: -merits[entry.reading])


def _odds(word: str, reading: Reading, entries: Entries) -> float:
    """How likely a reading is, its relatives aside."""
    if reading.is_abbreviation:
        return 0
    is_imperative = reading.headword.islower() and word + "en" in entries
    kind = _LEMMA_ODDS if reading.is_lemma else _IMPERATIVE_ODDS if is_imperative else 1
    return kind * (_SPELLING_ODDS if reading.headword.lower() == word else 1)
