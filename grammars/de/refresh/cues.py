"""Learns the weights that choose between homographs, from data/sentences.tsv."""

from pathlib import Path

from ...common.text.training import learn_cues
from ..letters import DATA, DERIVED

_SLOTS = ("-2", "-1", "+1", "near")


def train(archive: Path, folder: Path | None) -> None:
    learn_cues(archive, DATA, DERIVED, least=0.2, least_count=1, rate=0.25, learns=_is_own)


def _is_own(tag: str, slot: str, feature: str, word: str) -> bool:
    """So few sentences say little of other words, whose cues are given in data/cues.tsv."""
    # A word that stands alone keeps its usual reading, so its case and the line's edges are not learned.
    return bool(word) and slot in _SLOTS and not feature.startswith(("ending=", "shape=edge"))
