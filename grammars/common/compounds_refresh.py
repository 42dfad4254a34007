"""Works out from a word list which words are simple, and which of their forms begin and end compounds.

Fewest parts is a good rule only over simple words. So each listed word is judged: it is a compound if it divides into
two forms that many other listed words use in the same places, and the language's own evidence does not object.
"""

import gzip
import math
import zlib
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import msgpack

from .compounds_tables import INNER_SEAM, RANKS, First, Tables, unmarked
from .packages import pypi

NOUN, ADJECTIVE, VERB, NAME, OTHER = "noun", "adjective", "verb", "name", "other"
_ROUNDS = 3
_SHORTEST = 2
# Short forms turn up by chance. By length: the examples that establish a form, and the frequency that spares it one.
_EXAMPLES_NEEDED = {2: 30, 3: 20, 4: 8, 5: 3, 6: 2, 7: 1}
_ZIPF_NEEDED = {2: math.inf, 3: math.inf, 4: 3.0, 5: 2.2, 6: 1.3}
_COMMON = 3.3
# A word this long may be read as three or more parts, though no listed word holds just the first two.
_LONG = 12
# A part with fewer examples than this must be nearly as frequent as the word: there is no Toffel in Kartoffel.
_MANY_EXAMPLES, _RARER_BY = 4, 1.0
_KIND_MERIT = {NOUN: 0.7, ADJECTIVE: 0, VERB: 0, NAME: -1.5, OTHER: -1.5}
# A form with less than this share of its stem's compounds has an unusual link.
_USUAL_SHARE = 0.2


@dataclass(eq=False)
class Lexeme:
    """A word with the `forms` that may end a compound, and the `links` (form: interfix) that might begin one.

    `trusted` links need no example. `is_head` says the same of the forms. `stem` is what a first part is reported as,
    if not the lemma: fahr for fahren, krank for Kranke.
    """

    lemma: str
    kind: str
    forms: set[str] = field(default_factory=set)
    links: dict[str, str] = field(default_factory=dict)
    trusted: set[str] = field(default_factory=set)
    is_head: bool = False
    stem: str = ""


class Cut(NamedTuple):
    left: str
    right: str


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """What a language knows.

    `supports` rates a cut of a listed word: -1 rules it out, 1 confirms it. A common compound stays whole if its Zipf
    value is within `set_margin` of its rarer part's.
    """

    lexemes: list[Lexeme]
    zipf: Mapping[str, float]
    classes: Mapping[str, list[str]]
    supports: Callable[[Cut], int]
    set_margin: float


def frequencies(language: str) -> dict[str, float]:
    """Zipf values: log10 of a word's count in a billion."""
    path = pypi("wordfreq", "3.1.1") / "wordfreq" / "data" / f"large_{language}.msgpack.gz"
    _, *buckets = msgpack.unpackb(gzip.decompress(path.read_bytes()))
    return {word: 9 - centibels / 100 for centibels, words in enumerate(buckets) for word in words}


def unclassified(words: Iterable[str], lexemes: Iterable[Lexeme]) -> list[str]:
    """The words that are no form of any lexeme."""
    return sorted(set(words).difference(*({lexeme.lemma, *lexeme.forms} for lexeme in lexemes)))


def derive(evidence: Evidence) -> Tables:
    return _Analysis(evidence).tables()


class _Reading(NamedTuple):
    cut: Cut
    head: Lexeme
    support: int


def _is_established(form: str, examples: int, credit: int) -> bool:
    return examples * (1 + 2 * credit) >= _EXAMPLES_NEEDED[min(len(form), 7)]


class _Analysis:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence
        classes = evidence.classes
        never_first, never_last = set(classes["never first"]), set(classes["never last"])
        self._as_first: dict[str, list[Lexeme]] = {}
        self._as_last: dict[str, list[Lexeme]] = {}
        for lexeme in evidence.lexemes:
            if len(lexeme.lemma) > _SHORTEST or lexeme.lemma in classes["short"]:
                for form in lexeme.links.keys() - never_first:
                    if len(form) > _SHORTEST or form in classes["short"]:
                        self._as_first.setdefault(form, []).append(lexeme)
                for form in lexeme.forms - never_last if lexeme.lemma not in never_last else ():
                    self._as_last.setdefault(form, []).append(lexeme)
        self._trusted = {form for lexeme in evidence.lexemes for form in lexeme.trusted}
        self._begins: Counter[str] = Counter()
        self._ends: Counter[Lexeme] = Counter()
        self._compounds = self._find_compounds()
        self._set_words = {word.replace("+", ""): word.replace("+", INNER_SEAM) for word in classes["set word"]}
        for lexeme, (cut, head, _) in self._compounds.items():
            if self._is_set(lexeme.lemma, cut, head):
                self._set_words.setdefault(lexeme.lemma, INNER_SEAM.join(cut))
        self._compounds = {word: cut for word, cut in self._compounds.items() if word.lemma not in self._set_words}
        self._compounds |= dict(self._find_chains())

    def _zipf(self, word: str) -> float:
        return self._evidence.zipf.get(word.casefold(), 0)

    def _readings(self, lexeme: Lexeme, may_begin: Callable[[str], bool]) -> Iterator[_Reading]:
        """The ways to read a word as a beginning and a last part of the word's own kind."""
        word = lexeme.lemma
        for place in range(_SHORTEST, len(word) - _SHORTEST + 1):
            if word[place:] in self._as_last and may_begin(word[:place]):
                cut = Cut(word[:place], word[place:])
                heads = [
                    head
                    for head in self._as_last[cut.right]
                    if head.kind == lexeme.kind or OTHER in (head.kind, lexeme.kind)
                ]
                if heads and (support := self._evidence.supports(cut)) >= 0:
                    head = max(heads, key=lambda head: (head.is_head, self._zipf(head.lemma), head.lemma))
                    yield _Reading(cut, head, support)

    def _likelihood(self, reading: _Reading) -> float:
        cut, head, support = reading
        examples = (self._begins[cut.left] + 0.2) * (self._ends[head] + 0.2)
        return math.log10(examples) + 0.3 * (self._zipf(cut.left) + self._zipf(cut.right)) + support

    def _begins_often(self, form: str, support: int) -> bool:
        return _is_established(form, self._begins[form], support + (form in self._trusted))

    def _ends_often(self, reading: _Reading) -> bool:
        return _is_established(reading.cut.right, self._ends[reading.head], reading.support + reading.head.is_head)

    def _is_convincing(self, reading: _Reading) -> bool:
        (left, right), head, support = reading
        least = self._zipf(left + right) - _RARER_BY
        return (
            self._begins_often(left, support)
            and self._ends_often(reading)
            and (self._begins[left] >= _MANY_EXAMPLES or self._zipf(self._stem_of(left).lemma) >= least)
            and (self._ends[head] >= _MANY_EXAMPLES or self._zipf(head.lemma) >= least)
        )

    def _is_chain(self, text: str) -> bool:
        """Whether the text is a run of established first parts."""
        return not text or any(
            (self._begins_often(first, 0) or (len(first) >= _LONG and first in self._trusted))
            and self._is_chain(text[place:])
            for place in range(_SHORTEST + 1, len(text) + 1)
            if (first := text[:place]) in self._as_first
        )

    def _find_chains(self) -> Iterator[tuple[Lexeme, _Reading]]:
        """Compounds whose first parts make no listed word together: Rot-kreuz-schwester."""
        settled = {*self._evidence.classes["simple"], *self._set_words}
        for lexeme in self._evidence.lexemes:
            is_open = lexeme.kind != NAME and lexeme not in self._compounds and lexeme.lemma not in settled
            if is_open and len(lexeme.lemma) >= _LONG:
                readings = self._readings(lexeme, lambda left: left not in self._as_first and self._is_chain(left))
                if convincing := [each for each in readings if len(each.cut.right) > 3 and self._ends_often(each)]:
                    yield lexeme, max(convincing, key=self._likelihood)

    def _find_compounds(self) -> dict[Lexeme, _Reading]:
        """Counts all readings first, then the best convincing ones by the counts of the round before."""
        simple = set(self._evidence.classes["simple"])
        candidates = {
            lexeme: readings
            for lexeme in self._evidence.lexemes
            if lexeme.kind != NAME
            and lexeme.lemma not in simple
            and (readings := list(self._readings(lexeme, self._as_first.__contains__)))
        }
        found: dict[Lexeme, _Reading] = {}
        self._count(reading for readings in candidates.values() for reading in readings)
        for _ in range(_ROUNDS):
            found = {
                lexeme: max(convincing, key=self._likelihood)
                for lexeme, readings in candidates.items()
                if (convincing := list(filter(self._is_convincing, readings)))
            }
            self._count(found.values())
        return found

    def _count(self, readings: Iterable[_Reading]) -> None:
        distinct = {(reading.cut.left, reading.head) for reading in readings}
        self._begins = Counter(left for left, _ in distinct)
        self._ends = Counter(head for _, head in distinct)

    def _is_set(self, word: str, cut: Cut, head: Lexeme) -> bool:
        """A common compound that is about as frequent as one of its parts is a word in its own right.

        So is a set word with a suffix.
        """
        for end in range(len(cut.left) + 1, len(word)):
            seam = self._set_words.get(word[:end], "").find(INNER_SEAM)
            if seam == len(cut.left) and word[end:] not in self._as_last:
                return True
        rarer = min(self._zipf(self._stem_of(cut.left).lemma), self._zipf(head.lemma))
        return self._zipf(word) >= max(_COMMON, rarer - self._evidence.set_margin)

    def _stem_of(self, form: str) -> Lexeme:
        """The likeliest word behind a first part: a noun before others, an unchanged one before a changed one."""

        def merit(lexeme: Lexeme) -> tuple[float, str, str]:
            bonus = (lexeme.lemma == form) + 0.5 * (form in lexeme.trusted) + _KIND_MERIT[lexeme.kind]
            return self._zipf(lexeme.lemma) + bonus, lexeme.lemma, lexeme.kind

        return max(self._as_first[form], key=merit)

    def _simple_uses(self) -> tuple[Counter[str], Counter[Lexeme]]:
        """The counts, with a part that is itself a compound credited to its own last part."""
        begins: Counter[str] = Counter()
        ends: Counter[Lexeme] = Counter()
        for form, count in self._begins.items():
            while form in self._as_first and (reading := self._compounds.get(self._stem_of(form))):
                form = form[len(reading.cut.left) :]
            begins[form] += count
        for head, count in self._ends.items():
            while head in self._compounds:
                head = self._compounds[head].head
            ends[head] += count
        return begins, ends

    def _rank(self, word: str, examples: int) -> int:
        """Frequency in compounds counts most. The checksum parts words whose counts are equal."""
        merit = (math.log10(examples + 0.3) + 0.55 + 0.3 * self._zipf(word)) / 6
        return max(0, round((1 - merit) * (RANKS - 8))) + zlib.crc32(word.encode()) % 8

    def _is_common_enough(self, form: str, lexeme: Lexeme) -> bool:
        """Whether a form may be a part without an example."""
        return self._zipf(lexeme.lemma) >= _ZIPF_NEEDED[min(len(form), len(lexeme.lemma), 6)]

    def _marked(self, form: str, lexeme: Lexeme) -> str:
        """The form with the inner seams of its set word."""
        *lefts, _ = self._set_words.get(lexeme.lemma, "").split(INNER_SEAM)
        start = "".join(lefts)
        return INNER_SEAM.join([*lefts, form[len(start) :]]) if form.startswith(start) and form != start else form

    def tables(self) -> Tables:
        begins, ends = self._simple_uses()
        lexemes = self._evidence.lexemes
        compound_forms = {form for lexeme in self._compounds for form in (lexeme.lemma, *lexeme.forms)}
        compound_forms -= {form for word in lexemes if word.lemma in self._set_words for form in word.forms}
        firsts = list(self._firsts(begins))
        lasts = dict(self._lasts(ends, compound_forms))
        parts = _Parts({unmarked(first.form) for first in firsts}, set(map(unmarked, lasts)))
        others = {form: self._marked(form, word) for word in lexemes for form in sorted({word.lemma, *word.forms})}
        others |= self._set_words
        wholes = [
            marked
            for word, marked in others.items()
            if word not in compound_forms and word not in parts.lasts and (word != marked or parts.divide(word))
        ]
        return Tables(firsts, lasts, wholes)

    def _firsts(self, begins: Counter[str]) -> Iterator[First]:
        for form in self._as_first:
            if begins[form] or form in self._trusted:
                word = self._stem_of(form)
                if word not in self._compounds and (begins[form] or self._is_common_enough(form, word)):
                    unusual = begins[form] < _USUAL_SHARE * sum(begins[link] for link in word.links)
                    rank = self._rank(form, begins[form])
                    yield First(self._marked(form, word), word.stem or word.lemma, word.links[form], rank, unusual)

    def _lasts(self, ends: Counter[Lexeme], compound_forms: set[str]) -> Iterator[tuple[str, int]]:
        for form in self._as_last.keys() - compound_forms:
            readings = [
                (self._rank(word.lemma, ends[word]), self._marked(form, word))
                for word in self._as_last[form]
                if ends[word] or (word.is_head and self._is_common_enough(form, word))
            ]
            if readings:
                rank, marked = min(readings)
                yield marked, rank


@dataclass(frozen=True)
class _Parts:
    firsts: Collection[str]
    lasts: Collection[str]

    def divide(self, word: str) -> bool:
        return any(
            word[:place] in self.firsts and (word[place:] in self.lasts or self.divide(word[place:]))
            for place in range(_SHORTEST, len(word) - _SHORTEST + 1)
        )
