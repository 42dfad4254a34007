"""Pronounces words with a model from `orthoepy train`."""

import contextlib
import math
from collections.abc import Collection, Mapping

from orthoepy import _limits
from orthoepy._decoder.task import Answer, Task
from orthoepy._errors import ArchiveError, InputError, LimitError
from orthoepy._input.alphabet import Alphabet
from orthoepy._store.far import Far

_RESCORED_READINGS = 10


class TrainedModel:
    """The first FST proposes readings, the rescorers add their costs, and the later FSTs write the phones."""

    def __init__(self, path: str) -> None:
        far = Far(path)
        manifest = far.manifest
        if manifest.get("kind") != "model":
            raise ArchiveError(f"{path} is not a model from `orthoepy train`; run a grammar with `phonemize --far`")
        first, *later = manifest["tasks"]["phonemize"]
        self._proposers = [
            Task([far.packed(first)], [[{"source": None, "beam": beam}]], far.damaged)
            for beam in (manifest["beam"], None)
        ]
        self._writer = Task.stored(far, later) if later else None
        self._rescorers = [
            (Task.stored(far, rescorer["keys"]), rescorer["backward"]) for rescorer in manifest["judges"]
        ]
        self._alphabet = Alphabet(manifest)
        self._letters = frozenset(self._alphabet.letters)

    def pronounce(self, word: str, count: int) -> list[Answer]:
        """Up to `count` answers, with costs above the best. Where there is none, an InputError says why."""
        if len(word) > _limits.WORD_LENGTH:
            raise LimitError(_limits.TOO_LONG)
        key = self._alphabet.fold(self._alphabet.clean(" ".join(word.split()).lower()))
        if unknown := [letter for letter in key if letter not in self._letters]:
            raise InputError(f"holds {unknown[0]!r}, which the model has not learned")
        wanted = max(count, _RESCORED_READINGS) if self._rescorers else count
        # A beam can lose every path, though very seldom.
        readings = self._proposers[0].variants(key, wanted) or self._proposers[1].variants(key, wanted)
        rescored = [answer for answer in map(self._rescored, readings) if answer]
        if not rescored:
            raise InputError("has no reading in the model")
        best = min(rescored[:_RESCORED_READINGS], key=lambda answer: answer.cost)
        # The first answer must not depend on how many are asked for.
        distinct: dict[str, Answer] = {}
        for answer in (best, *sorted(rescored, key=lambda answer: answer.cost)):
            distinct.setdefault(answer.output, answer._replace(cost=round(max(answer.cost - best.cost, 0.0), 4)))
        return list(distinct.values())[:count]

    def word_error(self, answers: Mapping[str, Collection[str]]) -> float:
        right = 0
        for word, accepted in answers.items():
            with contextlib.suppress(InputError):
                right += self.pronounce(word, 1)[0].output in accepted
        return 1 - right / len(answers)

    def _rescored(self, reading: Answer) -> Answer | None:
        """The reading's phones and whole cost; None if it is all silence."""
        if not self._writer:
            return reading
        codes = reading.output
        written = self._writer.best(codes)
        if not written:
            return None
        verdicts = (rescorer.trace(codes[::-1] if backward else codes) for rescorer, backward in self._rescorers)
        cost = reading.cost + written.cost + sum(verdict[1] if verdict else math.inf for verdict in verdicts)
        return written._replace(cost=cost)
