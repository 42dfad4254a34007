"""A task of an archive: one FST or a cascade, with its best path and its variants."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from orthoepy._decoder.search import Decoder
from orthoepy._errors import ArchiveError, LimitError, UnreadError
from orthoepy._store.entries import Entries
from orthoepy._store.fsts import Buffer

# From the most certain to the least, as in tokens.pxd. An answer whose steps name no source counts as predicted.
SOURCES = (None, "listed", "derived", "predicted", "user")
NO_READING = "has no reading in the grammar"
_ONE_BRANCH = ({"source": None, "beam": None},)

Branches = Sequence[Mapping[str, Any]]


class Answer(NamedTuple):
    output: str
    cost: float
    source: str


def _kind(branch: Mapping[str, Any]) -> tuple[float, int, bool]:
    return branch["beam"] or math.inf, SOURCES.index(branch["source"]), branch.get("rules", False)


class Task:
    """Packed FSTs in a row, each reading the best path of the one before. It is safe across threads."""

    def __init__(
        self,
        fsts: Sequence[Buffer],
        branches: Sequence[Branches] | None = None,
        damaged: Callable[[str], ArchiveError] = ArchiveError,
    ) -> None:
        self.damaged = damaged
        branches = branches or [_ONE_BRANCH] * len(fsts)
        try:
            self.steps = tuple((fst, list(map(_kind, step))) for fst, step in zip(fsts, branches, strict=True))
            self._decoder = Decoder(self.steps)
        except ValueError as error:
            raise damaged(str(error)) from None

    @classmethod
    def stored(cls, entries: Entries, keys: Sequence[str]) -> "Task":
        """The FSTs under `keys`, searched by the branches and beams that the manifest gives them."""
        described = entries.manifest.get("branches", {})
        branches = [described.get(key, _ONE_BRANCH) for key in keys]
        return cls(list(map(entries.packed, keys)), branches, entries.damaged)

    def output(self, form: str) -> str | None:
        """What the best path writes, or None if there is no path."""
        found = self.trace(form)
        return found[0] if found else None

    def best(self, form: str) -> Answer | None:
        found = self._search(form)
        return found and Answer(found[0], found[1], SOURCES[found[3]] or "predicted")

    def answer(self, form: str) -> Answer:
        """The best answer, or an UnreadError that says why there is none."""
        try:
            if found := self.best(form):
                return found
        except LimitError as error:
            raise UnreadError(f"is too ambiguous: {error}") from None
        raise UnreadError(NO_READING)

    def trace(self, form: str) -> tuple[str, float, list[int]] | None:
        """The best path's output and cost, and the branch that it takes in each step."""
        found = self._search(form)
        return found and found[:3]

    def _search(self, form: str) -> tuple[str, float, list[int], int] | None:
        try:
            return self._decoder.best(form)
        except (ValueError, OverflowError) as error:
            raise self._explained(error) from None

    def variants(self, form: str, count: int) -> list[Answer]:
        """Up to `count` distinct outputs, the best first. Each step offers those of its first branch that has any."""
        first = self._variants(0, form, count) if count > 1 else []
        # Most words have one reading, which then needs no second search.
        if len(first) == len(self.steps) == 1:
            return [Answer(first[0][0], first[0][1], SOURCES[first[0][2]] or "predicted")]
        best = self.best(form)
        if not best or count <= 1:
            return [best] if best and count == 1 else []
        forms = {output: cost for output, cost, _ in first}
        for step in range(1, len(self.steps)):
            costs: dict[str, float] = {}
            for earlier, so_far in forms.items():
                for output, cost, _ in self._variants(step, earlier, count):
                    costs[output] = min(costs.get(output, math.inf), so_far + cost)
            forms = dict(sorted(costs.items(), key=lambda item: item[1])[:count])
        forms.pop(best.output, None)
        others = (Answer(output, max(cost, best.cost), best.source) for output, cost in forms.items())
        return [best, *others][:count]

    def _variants(self, step: int, form: str, count: int) -> list[tuple[str, float, int]]:
        try:
            return self._decoder.variants(step, form, count)
        except (ValueError, OverflowError) as error:
            raise self._explained(error) from None

    def matches(self, form: str, last_start: int) -> list[tuple[int, int, str, float]]:
        """The start, end, output and cost of each stretch of `form` that has a path and starts by `last_start`."""
        try:
            return self._decoder.matches(form, last_start)
        except (ValueError, OverflowError) as error:
            raise self._explained(error) from None

    def _explained(self, error: Exception) -> Exception:
        return LimitError(str(error)) if isinstance(error, OverflowError) else self.damaged(str(error))
