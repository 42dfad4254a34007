"""Dutch compounds. The dictionary is in data/compound_*, which derive/compounds.py derives."""

from dataclasses import replace

from orthoepy.grammar import Transducer

from ..common.compounds import Dictionary
from ..common.compounds_tables import Tables
from .letters import DATA, LETTERS

# The dictionary needs every letter to sort after its seam mark, and the apostrophe of baby's does not.
_APOSTROPHE = "~"
_EXAMPLES = {
    "kinderarts": "kinder-arts",
    "zonnebril": "zonne-bril",
    "appelgebak": "appel-gebak",
    "babyoppas": "baby-oppas",
    "huurauto's": "huur-auto's",
    "verhuizing": "verhuizing",
}


def _dictionary() -> Dictionary:
    tables = Tables.load(DATA)
    lasts = {form.replace("'", _APOSTROPHE): rank for form, rank in tables.lasts.items()}
    return Dictionary(replace(tables, lasts=lasts), LETTERS + "'")


def _with_apostrophes(step: Transducer) -> Transducer:
    pairs = [(ord(_APOSTROPHE), ord("'"))]
    return replace(step, fst=step.fst.relabel_pairs(pairs, pairs).arcsort("ilabel"))


_DICTIONARY = _dictionary()

TASKS = {
    "decompound": _with_apostrophes(_DICTIONARY.decompound(_EXAMPLES)),
    "parts": _with_apostrophes(_DICTIONARY.parts()),
}
SETTINGS = _DICTIONARY.settings
