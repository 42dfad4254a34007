"""Neighbours and capitals choose for spellings that are both Portuguese and foreign: landing page, o Oscar."""

from collections.abc import Iterator

from orthoepy.grammar import Cue, Offer, mapping

from ...common.text.english import EnglishInText
from ..adaptation import as_letters
from ..letters import DATA
from ..lexicon import RESPELT
from ..loans import BORROWED, respelt

IN_ENGLISH = EnglishInText("pt")
FOREIGN_CUES = [
    *IN_ENGLISH.cues,
    Cue("name", "0", "shape=title", 2),
    Cue("english-title", "0", "shape=title", 0.5),
    # Oscar is the prize, unless a surname follows.
    Cue("name", "+1", "shape=title", -2, "oscar"),
]


def foreign_offers() -> Iterator[Offer]:
    """A reading is a respelling, so every dialect can say it."""
    named = {word: said for kind, word, said in DATA.rows("rivals") if kind == "name"}
    weak = {word: said for kind, word, said in DATA.rows("rivals") if kind == "english"}
    rivals = IN_ENGLISH.rivals(spelt=True)
    native = {
        word: ipa for word, ipa in rivals.items() if word not in BORROWED and word not in RESPELT and word.isalpha()
    }
    english = {word: as_letters(said) for word, said in respelt(native).items()}
    yield from IN_ENGLISH.offers(english | {word: said for word, said in weak.items() if word in rivals})
    yield Offer("name", mapping((word.capitalize(), said) for word, said in named.items()), cost=1, optional=True)
