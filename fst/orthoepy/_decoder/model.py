"""Pronounces words with a model from `orthoepy train`."""

import contextlib
import math
from collections.abc import Collection, Mapping, Sequence
from operator import itemgetter

from orthoepy import _limits
from orthoepy._decoder.rescoring import Rescorers
from orthoepy._decoder.task import Answer, Task
from orthoepy._errors import ArchiveError, InputError, LimitError
from orthoepy._input.alphabet import Alphabet
from orthoepy._store.far import Far

_RESCORED_READINGS = 10
_COST = itemgetter(1)


class TrainedModel:
    """The first FST proposes readings, the rescorers add their costs, and a second FST writes the phones."""

    def __init__(self, path: str) -> None:
        far = Far(path)
        manifest = far.manifest
        if manifest.get("kind") != "model":
            raise ArchiveError(f"{path} is not a model from `orthoepy train`; run a grammar with `phonemize --far`")
        proposer, *writer = map(far.packed, manifest["tasks"]["phonemize"])
        self._damaged = far.damaged
        self._single = Task([proposer], [[{"source": None, "beam": manifest["beam"]}]], far.damaged)
        judges = [
            (far.packed(one["keys"][0]), far.packed(one["keys"][1]), one["backward"]) for one in manifest["judges"]
        ]
        try:
            self._rescorers = Rescorers(proposer, writer[0], judges) if writer else None
        except ValueError as error:
            raise far.damaged(str(error)) from None
        # Runners-up lie further behind than the best reading ever does.
        self._wide = manifest["beam"] * 1.5, math.inf, math.inf, math.inf
        pruning = manifest.get("pruning")
        self._narrow = itemgetter("beam", "margin", "rescorer_beam", "lead")(pruning) if pruning else self._wide
        self._alphabet = Alphabet(manifest)
        self._letters = frozenset(self._alphabet.letters)

    def pronounce(self, word: str, count: int) -> list[Answer]:
        """Up to `count` answers, with costs above the best. Where there is none, an InputError says why."""
        if len(word) > _limits.WORD_LENGTH:
            raise LimitError(_limits.TOO_LONG)
        key = self._alphabet.fold(self._alphabet.clean(" ".join(word.split()).lower()))
        if not self._letters.issuperset(key):
            unknown = next(letter for letter in key if letter not in self._letters)
            raise InputError(f"holds {unknown!r}, which the model has not learned")
        # The first answer has a search of its own, since it must not depend on how many are asked for.
        found = self._readings(key, 1, self._narrow) or self._readings(key, 1, self._wide)
        if not found:
            raise InputError("has no reading in the model")
        best, least = min(found, key=_COST)
        costs = {best: 0.0}
        if count > 1:
            rivals = sorted(self._readings(key, count, self._wide), key=_COST)
            least = next((cost for phones, cost in rivals if phones == best), least)
            for phones, cost in rivals:
                costs.setdefault(phones, round(max(cost - least, 0.0), 4))
        return [Answer(phones, cost, "predicted") for phones, cost in costs.items()][:count]

    def word_error(self, answers: Mapping[str, Collection[str]]) -> float:
        right = 0
        for word, accepted in answers.items():
            with contextlib.suppress(InputError):
                right += self.pronounce(word, 1)[0].output in accepted
        return 1 - right / len(answers)

    def _readings(self, key: str, count: int, pruning: Sequence[float]) -> list[tuple[str, float]]:
        if not self._rescorers:
            return [answer[:2] for answer in self._single.variants(key, count)]
        try:
            return self._rescorers.search(key.encode(), max(count, _RESCORED_READINGS), *pruning)
        except OverflowError as error:
            raise LimitError(str(error)) from None
        except ValueError as error:
            raise self._damaged(str(error)) from None
