"""The second reading of a German spelling: as English among English words, and as a name where it has a capital."""

import re
from collections.abc import Iterator, Mapping

from orthoepy.grammar import Offer, mapping

from ...common.loans import names as loan_names
from ...common.names import english_names
from ...common.text.english import EnglishInText
from .. import loans, names
from ..borrowed import borrowed
from ..corrections import corrections
from ..letters import DATA, DERIVED
from ..lexicon import dictionary_sounds
from .homographs import HOMOGRAPHS

ENGLISH = EnglishInText("de")
# Half of what a capital inside a sentence is worth in data/cues.tsv.
_NAME_COST = 4


def _unlike_german(sounds: Mapping[str, str]) -> dict[str, str]:
    """As readings, those of the sounds that `phonemize` does not give."""
    said = borrowed() | dictionary_sounds(sounds) | loans.leading() | corrections()
    said |= {re.sub("[-ˈˌ]", "", syllables): ipa for syllables, ipa in reversed(DATA.rows("exceptions"))}
    return {word: f"[[{ipa}]]" for word, ipa in sounds.items() if _plain(ipa) != _plain(said.get(word, ""))}


def _plain(ipa: str) -> str:
    return re.sub("[.ˌ]|^ˈ", "", ipa)


def english_and_names() -> Iterator[Offer]:
    yield from ENGLISH.offers(_unlike_german(loans.as_english(ENGLISH.rivals())))
    lower_case = {word: kind for word, kind in DERIVED.rows("lower_case") if word not in HOMOGRAPHS}
    named = {*loan_names(), *english_names()}
    sounds = loans.as_english(word for word, kind in lower_case.items() if kind == "english" or word in named)
    sounds |= {word: ipa for word, ipa in names.bearers().items() if word in lower_case and word not in named}
    readings = mapping((word.capitalize(), said) for word, said in _unlike_german(sounds).items())
    yield Offer("capitalised name", readings, cost=_NAME_COST, optional=True)
