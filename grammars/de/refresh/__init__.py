"""Derives the lexicons and weights in derived/ from German Wiktionary, TeX's patterns and word frequencies.

A step runs only if one of the files named for it has changed. No slow step reads the corrections or the names.
"""

import gc
from collections.abc import Callable
from functools import cache

from ...common.freshness import refresh_step
from ...common.loans_refresh import refresh_english
from ...common.text.refresh import refresh_text
from ..letters import DATA, DERIVED
from . import compounds, dictionary, endings, english, homographs, hyphenated, morphs, rivals, shortcuts, weights

_DICTIONARY = (
    "breaks.py graphemes.py marks.py phones.py data/graphemes.tsv "
    "refresh/dictionary.py refresh/homographs.py refresh/patterns.py refresh/wiktionary.py"
)
_SEARCH = (
    "morphology.py sounds.py stems.py data/prefixes.tsv data/stem_syllables.tsv derived/loan_parts.tsv "
    "refresh/morphs.py refresh/shortcuts.py refresh/weights.py"
)
_ENGLISH = (
    "loans.py refresh/english.py data/loan_classes.tsv derived/spoken.lexicon "
    "../common/data/loans.tsv ../common/derived/english.lexicon"
)
_HOMOGRAPHS = (
    "refresh/rivals.py derived/spoken.lexicon "
    "data/exceptions.tsv data/homographs.tsv data/loan_classes.tsv data/rare_rivals.tsv data/usual_readings.tsv"
)
_COMPOUNDS = "refresh/compounds.py refresh/patterns.py data/compound_classes.tsv ../common/compounds_refresh.py"
_ENDINGS = "refresh/endings.py data/word_classes.tsv"
_TEXT = "../common/text/refresh.py ../common/data/currencies.tsv"


def refresh() -> None:
    refresh_english()
    # Millions of small tuples and no cycles: collecting them would double the time.
    gc.disable()
    _step("dictionary", f"{_DICTIONARY} refresh/hyphenated.py", _save_dictionary)
    _step("english", _ENGLISH, english.save)
    _step("search", f"{_DICTIONARY} {_SEARCH}", _save_search)
    _entries.cache_clear()
    gc.enable()
    _step("homographs", _HOMOGRAPHS, rivals.save)
    _step("compounds", _COMPOUNDS, compounds.refresh)
    _step("endings", _ENDINGS, endings.save)
    _step("text", _TEXT, lambda: refresh_text("de", DERIVED))


def _step(name: str, inputs: str, run: Callable[[], object]) -> None:
    refresh_step(DERIVED, name, (DATA.folder.parent / path for path in inputs.split()), run)


@cache
def _entries() -> tuple[dictionary.Entries, dictionary.Entries]:
    """The dictionary in standard spelling, and in all spellings with the usual reading first."""
    standard = dictionary.entries()
    entries = dictionary.merged({word: [*found] for word, found in standard.items()}, dictionary.respelt(standard))
    homographs.rank(entries)
    return standard, entries


def _save_dictionary() -> None:
    _, entries = _entries()
    dictionary.save(entries)
    hyphenated.save(entries)


def _save_search() -> None:
    """The parts and weights that read unlisted words, and what they say of the frequent ones."""
    standard, entries = _entries()
    simple = morphs.save(dictionary.ordinary_words(entries))
    sample = weights.sample(dictionary.ordinary_words(standard), simple)
    weights.save_sounds(sample)
    predicted = shortcuts.predictions(entries)
    shortcuts.save_predictions(predicted)
    # The sounds' predictions teach the written tasks to agree with them.
    weights.save_syllables([*sample, *predicted])
    shortcuts.save_written(entries, predicted)
