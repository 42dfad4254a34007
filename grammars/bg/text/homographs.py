"""The spellings whose stress their neighbours decide."""

from orthoepy.grammar import Offer, mapping

from ...common.text.pieces import cased
from ..letters import DATA, DERIVED

HOMOGRAPHS = {
    spelling: list(zip(columns[::2], columns[1::2], strict=True))
    for spelling, *columns in (*DERIVED.rows("homographs"), *DATA.rows("homographs"))
}
# The по of по-голям is a stressed particle, not the preposition.
COMPARATIVE = Offer("comparative", mapping(dict.fromkeys(cased(["по"]), "по́")), cost=1.5, optional=True)
