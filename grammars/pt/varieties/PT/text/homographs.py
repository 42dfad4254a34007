"""The language's homographs, and Portugal's own."""

from ....letters import OPENED, UNACCENTED
from ....text import homographs
from ..letters import OWN_DATA

_NOUNS = ((noun, noun.translate(OPENED), tags) for tags, nouns in OWN_DATA.rows("homographs") for noun in nouns.split())

HOMOGRAPHS = homographs.HOMOGRAPHS | {
    usual.translate(UNACCENTED): [("", usual), (tags, other)]
    for usual, other, tags in (*_NOUNS, *OWN_DATA.rows("senses"))
}
