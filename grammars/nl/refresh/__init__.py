"""Derives the tables in derived/ from OpenTaal's word lists and patterns, two lexicons and word frequencies."""

import gc
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from ...common.freshness import refresh_step
from ...common.text.refresh import refresh_text
from ..letters import DERIVED
from . import compounds, tables
from .inventory import settled_inventory
from .readings import Reading, readings
from .sources import pronunciations

_DUTCH = Path(__file__).parents[1]
_READINGS = "letters.py data/sounds.tsv refresh/sources.py refresh/readings.py ../common/compounds_tables.py"
_COMPOUNDS = f"{_READINGS} data/compound_classes.tsv refresh/compounds.py ../common/compounds_refresh.py"
_STEMS = f"""
    {_READINGS} lexicon.py loans.py syllables.py
    ../common/compounds.py ../common/loans.py ../common/data/loans.tsv ../common/derived/english.lexicon
    data/affixes.tsv data/english_sounds.tsv data/name_endings.tsv data/native_words.tsv data/no_parts.tsv
    data/compound_classes.tsv data/stems.tsv data/voiceless_roots.tsv derived/weights.tsv.xz
    derived/compound_firsts.tsv.xz derived/compound_lasts.tsv.xz derived/compound_wholes.tsv.xz
    refresh/accent.py refresh/dutch_names.py refresh/english.py refresh/guesser.py refresh/inventory.py
    refresh/marking.py refresh/parser.py refresh/ranker.py refresh/tables.py
"""


@cache
def _heard() -> Mapping[str, Reading]:
    return readings(pronunciations())


def refresh() -> None:
    steps = {
        "compounds": (_COMPOUNDS, lambda: compounds.refresh(_heard())),
        "stems": (_STEMS, lambda: tables.save(settled_inventory(_heard()), _heard())),
        "text": ("../common/text/refresh.py", lambda: refresh_text("nl", DERIVED)),
    }
    # Millions of small tuples and no cycles: collecting them would double the time.
    gc.disable()
    for name, (inputs, run) in steps.items():
        refresh_step(DERIVED, name, [_DUTCH / path for path in inputs.split()], run)
    gc.enable()
