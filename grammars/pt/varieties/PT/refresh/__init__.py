"""Writes the names of units, currencies and emoji in which CLDR's Portugal differs from Brazil."""

from pathlib import Path

from .....common.freshness import refresh_step
from .....common.text import refresh as cldr
from .....common.text.wording import COMMON
from ..letters import DERIVED


def refresh() -> None:
    inputs = [Path(cldr.__file__), COMMON / "currencies.tsv"]
    refresh_step(DERIVED, "text", inputs, lambda: cldr.refresh_text("pt_PT", DERIVED))
