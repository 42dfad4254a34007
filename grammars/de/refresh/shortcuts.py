"""Tables that trade size for speed. Both come from running the grammar's own parts and weights.

Frequent unlisted words are read in advance, since a look-up is ten times as fast as a search. Most words
stay out of the written tasks' dictionaries wherever the search finds the same answer.
"""

import re
from collections.abc import Callable, Iterable, Mapping

from orthoepy.grammar import reader
from orthoepy.grammar.learn import Lexicon

from ...common.compounds_refresh import frequencies
from .. import loans, morphology, sounds
from ..letters import CONSONANT_LETTERS, DERIVED, LETTERS
from ..lexicon import corrections
from ..marks import View, Word, seen, show, spelling, spoken, then, unmarked, word_initial, written
from .dictionary import Entries
from .patterns import as_printed

# A Zipf value of 2 is once in ten million words.
_FREQUENT_ZIPF = 2.2
_STORED_ZIPF = {written: 3.5, unmarked: 3.0}
_RELATIVE_MARGIN = 1.0
_UMLAUTS = {"ae": "ä", "oe": "ö", "ue": "ü"}
_ENCLITIC = re.compile("..[bdfglmnrt]s$")
_WORD = re.compile(f"[{LETTERS}]+(?:'[{LETTERS}]+)*")
_VOWELLESS = re.compile(f"[{CONSONANT_LETTERS}']+")


def _search(view: View) -> Callable[[str], str]:
    parts = reader(then(morphology.parts(view), morphology.joining(view)))
    learned = reader(then(sounds.learned(view), sounds.well_formed(view)), beam=sounds.BEAM)
    return lambda word: parts(word) or learned(word) or ""


def _from_relative(word: str, entries: Entries, zipf: Mapping[str, float]) -> str | None:
    """The sounds of a word that is a far commoner one with ue for ü (fuer), or with an s for es (gibts)."""
    with_umlauts = re.sub("[aou]e", lambda found: _UMLAUTS[found[0]], word)
    stem = word[:-1] if _ENCLITIC.search(word) else word
    for relative, ending in ((with_umlauts, ""), (stem, "s")):
        if relative in entries and zipf.get(relative, 0) >= zipf[word] + _RELATIVE_MARGIN:
            reading = entries[relative][0].reading
            if not reading.is_abbreviation:
                return reading.ipa + ending
    return None


def predictions(entries: Entries) -> list[Word]:
    """The frequent words that are neither listed nor loans, with their predicted sounds aligned like a dictionary's."""
    search, zipf = _search(spoken), frequencies("de")
    known = {*loans.unlisted(), *loans.leading(), *corrections()}
    words = (
        word
        for word, value in zipf.items()
        if value >= _FREQUENT_ZIPF and word not in entries and word not in known and _WORD.fullmatch(word)
    )
    found = (
        as_printed(word, _from_relative(word, entries, zipf) or "") or as_printed(word, search(word).replace(".", ""))
        for word in words
        if not _VOWELLESS.fullmatch(word)
    )
    return [tuple(letters) for letters in found if letters]


def save_predictions(predicted: Iterable[Word]) -> None:
    words = (seen(word_initial(word), spoken) for word in predicted)
    Lexicon.from_alignments(words).save(DERIVED / "spoken_predictions.lexicon")


def save_written(entries: Entries, predicted: Iterable[Word]) -> None:
    """Each written view stores the words that are very frequent, or that its search would misread."""
    search, zipf = _search(written), frequencies("de")
    listed = (next((entry.letters for entry in found if entry.letters), None) for found in entries.values())
    for suffix, words in (("", filter(None, listed)), ("_predictions", predicted)):
        stressed, unstressed = [], []
        for letters in map(word_initial, words):
            word = spelling(letters)
            guess, frequency = search(word), zipf.get(word.casefold(), 0)
            if frequency >= _STORED_ZIPF[written] or guess != show(letters, written):
                stressed.append(seen(letters, written))
            if frequency >= _STORED_ZIPF[unmarked] or re.sub("[ˈˌ]", "", guess) != show(letters, unmarked):
                unstressed.append(seen(letters, unmarked))
        Lexicon.from_alignments(stressed).save(DERIVED / f"written{suffix}.lexicon")
        Lexicon.from_alignments(unstressed).save(DERIVED / f"unmarked{suffix}.lexicon")
