"""Chooses, by wordfreq's frequencies, the English words that Brazilians use and the words they type without accents."""

from ...common.compounds_refresh import frequencies
from ...common.text.refresh import refresh_text
from ..letters import DERIVED, LETTERS
from .english import loans, typed_without_accents


def refresh() -> None:
    refresh_text("pt", DERIVED)
    zipf = {word: value for word, value in frequencies("pt").items() if not word.strip(LETTERS)}
    accented = typed_without_accents(zipf)
    DERIVED.write("unaccented", "Words that are often typed without their accents.", zip(sorted(accented.values())))
    borrowed = loans(zipf, frequencies("en")) - accented.keys()
    DERIVED.write("loans", "Words and names that are said in the English way.", zip(sorted(borrowed)))
