"""Finds the parts that compounds are made of, and how likely each is.

A secondary stress in the dictionary shows a seam, if what follows it is a listed word that sounds the same.
"""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from orthoepy.grammar.learn import Lexicon

from ...common.compounds_refresh import frequencies
from ..graphemes import syllable_count
from ..letters import DATA, DERIVED, VOWEL_LETTERS
from ..marks import Letter, Word, jittered, show, spelling, spoken
from .patterns import as_printed

Priced = dict[Word, float]

_SUFFIX = re.compile(
    "(?:chen|lein)s?|(?:heit|keit|schaft|(?:los|haft)igkeit|(?:lich|bar|sam)keit)(?:en)?|nis(?:ses?|sen)?|tums?"
    "|(?:lich|bar|sam|los|haft)(?:(?:er|e?st)?e[mnrs]?)?|ler(?:[ns]|in|innen)?|ling(?:en?|s)?"
)
# Endings that start with a vowel. They take the stem's last consonant as their onset, so they are no parts.
_ENDINGS = {
    **{"e": "ə", "en": "ən", "ens": "əns", "em": "əm", "es": "əs", "er": "ɐ", "ers": "ɐs", "ern": "ɐn"},
    **{"erin": "əʁɪn", "erinnen": "əʁɪnən", "ung": "ʊŋ", "ungen": "ʊŋən", "end": "ənt"},
    **{
        degree + case: before + sound
        for degree, before in (("er", "əʁ"), ("end", "ənd"), ("est", "əst"))
        for case, sound in (("e", "ə"), ("en", "ən"), ("em", "əm"), ("es", "əs"), ("er", "ɐ"))
    },
}
# Parts this short turn up by chance inside other words.
_SHORT = 5
_SHORTEST_STEM = 3
_LEAST_RELIABILITY = 0.2
_RARE_ZIPF, _COMMON_ZIPF = 2.0, 4.7
_SUFFIX_COST = 6
_MODIFIER_COST, _HEAD_COST = 12.0, 13.0
# Coarse costs let the forms of a word share their states.
_HEAD_COST_STEP = 2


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


def _bound(word: Word, mark: str = "+") -> Word:
    """A part that is no word, with `mark` for its first break."""
    (letter, output), *rest = word
    return ((letter, output.replace("-", mark).replace("|.", "|" + mark)), *rest)


def _aligned(letters: str, ipa: str) -> Word:
    word = as_printed(letters, "ˈ" + ipa)
    if not word:
        raise ValueError(f"{letters!r} does not spell {ipa!r}")
    return unstressed(tuple(word))


def _prefixes() -> Iterator[tuple[Word, float, bool]]:
    for letters, ipa, cost, inside in DATA.rows("prefixes"):
        yield _aligned(letters, ipa), float(cost), bool(inside)


class _Analysis:
    def __init__(self, words: Mapping[Word, bool]) -> None:
        self.stress_of: dict[Word, tuple[Word, int]] = {}
        for word in words:
            self.stress_of.setdefault(unstressed(word), (word, _primary(word)))
        self.prefixes = {word: inside for word, _, inside in _prefixes()}
        self.heads: Counter[Word] = Counter()
        self.suffixes: Counter[Word] = Counter()
        self.simple: list[Word] = []
        # After a noun, their er- would be taken for its ending: Musik-erziehung.
        self.with_er: list[Word] = []
        lefts: dict[Word, set[str]] = defaultdict(set)
        compounds: dict[Word, list[Word]] = defaultdict(list)
        for word, is_lemma in words.items():
            plain = unstressed(word)
            cuts = _cuts(word)[1:]
            if found := self._seam(word, plain, cuts):
                cut, head = found
                self.heads[head] += 1
                if "ˈ" in show(word[:cut], spoken):
                    # The first letters stand for the lemma, so that a long paradigm counts once.
                    lefts[word[:cut]].add(spelling(head[:4]))
                    compounds[word[:cut]].append(word)
                elif spelling(word[:cut]) == "er":
                    self.with_er.append(word)
            else:
                self.simple.append(word)
            for cut in cuts:
                if _SUFFIX.fullmatch(spelling(word[cut:])) and 0 <= _primary(word) < cut:
                    self.suffixes[plain[cut:]] += 1 + is_lemma
                    break
        self.modifiers: dict[Word, Counter[Word]] = {}
        self._totals: Counter[Word] = Counter()
        pieces = {left: self._count_modifiers(left, len(lefts[left])) for left in sorted(lefts, key=len)}
        # Where a part does not sound as usual, what holds it is a part itself: Ein-weg-, Wal-nuss, vier-zehn.
        usual = {spelling(piece): piece for piece in sorted(self._totals, key=self._totals.__getitem__)}
        commonest = {spelling(left): left for left in sorted(lefts, key=lambda left: len(lefts[left]))}
        for left, parts in pieces.items():
            if any(usual.get(spelling(piece), piece) != piece for piece in parts):
                if len(parts) == 1:
                    self.simple += compounds[left]
                elif commonest[spelling(left)] == left:
                    self.modifiers.setdefault(unstressed(left), Counter())[left] += len(lefts[left])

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

    def _count_modifiers(self, left: Word, count: int) -> list[Word]:
        """Credits and returns the known modifiers that `left` consists of, or else makes it one."""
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
        return [plain[start:end] for start, end in pieces] or [plain]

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
    best: dict[str, Word] = {}
    for word in sorted(costs, key=costs.__getitem__):
        best.setdefault(spelling(word), word)
    return {word: jittered(word, costs[word]) for word in best.values()}


def _modifiers(analysis: _Analysis, lemmas: list[Word]) -> Priced:
    starts = _chance_matches(lemmas, at_end=False)
    modifiers: Priced = {}
    for stressings in analysis.modifiers.values():
        word, count = stressings.most_common(1)[0][0], stressings.total()
        letters = spelling(word)
        is_word = len(letters) > 1 and any(letter in VOWEL_LETTERS for letter in letters)
        if is_word and count > (len(letters) <= 4) and count >= _LEAST_RELIABILITY * starts[letters]:
            modifiers[word] = round(_MODIFIER_COST - math.log(count))
    prefixes = {_bound(word, "+" if inside else "="): cost for word, cost, inside in _prefixes()}
    return _best_of_each_spelling(modifiers) | prefixes


def _endings() -> list[Word]:
    """Each ending as it stands after a stem, the longest first."""
    words = (_aligned("leit" + letters, "laɪ̯t" + ipa) for letters, ipa in _ENDINGS.items())
    return sorted((word[len("leit") :] for word in words), key=len, reverse=True)


def _families(words: list[Word], endings: list[Word]) -> dict[Word, list[Word]]:
    """The words by their stem. A word without an ending is its own."""
    known = set(endings)
    families: dict[Word, list[Word]] = {}
    for word in words:
        stems = (word[:end] for end in range(max(_SHORTEST_STEM, len(word) - len(endings[0])), len(word)))
        families.setdefault(next((stem for stem in stems if word[len(stem) :] in known), word), []).append(word)
    return families


def _heads(analysis: _Analysis, words: Mapping[Word, bool], lemmas: list[Word]) -> Priced:
    """The simple words that are in use. A stem that takes one ending takes them all, at one cost."""
    ends, zipf, endings = _chance_matches(lemmas, at_end=True), frequencies("de"), _endings()

    def is_reliable(letters: str, evidence: float) -> bool:
        return len(letters) > _SHORT or evidence >= max(_LEAST_RELIABILITY * ends[letters], 9 ** (4 - len(letters)))

    listed: Priced = {}
    inflected: Priced = {}
    for stem, family in _families(analysis.simple + analysis.with_er, endings).items():
        uses = sum(analysis.heads[word] for word in family)
        commonest = max(zipf.get(spelling(word).casefold(), 0) for word in family)
        # Frequency counts only so far, or pronouns and particles would end every other word.
        evidence = uses + 10 ** (min(commonest, _COMMON_ZIPF) - 4) + 0.3 * any(map(words.__getitem__, family))
        if not uses and commonest < _RARE_ZIPF:
            continue
        cost = _HEAD_COST - _HEAD_COST_STEP * round(math.log1p(evidence) / _HEAD_COST_STEP)
        listed |= {word: cost for word in family if is_reliable(spelling(word), evidence)}
        if family != [stem] and is_reliable(spelling(stem) + "e", evidence):
            inflected |= {stem + ending: cost for ending in endings}
    taken = set(map(spelling, listed))
    heads = listed | {word: cost for word, cost in inflected.items() if spelling(word) not in taken}
    # A loan keeps its usual reading: Update is the noun, not a form of updaten.
    usual = {letters: syllable_count(ipa) for letters, ipa in DERIVED.rows("loan_parts")}
    return _best_of_each_spelling(
        {
            word: cost
            for word, cost in heads.items()
            if (letters := spelling(word)) not in usual or usual[letters] == syllable_count(show(word, spoken))
        }
    )


def save(words: Mapping[Word, bool]) -> set[Word]:
    """Saves the parts and returns the words without a seam. `words` says of each whether it is a lemma."""
    analysis = _Analysis(words)
    lemmas = [word for word in analysis.simple if words[word]]
    suffixes = {_bound(word): _SUFFIX_COST + 1 / count for word, count in analysis.suffixes.items() if count > 2}
    tables = {
        "modifiers": _modifiers(analysis, lemmas),
        "heads": _heads(analysis, words, lemmas),
        "suffixes": _best_of_each_spelling(suffixes),
    }
    for name, costs in tables.items():
        Lexicon.from_alignments(costs, costs.values()).save(DERIVED / f"{name}.lexicon")
    return set(analysis.simple)
