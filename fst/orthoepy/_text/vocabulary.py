"""The distinct words of a corpus, each with its pronunciations."""

import math
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator

from orthoepy._decoder.archive import EVERYDAY
from orthoepy._errors import UnavailableError
from orthoepy._input.alphabet import APOSTROPHES
from orthoepy._lexicons.exports import Variant
from orthoepy._text.items import Item, Unread
from orthoepy._text.pipeline import Speaking

# The least that MFA takes.
LEAST_PROBABILITY = 0.01
# What may stand inside a headword: well-known, U.S.A, AT&T.
_WITHIN = ("", "-", ".")
_INSIDE_A_SENTENCE = re.compile(r"(?<=[\w,] )[^\W\d_]+")
_PLAIN_APOSTROPHE = dict.fromkeys(map(ord, APOSTROPHES), "'")
# How probable the letters of `US` are as a reading of the headword `us`.
_OTHER_CASE = 0.5

_Readings = dict[tuple[str, ...], float]


class Vocabulary:
    def __init__(self, job: Speaking, nbest: int, keeps_case: bool, only_guessed: bool, keeps_stops: bool) -> None:
        self._job = job
        self._nbest = nbest
        self._keeps_case = keeps_case
        self._only_guessed = only_guessed
        self._keeps_stops = keeps_stops
        # Words with a capital inside a sentence.
        self._names: set[str] = set()
        # For what stands between two spaces, its headwords as they are spelt, and what could not be read.
        self._chunks: dict[str, list[str]] = {}
        self._unread: dict[str, list[Unread]] = {}
        self._counts: Counter[str] = Counter()
        # Those of lines that are all in capitals, where capitals tell nothing.
        self._shouted_chunks: set[str] = set()
        self._readings: dict[str, _Readings] = {}
        self._sources: dict[str, str] = {}
        self.has_words = False

    def add(self, lines: str, unread: list[Unread]) -> None:
        # Aligners split transcripts at spaces, so no headword may span one.
        chunks = lines.split()
        self._counts.update(chunks)
        if self._only_guessed:
            self._names.update(filter(str.istitle, _INSIDE_A_SENTENCE.findall(lines)))
        new = list(set(chunks).difference(self._chunks))
        notes: list[Unread] = []
        for line in self._job.lines("\n".join(new), notes) if new else ():
            self._chunks[line.text] = self._read(line.text, line.items)
        for note in notes:
            self._unread.setdefault(new[note.line], []).append(note)
        for number, line_ in enumerate(lines.split("\n")):
            if line_.isupper() and " " in line_.strip():
                self._shouted_chunks.update(line_.split())
            for chunk in filter(self._unread.__contains__, line_.split() if self._unread else ()):
                unread += (note._replace(line=number) for note in self._unread[chunk])

    def add_builtin(self) -> None:
        """An initialism is read as it is written, in capitals."""
        archive = self._job.front_end.archive
        if not archive.vocabulary:
            raise UnavailableError(f"{archive.name} has no list of its own words; give a corpus")
        spelt, known = archive.optional("initialism"), self._job.pronouncer.task.answer

        def is_initialism(word: str) -> bool:
            return 1 < len(word) < 6 and bool(spelt and spelt.output(word)) and known(word).source != "listed"

        self.add("\n".join([word.upper() if is_initialism(word) else word for word in archive.vocabulary]), [])

    def entries(self) -> list[tuple[str, list[Variant]]]:
        """In the order of their UTF-8 bytes, as Kaldi sorts; but guessed words come commonest first."""
        spellings: dict[str, dict[str, int]] = defaultdict(dict)
        for chunk, count in self._counts.items():
            for spelling in self._chunks[chunk]:
                word = spelling if self._keeps_case else unicodedata.normalize("NFC", spelling.lower())
                spellings[word][spelling] = spellings[word].get(spelling, 0) + count
        shouted = {spelling for chunk in self._shouted_chunks for spelling in self._chunks[chunk]}
        words = sorted(spellings)
        if self._only_guessed:
            words = [word for word in words if self._is_worth_checking(spellings[word])]
            words.sort(key=lambda word: -sum(spellings[word].values()))
        return [(word, self._merged(word, spellings[word], word in shouted)) for word in words]

    def _read(self, chunk: str, items: Collection[Item]) -> list[str]:
        runs = list(_runs(chunk, items))
        self.has_words = self.has_words or bool(runs)
        if self._only_guessed:
            # A lone letter is an initial or an abbreviation, which an entry would spoil.
            runs = [[item] for run in runs for item in run if item.source != "user" and len(item.text) > 1]
        spellings = []
        for run in runs:
            # What `as:` gives is corrected under its own spelling.
            written = run[0].text if self._only_guessed else chunk[run[0].start : run[-1].end]
            spelling = self._job.alphabet.clean(written if self._keeps_stops else written.rstrip("."))
            spellings.append(spelling := spelling.translate(_PLAIN_APOSTROPHE))
            said = tuple([item.output for item in run])
            if said not in self._readings.setdefault(spelling, {}):
                self._sources[spelling] = run[0].source
                _merge(self._readings[spelling], self._variants(run))
        return spellings

    def _is_worth_checking(self, spellings: Collection[str]) -> bool:
        """A word that was guessed, or a name: a list may have that in another bearer's reading."""
        archive, source = self._job.front_end.archive, self._sources[min(spellings)]
        is_name = not self._names.isdisjoint(spellings) and not any(map(str.islower, spellings))
        if is_name and archive.manifest.get("capital_nouns"):
            word, splitting = min(spellings).lower(), archive.optional("decompound")
            is_compound = splitting and "-" in (splitting.output(self._job.alphabet.fold(word)) or "")
            is_name = archive.vocabulary.get(word) != EVERYDAY and not is_compound
        return is_name or source == "predicted"

    def _merged(self, word: str, spellings: dict[str, int], is_shouted: bool) -> list[Variant]:
        """The lower-case reading leads, or else that of the commonest spelling."""
        first, *others = spellings
        if not others and len(self._readings[first]) == 1 and not first.isupper():
            return list(map(Variant._make, self._readings[first].items()))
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


def _runs(chunk: str, items: Iterable[Item]) -> Iterator[list[Item]]:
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
