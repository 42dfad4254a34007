"""The spellings whose stress their neighbours decide."""

from orthoepy.grammar import Offer, mapping

from ...common.loans import adapted
from ...common.names import in_cyrillic
from ...common.text.pieces import capitalised, cased
from ..letters import DATA, DERIVED
from ..morphology import NAME_CLASSES, inflected, plain, read_lemmas
from ..stress import LISTED

HOMOGRAPHS = {
    spelling: list(zip(columns[::2], columns[1::2], strict=True))
    for spelling, *columns in (*DERIVED.rows("homographs"), *DATA.rows("homographs"))
}
# The по of по-голям is a stressed particle, not the preposition.
COMPARATIVE = Offer("comparative", mapping(dict.fromkeys(cased(["по"]), "по́")), cost=1.5, optional=True)


def _names_spelt_as_words() -> dict[str, str]:
    """Each with its capital, where the lexicon or a cue may stress it otherwise."""
    own = inflected(lemma for lemma in read_lemmas() if lemma.kind in NAME_CLASSES).paths().istrings()
    names = {plain(name): name for name in (*in_cyrillic(), *sorted(own))}
    usual = adapted(LISTED, {spelling: spelling for spelling in names})
    return {capitalised(each): names[each] for each in usual if usual[each] != names[each] or each in HOMOGRAPHS}


NAME = Offer("name", mapping(_names_spelt_as_words()), cost=2, optional=True)
