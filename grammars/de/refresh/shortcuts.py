"""Tables that trade size for speed. Both come from running the grammar's own parts and weights.

Frequent unlisted words are read in advance, since a look-up is ten times as fast as a search. Most words
stay out of the written tasks' dictionary wherever the search finds the same answer.
"""

import re
from collections.abc import Callable, Iterable, Mapping

from orthoepy.grammar import reader
from orthoepy.grammar.learn import Lexicon

from ...common.compounds_refresh import frequencies
from .. import morphology, sounds
from ..letters import CONSONANT_LETTERS, DERIVED, LETTERS
from ..marks import View, Word, seen, show, spelling, spoken, then, word_initial, written
from .dictionary import Entries
from .patterns import as_printed

# A Zipf value of 2 is once in ten million words.
_FREQUENT_ZIPF = 2.2
_STORED_ZIPF = 3.0
# A word that is this much more frequent in English is left to the loans.
_ENGLISH_LEAD = 1.0
_RELATIVE_MARGIN = 1.0
_UMLAUTS = {"ae": "ä", "oe": "ö", "ue": "ü"}
_ENCLITIC = re.compile("..[bdfglmnrt]s$")
_WORD = re.compile(f"[{LETTERS}]+(?:'[{LETTERS}]+)*")
_VOWELLESS = re.compile(f"[{CONSONANT_LETTERS}']+")


def _search(view: View) -> Callable[[str], str]:
    parts = reader(then(morphology.parts(morphology.tables({}), view), morphology.joining(view)))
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
    """The frequent words that are neither listed nor English, with their predicted sounds aligned."""
    search, zipf, english = _search(spoken), frequencies("de"), frequencies("en")
    words = (
        word
        for word, value in zipf.items()
        if value >= _FREQUENT_ZIPF and word not in entries and _WORD.fullmatch(word)
        if english.get(word, 0) < value + _ENGLISH_LEAD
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
    """The written view stores the words that are very frequent, or that its search would misread."""
    search, zipf = _search(written), frequencies("de")
    listed = (next((entry.letters for entry in found if entry.letters), None) for found in entries.values())
    for suffix, words in (("", filter(None, listed)), ("_predictions", predicted)):
        stored = (
            seen(letters, written)
            for letters in map(word_initial, words)
            if zipf.get(spelling(letters).casefold(), 0) >= _STORED_ZIPF
            or search(spelling(letters)) != show(letters, written)
        )
        Lexicon.from_alignments(stored).save(DERIVED / f"written{suffix}.lexicon")
