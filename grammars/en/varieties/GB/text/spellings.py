"""British spellings for the words that `normalize` writes, whichever American table they come from."""

import re

import pynini
from pynini.lib import byte

from orthoepy.grammar import mapping

from .....common.tables import Tables
from ..letters import DATA

_BRITISH = dict(DATA.rows("spellings"))
_BRITISH |= {word.capitalize(): respelt.capitalize() for word, respelt in _BRITISH.items()}
_AMERICAN = re.compile(rf"\b({'|'.join(_BRITISH)})(?=s?\b)")
# For each table, the columns that hold what is said.
_SAID = {"units": slice(2, None), "currencies": slice(1, None), "abbreviations": slice(1, 2), "emoji": slice(1, 2)}


class Respelt(Tables):
    """A variety's tables, with the American rows in British spelling."""

    def rows(self, name: str) -> list[list[str]]:
        rows, said = super().rows(name), _SAID.get(name, slice(0))
        for row in rows:
            row[said] = [_AMERICAN.sub(lambda found: _BRITISH[found[0]], cell) for cell in row[said]]
        return rows


def respelt(shape: pynini.Fst) -> pynini.Fst:
    """For a shape that writes a unit's name itself."""
    return shape @ pynini.cdrewrite(mapping(_BRITISH), " ", "", byte.BYTE.star)
