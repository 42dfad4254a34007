"""The distinct words of a corpus, each with its pronunciations."""

import math
import unicodedata
from collections.abc import Iterator

from orthoepy._lexicons.exports import Variant
from orthoepy._runtime.alphabet import APOSTROPHES
from orthoepy._runtime.items import Item, Unread
from orthoepy._speech.speaking import Speaking

# The least that MFA takes.
LEAST_PROBABILITY = 0.01
# What may stand inside a headword: well-known, U.S.A, AT&T.
_WITHIN = ("", "-", ".")
_PLAIN_APOSTROPHE = dict.fromkeys(map(ord, APOSTROPHES), "'")


class Vocabulary:
    def __init__(self, job: Speaking, nbest: int, keeps_case: bool) -> None:
        self._job = job
        self._nbest = nbest
        self._keeps_case = keeps_case
        self._seen: dict[str, list[Unread]] = {}
        self._words: dict[str, dict[tuple[str, ...], float]] = {}

    def add(self, lines: str, unread: list[Unread]) -> None:
        for number, line in enumerate(lines.split("\n")):
            # Aligners split transcripts at spaces, so no headword may span one.
            for chunk in line.split():
                if chunk not in self._seen:
                    self._seen[chunk] = self._add_chunk(chunk)
                unread += (note._replace(line=number) for note in self._seen[chunk])

    def entries(self) -> list[tuple[str, list[Variant]]]:
        """In the order of their UTF-8 bytes, as Kaldi sorts."""
        return [
            (word, sorted((Variant(*each) for each in variants.items()), key=lambda variant: -variant.probability))
            for word, variants in sorted(self._words.items())
        ]

    def _add_chunk(self, chunk: str) -> list[Unread]:
        unread: list[Unread] = []
        for items in _runs(chunk, self._job.items(chunk, unread)):
            written = self._job.alphabet.clean(chunk[items[0].start : items[-1].end])
            word = written.translate(_PLAIN_APOSTROPHE)
            variants = self._words.setdefault(
                unicodedata.normalize("NFC", word if self._keeps_case else word.lower()), {}
            )
            for spoken, probability in self._variants(items):
                if all(spoken) and probability >= LEAST_PROBABILITY:
                    variants[spoken] = max(probability, variants.get(spoken, 0))
        return unread

    def _variants(self, items: list[Item]) -> list[Variant]:
        if len(items) > 1 or self._nbest == 1:
            return [Variant(tuple(item.output for item in items), 1)]
        answers = self._job.variants(items[0], self._nbest)
        return [Variant((answer.output,), math.exp(-answer.cost)) for answer in answers]


def _runs(chunk: str, items: list[Item]) -> Iterator[list[Item]]:
    """The items of each headword."""
    run: list[Item] = []
    for item in items:
        if run and chunk[run[-1].end : item.start] not in _WITHIN:
            yield run
            run = []
        if item.output and not chunk.startswith("[[", item.start):
            run.append(item)
    if run:
        yield run
