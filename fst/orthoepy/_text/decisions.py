"""The record of a choice between readings, for `explain`, for variants and for training."""

from collections.abc import Callable, Sequence
from typing import NamedTuple


class Candidate(NamedTuple):
    """`reading` is None for the span as it stands. `cost` is `prior` less the weights of the cues; the least wins."""

    tags: tuple[str, ...]
    reading: str | None
    prior: float
    cost: float


class Decision(NamedTuple):
    """`word` is `text` as cues name it. `weight` takes a slot, a feature, a tag, and `word` or "" for any word."""

    text: str
    word: str
    candidates: Sequence[Candidate]
    features: Sequence[tuple[str, str]]
    weight: Callable[[str, str, str, str], float]

    def ranked(self) -> list[Candidate]:
        return sorted(self.candidates, key=lambda candidate: candidate.cost)

    def favours(self, candidate: Candidate, slot: str, feature: str) -> float:
        return sum(self.weight(slot, feature, tag, word) for tag in candidate.tags for word in ("", self.word))
