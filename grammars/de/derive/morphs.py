"""Finds the parts that compounds are made of, and how likely each is.

A secondary stress in the dictionary shows a seam, if what follows it is a listed word that sounds the same.
"""

import math
import re
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import wordfreq

from orthoepy.grammar.learn import Lexicon

from ..marks import Letter, Word, show, spelling, spoken
from ..phones import VOWEL_LETTERS
from ..tables import DATA, rows
from .breaks import syllabified
from .graphemes import graphemes

Priced = dict[Word, float]

_SUFFIX = re.compile(
    "(?:chen|lein)s?|(?:heit|keit|schaft|(?:los|haft)igkeit|(?:lich|bar|sam)keit)(?:en)?|nis(?:ses?|sen)?|tums?"
    "|(?:lich|bar|sam|los|haft)(?:(?:er|e?st)?e[mnrs]?)?|ler(?:[ns]|in|innen)?|ling(?:en?|s)?"
)
# Parts this short turn up by chance inside other words.
_SHORT = 5
_LEAST_RELIABILITY = 0.2
_SUFFIX_COST = 6
_MODIFIER_COST, _HEAD_COST = 12.0, 13.0
# Coarse costs let the forms of a word share their states.
_HEAD_COST_STEP = 2


class Morphs(NamedTuple):
    modifiers: Priced
    heads: Priced
    suffixes: Priced


class _Unstressed(dict[Letter, Letter]):
    def __missing__(self, letter: Letter) -> Letter:
        self[letter] = letter[0], re.sub("[´`ˈˌ]", "", letter[1])
        return self[letter]


_UNSTRESSED = _Unstressed()


def unstressed(word: Word) -> Word:
    return tuple(map(_UNSTRESSED.__getitem__, word))


def _primary(word: Word) -> int:
    return next((place for place, (_, output) in enumerate(word) if "ˈ" in output), -1)


def _cuts(word: Word) -> list[int]:
    """Where both a written and a spoken syllable start."""
    return [place for place, (_, output) in enumerate(word) if output[0] == "-" and "|." in output]


def _bound(word: Word) -> Word:
    """A part that cannot start a word: + stands for its first break."""
    (letter, output), *rest = word
    return ((letter, output.replace("-", "+").replace("|.", "|+")), *rest)


def _jittered(word: Word, cost: float) -> float:
    """A small addition keeps parses from tying. It depends only on the end, which words share anyway."""
    return cost + zlib.crc32(repr(word[-3:]).encode()) % 128 / 1024


def _prefixes() -> Iterator[tuple[Word, float, bool]]:
    for letters, ipa, cost, inside in rows("prefixes.tsv"):
        word = syllabified(graphemes(letters, "ˈ" + ipa) or [])
        if not word:
            raise ValueError(f"prefixes.tsv: {letters!r} does not spell {ipa!r}")
        yield unstressed(tuple(word)), float(cost), bool(inside)


class _Analysis:
    def __init__(self, words: Mapping[Word, bool]) -> None:
        self.stress_of: dict[Word, tuple[Word, int]] = {}
        for word in words:
            self.stress_of.setdefault(unstressed(word), (word, _primary(word)))
        self.prefixes = {word: inside for word, _, inside in _prefixes()}
        self.heads: Counter[Word] = Counter()
        self.suffixes: Counter[Word] = Counter()
        self.simple: list[Word] = []
        lefts: dict[Word, set[str]] = defaultdict(set)
        for word, is_lemma in words.items():
            plain = unstressed(word)
            cuts = _cuts(word)[1:]
            if found := self._seam(word, plain, cuts):
                cut, head = found
                self.heads[head] += 1
                if "ˈ" in show(word[:cut], spoken):
                    # The first letters stand for the lemma, so that a long paradigm counts once.
                    lefts[word[:cut]].add(spelling(head[:4]))
            else:
                self.simple.append(word)
            for cut in cuts:
                if _SUFFIX.fullmatch(spelling(word[cut:])) and 0 <= _primary(word) < cut:
                    self.suffixes[plain[cut:]] += 1 + is_lemma
                    break
        self.modifiers: dict[Word, Counter[Word]] = {}
        self._totals: Counter[Word] = Counter()
        for left in sorted(lefts, key=len):
            self._count_modifiers(left, len(lefts[left]))

    def _seam(self, word: Word, plain: Word, cuts: list[int]) -> tuple[int, Word] | None:
        """The last seam, and the listed word after it."""
        primary = _primary(word)
        for cut in reversed(cuts):
            if known := self.stress_of.get(plain[cut:]):
                head, stress = known
                is_compound = primary < cut and "ˌ" in word[cut + stress][1]
                is_prefixed = primary == cut + stress and self.prefixes.get(plain[:cut]) is False
                if is_compound or is_prefixed:
                    return cut, head
        return None

    def _count_modifiers(self, left: Word, count: int) -> None:
        """Credits the known modifiers that `left` consists of, or else makes it one."""
        plain, primary = unstressed(left), _primary(left)
        cuts = [*_cuts(left), len(left)]
        parses: dict[int, list[tuple[int, int]]] = {0: []}
        for end in cuts[1:]:
            for start in reversed(cuts[: cuts.index(end)]):
                piece = plain[start:end]
                if start not in parses or len(piece) == len(left):
                    continue
                is_prefix = piece in self.prefixes and not start <= primary < end
                is_known = self._totals[piece] >= (3 if len(piece) < 4 else 1) or (
                    len(piece) > 4 and piece in self.stress_of
                )
                if (is_prefix and (end < len(left) or start > primary)) or (is_known and primary < end):
                    option = [*parses[start], (start, end)]
                    if end not in parses or len(option) < len(parses[end]):
                        parses[end] = option
        pieces = parses.get(len(left), [])
        # The stress must be where the part has it by itself, or the whole is a word of its own.
        if not all(
            self._usual_stress(plain[start:end]) == primary - start for start, end in pieces if start <= primary < end
        ):
            pieces = []
        for start, end in pieces or [(0, len(left))]:
            piece = plain[start:end]
            if not pieces:
                self.modifiers.setdefault(piece, Counter())[left] += count
            elif piece in self.prefixes and not start <= primary < end:
                continue
            elif piece in self.modifiers:
                self.modifiers[piece][self.modifiers[piece].most_common(1)[0][0]] += 1
            else:
                self.modifiers[piece] = Counter({self.stress_of[piece][0]: 1})
            self._totals[piece] += 1 if pieces else count

    def _usual_stress(self, piece: Word) -> int:
        if piece in self.modifiers:
            return _primary(self.modifiers[piece].most_common(1)[0][0])
        return self.stress_of[piece][1]


def _chance_matches(words: list[Word], at_end: bool) -> Counter[str]:
    """How many seamless words start, or end, with each short string."""
    found: Counter[str] = Counter()
    for word in map(spelling, words):
        for length in range(1, min(_SHORT, len(word) - 3) + 1):
            found[word[-length:] if at_end else word[:length]] += 1
    return found


def _best_of_each_spelling(costs: Priced) -> Priced:
    best = {spelling(word): word for word in reversed(sorted(costs, key=costs.__getitem__))}
    return {word: _jittered(word, costs[word]) for word in best.values()}


def find(words: Mapping[Word, bool]) -> Morphs:
    """`words` says of each, likeliest reading first, whether it is a lemma."""
    analysis = _Analysis(words)
    lemmas = [word for word in analysis.simple if words[word]]
    starts, ends = _chance_matches(lemmas, False), _chance_matches(lemmas, True)

    modifiers: Priced = {}
    for stressings in analysis.modifiers.values():
        word, count = stressings.most_common(1)[0][0], stressings.total()
        letters = spelling(word)
        is_word = len(letters) > 1 and any(letter in VOWEL_LETTERS for letter in letters)
        if is_word and count > (len(letters) <= 4) and count >= _LEAST_RELIABILITY * starts[letters]:
            modifiers[word] = round(_MODIFIER_COST - math.log(count))
    modifiers = _best_of_each_spelling(modifiers)
    for word, cost, inside in _prefixes():
        modifiers[_bound(word) if inside else word] = cost

    heads: Priced = {}
    frequency = wordfreq.get_frequency_dict("de")
    for word in analysis.simple:
        letters, count = spelling(word), analysis.heads[word]
        evidence = count + 1e5 * frequency.get(letters.replace("ß", "ss"), 0) + 0.3 * words[word]
        if len(letters) > _SHORT or evidence >= max(_LEAST_RELIABILITY * ends[letters], 9 ** (4 - len(letters))):
            heads[word] = _HEAD_COST - _HEAD_COST_STEP * round(math.log1p(evidence) / _HEAD_COST_STEP)

    suffixes = {_bound(word): _SUFFIX_COST + 1 / count for word, count in analysis.suffixes.items() if count > 2}
    return Morphs(modifiers, _best_of_each_spelling(heads), _best_of_each_spelling(suffixes))


def save(words: Mapping[Word, bool]) -> None:
    for name, costs in find(words)._asdict().items():
        Lexicon.from_alignments(costs, costs.values()).save(DATA / f"{name}.lexicon")
