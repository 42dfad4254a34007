"""Writes the commonest English words and names in Cyrillic."""

from ...common.loans import adapted, english_words, names
from ..letters import DERIVED
from ..loans import FROM_ENGLISH
from .frequency import wordfreq

ENGLISH_WORDS = 4000


def refresh_english() -> None:
    common = english_words({*wordfreq("bg", "a-z"), *wordfreq("en", "a-z'")[:ENGLISH_WORDS]}, spelt=True)
    said = adapted(FROM_ENGLISH, common | names(spelt=True))
    rows = sorted((word, sounds) for word, sounds in said.items() if not word.endswith("'s"))
    DERIVED.write("english", "The commonest English words, by wordfreq, as Bulgarians say them.", rows, packed=True)
