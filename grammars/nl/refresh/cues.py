"""Learns the cues from data/sentences.tsv."""

from pathlib import Path

from ...common.text.training import learn_cues
from ..letters import DATA, DERIVED

_GRAMMATICAL = ("one", "inseparable", "infinitive", "finite", "verb", "first", "plural")


def train(archive: Path, folder: Path | None) -> None:
    learn_cues(archive, DATA, DERIVED, least=0.1, least_count=1, rate=0.1, learns=_learns)


def _learns(tag: str, slot: str, feature: str, word: str) -> bool:
    """Grammar is learned from the classes of near words, and meaning for one word, from others than the shortest."""
    kind, _, value = feature.partition("=")
    if slot == "0":
        return kind == "is" and bool(word) and tag in ("sense", *_GRAMMATICAL)
    if slot == "near":
        return bool(word) and tag in ("sense", "inseparable", "verb") and len(value) > 3
    if kind == "ending" or slot in ("ahead", "behind"):
        return False
    if word:
        return tag in ("sense", "one", "inseparable", "verb") and (slot in ("-1", "+1") or kind == "class")
    return tag in _GRAMMATICAL and tag != "one" and kind != "word" and slot not in ("-3", "+3")
