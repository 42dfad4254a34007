"""Dutch compounds. The dictionary is in data/compound_*, which compounds_refresh.py derives."""

from pathlib import Path

from ..common.compounds import Dictionary
from ..common.compounds_tables import Tables
from .letters import LETTERS

_DICTIONARY = Dictionary(Tables.load(Path(__file__).parent / "data"), LETTERS + "'")
_EXAMPLES = {
    "kinderarts": "kinder-arts",
    "zonnebril": "zonne-bril",
    "appelgebak": "appel-gebak",
    "babyoppas": "baby-oppas",
    "verhuizing": "verhuizing",
}

TASKS = {"decompound": _DICTIONARY.decompound(_EXAMPLES), "parts": _DICTIONARY.parts()}
SEAMS = _DICTIONARY.seams()
SETTINGS = _DICTIONARY.settings
