"""German compounds. The dictionary is in derived/compound_*, which refresh/compounds.py derives."""

import re

from ..common.compounds import Dictionary
from ..common.compounds_tables import Tables
from .letters import DERIVED, LETTERS


def _spellings(form: str) -> set[str]:
    """Swiss spelling and capitals have ss for ß; before 1996, ss became ß where no vowel followed."""
    return {form.replace("ß", "ss"), re.sub("ss(?=$|[t|])", "ß", form)} if "ß" in form or "ss" in form else set()


_DICTIONARY = Dictionary(Tables.load(DERIVED.folder).respelt(_spellings), LETTERS + "'")
_EXAMPLES = {
    "hochzeitsmesse": "hochzeits-messe",
    "schulhof": "schul-hof",
    "häkelnadel": "häkel-nadel",
    "bücherregal": "bücher-regal",
    "strassensperre": "strassen-sperre",
    "flußufer": "fluß-ufer",
    "romantischen": "romantischen",
}

TASKS = {"decompound": _DICTIONARY.decompound(_EXAMPLES), "parts": _DICTIONARY.parts()}
SETTINGS = _DICTIONARY.settings
