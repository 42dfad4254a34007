"""Derives the lexicons and weights in data/ from German Wiktionary, TeX's patterns and word frequencies."""

import gc

from . import compounds_refresh
from .derive import dictionary, morphs, weights


def refresh() -> None:
    # Millions of small tuples and no cycles: collecting them would double the time.
    gc.disable()
    entries = dictionary.entries()
    dictionary.save(entries)
    words = dictionary.ordinary_words(entries)
    morphs.save(words)
    weights.save(words)
    gc.enable()
    compounds_refresh.refresh()
