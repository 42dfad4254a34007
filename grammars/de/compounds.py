"""German compounds. The dictionary is in derived/compound_*, which refresh/compounds.py derives."""

import re

from ..common.compounds import Dictionary
from ..common.compounds_tables import Tables
from .letters import DERIVED, LETTERS

_IN_ASCII = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})


def _spellings(form: str) -> set[str]:
    """Swiss spelling has ss for ß, and a foreign keyboard also ue for ü. Before 1996, a closing ss was ß."""
    forms = {form.replace("ß", "ss"), form.translate(_IN_ASCII)}
    return (forms | {re.sub("ss(?=$|[t|])", "ß", form)}) - {form}


_DICTIONARY = Dictionary(Tables.load(DERIVED.folder).respelt(_spellings), LETTERS + "'")
_EXAMPLES = {
    "hochzeitsmesse": "hochzeits-messe",
    "schulhof": "schul-hof",
    "häkelnadel": "häkel-nadel",
    "bücherregal": "bücher-regal",
    "strassensperre": "strassen-sperre",
    "kuehlschranktuer": "kuehl-schrank-tuer",
    "flußufer": "fluß-ufer",
    "romantischen": "romantischen",
}

TASKS = {"decompound": _DICTIONARY.decompound(_EXAMPLES), "parts": _DICTIONARY.parts()}
SETTINGS = _DICTIONARY.settings
