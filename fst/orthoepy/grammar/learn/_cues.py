"""Learns cues from sentences in which a span's right reading is known, with an averaged perceptron."""

import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from functools import cache

from orthoepy._files import StrPath
from orthoepy.grammar._offers import Cue
from orthoepy.grammar.learn._readings import Case, cases

_Key = tuple[str, str, str, str]  # tag, slot, feature, word
_Learns = Callable[[str, str, str, str], bool]
_ROUNDS = 10
# A right answer that leads by less is learned from too, which makes for fewer errors on new sentences.
_MARGIN = 3


def train_cues(
    archive: StrPath,
    examples: Iterable[tuple[str, int, str]],
    *,
    given: Iterable[Cue] = (),
    least: float = 0.5,
    least_count: int = 2,
    rate: float = 0.5,
    learns: _Learns | None = None,
) -> list[Cue]:
    """Each example is a line, the offset at which a span starts, and tags that its right reading has.

    The grammar built into `archive` supplies the readings and the features; its own cues do not matter. The result
    adds to the `given` cues. It leaves out weights under `least`, and features seen fewer than `least_count` times.
    An error moves a weight by `rate`: a smaller one suits many examples, and leaves the given cues more say.
    `learns(tag, slot, feature, word)` says which cues may be learned; the word is empty in a cue for any.
    An example whose span has no choice with such a reading is skipped.
    """
    return _learned(_cases(archive, examples), given, least, least_count, rate, learns)


def train_readings(
    archive: StrPath,
    sentences: Iterable[str],
    *,
    given: Iterable[Cue] = (),
    least: float = 0.5,
    least_count: int = 2,
    rate: float = 0.5,
    learns: _Learns | None = None,
) -> list[Cue]:
    """`train_cues` for `normalize`, from sentences in which each span has its words: "in {1400|fourteen hundred}"."""
    from orthoepy._engine import load_engine

    job = load_engine(None, archive, None, None, False).normalizing(traces=True)
    found = [case for sentence in sentences for case in cases(job, sentence)]
    return _learned(found, given, least, least_count, rate, learns)


def _learned(
    found: list[Case], given: Iterable[Cue], least: float, least_count: int, rate: float, learns: _Learns | None
) -> list[Cue]:
    fixed: dict[_Key, float] = defaultdict(float)
    for cue in given:
        fixed[cue.tag, cue.slot, cue.feature, cue.word] += cue.weight
    seen = Counter((*cue, word) for case in found for cue in set(case.features) for word in ("", case.word))
    places: dict[_Key, int] = {}

    @cache
    def weigh(tag: str, feature: tuple[str, str], word: str) -> tuple[float, int | None]:
        """Its given weight, and the place of its learned one if it has any."""
        key = (tag, *feature, word)
        is_learned = seen[key[1:]] >= least_count and (learns is None or learns(*key))
        return fixed.get(key, 0), places.setdefault(key, len(places)) if is_learned else None

    prepared = []
    for case in found:
        # A tag that all the readings have decides nothing.
        shared = set.intersection(*(set(tags) for tags, _, _ in case.candidates))
        readings = []
        for tags, cost, is_right in case.candidates:
            own = (tag for tag in tags if tag not in shared)
            cues = [weigh(tag, feature, word) for tag in own for feature in case.features for word in ("", case.word)]
            base = sum([weight for weight, _ in cues]) - cost
            readings.append((base, [place for _, place in cues if place is not None], is_right))
        prepared.append(readings)
    averaged = zip(places, _averaged(prepared, len(places), rate), strict=True)
    return [Cue(*key[:3], weight, key[3]) for key, weight in sorted(averaged) if abs(weight) >= least]


def _averaged(prepared: list[list[tuple[float, list[int], bool]]], size: int, rate: float) -> list[float]:
    """A case is its readings: a score to start from, the places of its weights, and whether it is right."""
    weights, lateness = [0.0] * size, [0.0] * size
    chance, step = random.Random(0), 0
    for _ in range(_ROUNDS):
        chance.shuffle(prepared)
        for readings in prepared:
            step += 1
            scored = [(base + sum([weights[place] for place in own]), own, right) for base, own, right in readings]
            best, rival = (max(each[:2] for each in scored if each[2] == right) for right in (True, False))
            if best[0] - rival[0] < _MARGIN:
                for own, change in ((best[1], rate), (rival[1], -rate)):
                    for place in own:
                        weights[place] += change
                        lateness[place] += change * step
    return [round(weight - late / step, 2) for weight, late in zip(weights, lateness, strict=True)]


def _cases(archive: StrPath, examples: Iterable[tuple[str, int, str]]) -> list[Case]:
    from orthoepy._engine import load_engine

    job = load_engine(None, archive, None, None, False).speaking(traces=True)
    found = []
    for line, start, tags in examples:
        wanted = set(tags.split())
        for choice in next((item.choices for item in job.items(line, []) if item.start == start), ()):
            if len(set(verdicts := [wanted <= set(each.tags) for each in choice.candidates])) == 2:
                found.append(Case.of(choice, verdicts))
    return found
