"""Learns the cues from data/sentences.tsv, and the weights for stress if Wiktionary's forms are at hand."""

from pathlib import Path

from ...common.text.training import learn_cues
from ..letters import DATA, DERIVED
from .weights import train_weights

_ROLES = ("noun", "verb", "imperative", "polite", "subjunctive", "aorist")


def train(archive: Path, folder: Path | None) -> None:
    if folder:
        train_weights(folder / "bulgarian.tsv")
    learn_cues(archive, DATA, DERIVED, least=0.1, least_count=3, rate=0.05, learns=_learns)


def _learns(tag: str, slot: str, feature: str, word: str) -> bool:
    """The sentences are few, so only the next words count. A word on its own keeps its usual reading."""
    if tag not in _ROLES or feature == "shape=edge":
        return False
    if slot == "0":
        return feature == "shape=opening"
    return slot in ("-1", "+1") and not feature.startswith("ending=")
