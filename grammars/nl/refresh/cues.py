"""Learns the cues from data/sentences.tsv, and given a folder with ipa-dict's nl.txt, the weights of refresh."""

from pathlib import Path

from ...common.text.training import learn_cues
from ..letters import DATA, DERIVED
from . import training

_FORMS = ("infinitive", "finite", "first", "plural")
_ARTICLES = ("de", "het", "een")
_FUNCTION_WORDS = {
    word
    for name in ("determiner", "preposition", "subject", "be", "have", "conjunction", "adverb")
    for word in DATA.words("word_classes", name)
} | {"er", "te"}


def train(archive: Path, folder: Path | None) -> None:
    learn_cues(archive, DATA, DERIVED, least=0.1, least_count=1, rate=0.08, learns=_learns)
    if folder:
        training.train(folder)


def _learns(tag: str, slot: str, feature: str, word: str) -> bool:
    """Grammar is learned from the classes of the next words, and meaning for one word, from any but function words."""
    kind, _, value = feature.partition("=")
    if not word:
        return tag in _FORMS and kind == "class" and slot in ("-1", "+1")
    if tag not in ("sense", "inseparable", "verb"):
        return False
    if slot == "near":
        return value not in _FUNCTION_WORDS
    if slot not in ("-1", "+1"):
        return False
    return value.isalpha() and value not in _ARTICLES if kind == "word" else kind == "class" and tag != "sense"
