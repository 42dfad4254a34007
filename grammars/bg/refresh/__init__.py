"""Derives the tables in derived/ from FreeDict, wordfreq and the CLDR. Only the stale steps run."""

from pathlib import Path

from ...common.freshness import refresh_step
from ...common.text import refresh as cldr
from ..letters import DATA, DERIVED
from .dictionary import refresh_dictionary
from .neighbours import refresh_neighbours

_HERE = Path(__file__).parent
_TABLES = ("lemmas", "names", "paradigms", "endings", "commoner", "words", "word_classes")


def refresh() -> None:
    frequency = _HERE / "frequency.py"
    refresh_step(DERIVED, "dictionary", [_HERE / "dictionary.py", frequency], refresh_dictionary)
    morphology = [_HERE.parent / "morphology.py", DERIVED / "dictionary.tsv", *(DATA / f"{t}.tsv" for t in _TABLES)]
    refresh_step(DERIVED, "neighbours", [_HERE / "neighbours.py", frequency, *morphology], refresh_neighbours)
    refresh_step(DERIVED, "cldr", [Path(cldr.__file__)], lambda: cldr.refresh_text("bg", DERIVED))
