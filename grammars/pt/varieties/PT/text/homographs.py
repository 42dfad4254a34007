"""The language's homographs with Portugal's open stems, and its own."""

from ....letters import UNACCENTED
from ....text import homographs
from ..letters import OWN_DATA
from ..lexicon import with_open_stems

_OPENED = with_open_stems(said for ways in homographs.HOMOGRAPHS.values() for _, said in ways)

HOMOGRAPHS = {
    **{word: [(tags, _OPENED[said]) for tags, said in ways] for word, ways in homographs.HOMOGRAPHS.items()},
    **{usual.translate(UNACCENTED): [("", usual), (tags, other)] for usual, other, tags in OWN_DATA.rows("senses")},
}
