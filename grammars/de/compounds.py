"""German compounds. The dictionary is in derived/compound_*, which refresh/compounds.py derives."""

import re

from ..common.compounds import Dictionary
from ..common.compounds_tables import RANKS, Tables
from .letters import DERIVED, LETTERS

_IN_ASCII = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})


def _spellings(form: str) -> set[str]:
    """Swiss spelling has ss for ß, and a foreign keyboard also ue for ü. Before 1996, a closing ss was ß."""
    forms = {form.replace("ß", "ss"), form.translate(_IN_ASCII)}
    return (forms | {re.sub("ss(?=$|[t|])", "ß", form)}) - {form}


def _with_adjectives(tables: Tables) -> Tables:
    """An adjective that only looks like a compound may end one: ost-kenianische, not ost-kenia-nische."""
    adjectives = dict.fromkeys((word for word in tables.wholes if re.search("ischen?$", word)), RANKS - 1)
    return Tables(tables.firsts, adjectives | tables.lasts, [word for word in tables.wholes if word not in adjectives])


_DICTIONARY = Dictionary(_with_adjectives(Tables.load(DERIVED.folder)).respelt(_spellings), LETTERS + "'")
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
