"""Tables that trade size for speed. Both come from running the grammar's own parts and weights.

Frequent unlisted words are read in advance, since a look-up is ten times as fast as a search. Rare listed words
stay out of the written tasks' dictionaries wherever the search finds the same answer.
"""

import re
from collections.abc import Callable, Iterable

from orthoepy.grammar import reader
from orthoepy.grammar.learn import Lexicon

from ...common.compounds_refresh import frequencies
from .. import morphology, sounds
from ..letters import CONSONANT_LETTERS, DERIVED, LETTERS
from ..marks import Letter, View, Word, seen, show, spoken, unmarked, word_initial, written
from . import english
from .breaks import syllabified
from .dictionary import Entries
from .graphemes import graphemes

# A Zipf value of 2 is once in ten million words.
_FREQUENT_ZIPF = 2.2
_VERY_FREQUENT_ZIPF = 3.5
_WORD = re.compile(f"[{LETTERS}]+(?:'[{LETTERS}]+)*")
_VOWELLESS = re.compile(f"[{CONSONANT_LETTERS}']+")


def _search(view: View) -> Callable[[str], str]:
    parts = reader(morphology.parts(view))
    learned = reader(sounds.learned(view), beam=sounds.BEAM)
    return lambda word: parts(word) or learned(word) or ""


def predictions(entries: Entries) -> list[Word]:
    """The frequent unlisted words, with their English or predicted sounds aligned like a dictionary's."""
    search, loans = _search(spoken), english.sounds()

    def aligned(word: str, ipa: str) -> list[Letter] | None:
        return syllabified(graphemes(word, ipa.replace(".", "")) or [])

    words = (
        word
        for word, zipf in frequencies("de").items()
        if zipf >= _FREQUENT_ZIPF and word not in entries and _WORD.fullmatch(word) and not _VOWELLESS.fullmatch(word)
    )
    found = (aligned(word, loans.get(word, "")) or aligned(word, search(word)) for word in words)
    return [tuple(letters) for letters in found if letters]


def save_predictions(predicted: Iterable[Word]) -> None:
    Lexicon.from_alignments(map(word_initial, predicted)).save(DERIVED / "frequent.lexicon")


def save_written(entries: Entries) -> None:
    search, zipf = _search(written), frequencies("de")
    stressed, unstressed = [], []
    for word, found in entries.items():
        letters = next((word_initial(entry.letters) for entry in found if entry.letters), None)
        if not letters:
            continue
        guess, frequency = search(word), zipf.get(word.casefold(), 0)
        if frequency >= _VERY_FREQUENT_ZIPF or guess != show(letters, written):
            stressed.append(seen(letters, written))
        if frequency >= _FREQUENT_ZIPF or re.sub("[ˈˌ]", "", guess) != show(letters, unmarked):
            unstressed.append(seen(letters, unmarked))
    Lexicon.from_alignments(stressed).save(DERIVED / "written.lexicon")
    Lexicon.from_alignments(unstressed).save(DERIVED / "unmarked.lexicon")
