"""Spellings that are Dutch and also English or a name, of which the neighbours or a capital choose."""

from collections.abc import Iterator

from orthoepy.grammar import Cue, Offer, mapping

from ...common.text.english import EnglishInText
from ..foreign import SOUNDS, in_dutch
from ..letters import DATA
from ..pronunciation import listed_sounds

ENGLISH = EnglishInText("nl")
_NAME_COST = 1.0
# Dutch speakers know this word from British football, not from the American lexicon.
_AS_IN_BRITAIN = {"premier": "ˈprɛ.mi.ər"}
CUES = [
    *ENGLISH.cues,
    Cue("name", "0", "shape=title", 2 * _NAME_COST),
    # The names of competitions are English throughout, whatever their first word is in Dutch.
    *(Cue(tag, "+1", "word=league", 6) for tag in ("english", "english-title")),
]


def offers() -> Iterator[Offer]:
    names = dict(DATA.rows("capitalised"))
    rivals = in_dutch({word: ipa for word, ipa in ENGLISH.rivals(spelt=True).items() if word not in SOUNDS})
    rivals |= _AS_IN_BRITAIN
    dutch = listed_sounds(rivals)
    yield from ENGLISH.offers({word: f"[[{ipa}]]" for word, ipa in rivals.items() if _differ(ipa, dutch.get(word, ""))})
    yield Offer("name", mapping((name, f"[[{ipa}]]") for name, ipa in names.items()), cost=_NAME_COST, optional=True)


def _differ(english: str, dutch: str) -> bool:
    unmarked = str.maketrans("", "", ".ˌ")
    return english.translate(unmarked).lstrip("ˈ") != dutch.translate(unmarked).lstrip("ˈ")
