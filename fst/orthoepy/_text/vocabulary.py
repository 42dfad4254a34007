"""The distinct words of a corpus, each with its pronunciations."""

import math
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from orthoepy._input.alphabet import APOSTROPHES
from orthoepy._lexicons.exports import Variant
from orthoepy._text.items import Item, Unread
from orthoepy._text.pipeline import Speaking

# The least that MFA takes.
LEAST_PROBABILITY = 0.01
# What may stand inside a headword: well-known, U.S.A, AT&T.
_WITHIN = ("", "-", ".")
_PLAIN_APOSTROPHE = dict.fromkeys(map(ord, APOSTROPHES), "'")
# How probable the letters of `US` are as a reading of the headword `us`.
_OTHER_CASE = 0.5

_Readings = dict[tuple[str, ...], float]


class _Chunk(NamedTuple):
    """What stands between two spaces."""

    spellings: list[str]
    unread: list[Unread]


class Vocabulary:
    def __init__(self, job: Speaking, nbest: int, keeps_case: bool, only_guessed: bool) -> None:
        self._job = job
        self._nbest = nbest
        self._keeps_case = keeps_case
        self._only_guessed = only_guessed
        self._chunks: dict[str, _Chunk] = {}
        self._counts: Counter[str] = Counter()
        # Those of lines that are all in capitals, where capitals tell nothing.
        self._shouted_chunks: set[str] = set()
        self._readings: dict[str, _Readings] = {}
        self.has_words = False

    def add(self, lines: str, unread: list[Unread]) -> None:
        for number, line in enumerate(lines.split("\n")):
            # Aligners split transcripts at spaces, so no headword may span one.
            chunks = line.split()
            for chunk in chunks:
                if chunk not in self._chunks:
                    self._chunks[chunk] = self._read(chunk)
                if notes := self._chunks[chunk].unread:
                    unread += (note._replace(line=number) for note in notes)
            self._counts.update(chunks)
            if len(chunks) > 1 and line.isupper():
                self._shouted_chunks.update(chunks)

    def entries(self) -> list[tuple[str, list[Variant]]]:
        """In the order of their UTF-8 bytes, as Kaldi sorts; but guessed words come commonest first."""
        spellings: dict[str, Counter[str]] = defaultdict(Counter)
        for chunk, count in self._counts.items():
            for spelling in self._chunks[chunk].spellings:
                word = spelling if self._keeps_case else unicodedata.normalize("NFC", spelling.lower())
                spellings[word][spelling] += count
        shouted = {spelling for chunk in self._shouted_chunks for spelling in self._chunks[chunk].spellings}
        words = sorted(spellings)
        if self._only_guessed:
            words.sort(key=lambda word: -spellings[word].total())
        return [(word, self._merged(word, spellings[word], word in shouted)) for word in words]

    def _read(self, chunk: str) -> _Chunk:
        found = _Chunk([], [])
        runs = list(_runs(chunk, self._job.items(chunk, found.unread)))
        self.has_words = self.has_words or bool(runs)
        if self._only_guessed:
            # A lone letter is an initial or an abbreviation, which an entry would spoil.
            runs = [[item] for run in runs for item in run if item.source == "predicted" and len(item.text) > 1]
        for items in runs:
            # What `as:` gives is corrected under its own spelling.
            written = items[0].text if self._only_guessed else chunk[items[0].start : items[-1].end]
            spelling = self._job.alphabet.clean(written).translate(_PLAIN_APOSTROPHE)
            found.spellings.append(spelling)
            _merge(self._readings.setdefault(spelling, {}), self._variants(items))
        return found

    def _merged(self, word: str, spellings: Counter[str], is_shouted: bool) -> list[Variant]:
        """The lower-case reading leads, or else that of the commonest spelling."""
        ranked = sorted(spellings, key=lambda spelling: (spelling != word, spelling.isupper(), -spellings[spelling]))
        readings = [self._readings[spelling].items() for spelling in ranked]
        if ranked[0].isupper() and ranked[0].isalpha() and (is_shouted or not self._keeps_case):
            items = self._job.items(word.lower(), [])
            if len(items) == 1 and items[0].source in ("listed", "user"):
                readings.insert(0, dict(self._variants(items)).items())
        merged: _Readings = {}
        for rank, variants in enumerate(readings):
            _merge(merged, ((spoken, chance * _OTHER_CASE if rank else chance) for spoken, chance in variants))
        return sorted((Variant(*each) for each in merged.items()), key=lambda each: -each.probability)[: self._nbest]

    def _variants(self, items: list[Item]) -> list[Variant]:
        if len(items) > 1 or self._nbest == 1:
            return [Variant(tuple(item.output for item in items), 1)]
        answers = self._job.variants(items[0], self._nbest)
        return [Variant((answer.output,), math.exp(-answer.cost)) for answer in answers]


def _merge(readings: _Readings, variants: Iterable[tuple[tuple[str, ...], float]]) -> None:
    for spoken, probability in variants:
        if all(spoken) and probability >= LEAST_PROBABILITY:
            readings[spoken] = max(probability, readings.get(spoken, 0))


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
