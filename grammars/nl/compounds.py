"""Dutch compounds. The dictionary is in derived/compound_*, which refresh/compounds.py writes."""

from ..common.compounds import Dictionary
from ..common.compounds_tables import Tables
from .letters import DERIVED, LETTERS

_EXAMPLES = {
    "kinderarts": "kinder-arts",
    "zonnebril": "zonne-bril",
    "appelgebak": "appel-gebak",
    "babyoppas": "baby-oppas",
    "huurauto's": "huur-auto's",
    "verhuizing": "verhuizing",
}
_DICTIONARY = Dictionary(Tables.load(DERIVED.folder), LETTERS + "'")

TASKS = {"decompound": _DICTIONARY.decompound(_EXAMPLES), "parts": _DICTIONARY.parts()}
SETTINGS = _DICTIONARY.settings
