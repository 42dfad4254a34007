"""Derives the lexicons and weights in derived/ from German Wiktionary, TeX's patterns and word frequencies."""

import gc

from ...common.loans_refresh import refresh_english
from ...common.text.refresh import refresh_text
from ..letters import DERIVED
from . import compounds, dictionary, endings, english, homographs, hyphenated, morphs, rivals, shortcuts, weights


def refresh() -> None:
    refresh_english()
    # Millions of small tuples and no cycles: collecting them would double the time.
    gc.disable()
    _refresh_readings()
    gc.enable()
    compounds.refresh()
    endings.save()
    rivals.save()
    refresh_text("de", DERIVED)


def _refresh_readings() -> None:
    """Each step reads the files of those before it."""
    entries = dictionary.entries()
    standard = dictionary.ordinary_words(entries)
    entries = dictionary.merged(entries, dictionary.respelt(entries))
    homographs.rank(entries)
    dictionary.save(entries)
    simple = morphs.save(dictionary.ordinary_words(entries))
    sample = weights.sample(standard, simple)
    weights.save_sounds(sample)
    hyphenated.save(entries)
    english.save(entries)
    predicted = shortcuts.predictions(entries)
    shortcuts.save_predictions(predicted)
    # The sounds' predictions teach the written tasks to agree with them.
    weights.save_syllables([*sample, *predicted])
    shortcuts.save_written(entries, predicted)
