"""Derives the tables in derived/ from OpenTaal's word lists and patterns, two lexicons and word frequencies."""

import gc

from ...common.compounds_refresh import frequencies
from ...common.text.refresh import refresh_text
from ..letters import DERIVED
from . import compounds, tables
from .inventory import Inventory, Usage, Vocabulary
from .readings import readings

_ROUNDS = 3


def refresh() -> None:
    # Millions of small tuples and no cycles: collecting them would double the time.
    gc.disable()
    heard = readings()
    compounds.refresh(heard)
    vocabulary = Vocabulary(frequencies("nl"))
    inventory = Inventory(vocabulary, heard, None)
    for _ in range(_ROUNDS - 1):
        inventory = Inventory(vocabulary, heard, Usage(inventory.parses.values()))
    tables.save(inventory, heard)
    gc.enable()
    refresh_text("nl", DERIVED)
