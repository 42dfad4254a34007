"""The choices that a sentence teaches if its spans have their words: "in {1400|fourteen hundred}"."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from orthoepy._text.decisions import Decision
from orthoepy._text.job import Job

_LABELLED = re.compile(r"\{([^{}|]+)\|([^{}|]*)\}")


class Case(NamedTuple):
    word: str
    features: list[tuple[str, str]]
    candidates: list[tuple[tuple[str, ...], float, bool]]  # tags, cost, and whether it is right

    @classmethod
    def of(cls, decision: Decision, verdicts: list[bool]) -> "Case":
        candidates = [(each.tags, each.prior, right) for each, right in zip(decision.candidates, verdicts, strict=True)]
        return cls(decision.word, list(decision.features), candidates)


def written_and_said(sentence: str) -> tuple[str, str]:
    return _LABELLED.sub(r"\1", sentence), _LABELLED.sub(r" \2 ", sentence)


def letters(text: str) -> str:
    """Readings are compared without case, accents, spaces and marks."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFD", text.casefold())))


def labelled_cases(job: Job, sentence: str) -> Iterator[Case]:
    """Each choice that the sentence settles. What has no label is to stay as it is."""
    line = written_and_said(sentence)[0]
    # For each place outside the spans, what has been said before it.
    said, before, at = "", {0: 0}, 0
    parts = _LABELLED.split(sentence)
    for plain, span, words in zip(parts[::3], [*parts[1::3], ""], [*parts[2::3], ""], strict=True):
        before |= {at + place: len(said) + place for place in range(len(plain) + 1)}
        said, at = said + plain + words, at + len(plain) + len(span)
        before[at] = len(said)
    for offset, decisions in job.decisions(line).items():
        start = len(line.encode()[:offset].decode())
        for decision in decisions:
            if start in before and (end := start + len(decision.text)) in before:
                verdicts = _verdicts(decision, said[before[start] : before[end]])
                if len(set(verdicts)) == 2:
                    yield Case.of(decision, verdicts)


def _verdicts(decision: Decision, wanted: str) -> list[bool]:
    readings = [each.reading for each in decision.candidates]
    if readings == ["", "."]:
        return [not wanted.endswith("."), wanted.endswith(".")]
    right = [reading is not None and letters(reading) == letters(wanted) for reading in readings]
    if wanted == decision.text and None in readings:
        return [reading is None for reading in readings]
    # If no reading fits, shorter spans must have their turn.
    return right if any(right) else [each.tags == ("plain",) for each in decision.candidates]
