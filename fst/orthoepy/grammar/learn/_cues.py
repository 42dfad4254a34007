"""Learns cues from sentences in which a span's right reading is known, with an averaged perceptron."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from orthoepy._files import StrPath
from orthoepy.grammar._offers import Cue

_Key = tuple[str, str, str, str]  # tag, slot, feature, word
_ROUNDS = 10
# A right answer that leads by less is learned from too, which makes for fewer errors on new sentences.
_MARGIN = 3


class _Case(NamedTuple):
    word: str
    features: list[tuple[str, str]]
    candidates: list[tuple[tuple[str, ...], float, bool]]  # tags, cost, and whether it is right


def train_cues(
    archive: StrPath,
    examples: Iterable[tuple[str, int, str]],
    *,
    given: Iterable[Cue] = (),
    least: float = 0.5,
    least_count: int = 2,
) -> list[Cue]:
    """Each example is a line, the offset at which a span starts, and tags that its right reading has.

    The grammar built into `archive` supplies the readings and the features; its own cues do not matter. The result
    adds to the `given` cues. It leaves out weights under `least`, and features seen fewer than `least_count` times.
    An example whose span has no choice with such a reading is skipped. This needs the compiled package.
    """
    cases = _cases(archive, examples)
    fixed: dict[_Key, float] = defaultdict(float)
    for cue in given:
        fixed[cue.tag, cue.slot, cue.feature, cue.word] += cue.weight
    seen = Counter((*cue, word) for case in cases for cue in set(case.features) for word in ("", case.word))
    weights: dict[_Key, float] = defaultdict(float)
    lateness: dict[_Key, float] = defaultdict(float)

    def keys(case: _Case, tags: Iterable[str]) -> list[_Key]:
        return [(tag, *cue, word) for tag in tags for cue in case.features for word in ("", case.word)]

    prepared = []
    for case in cases:
        # A tag that all the readings have decides nothing.
        shared = set.intersection(*(set(tags) for tags, _, _ in case.candidates))
        readings = []
        for tags, cost, is_right in case.candidates:
            own = keys(case, (tag for tag in tags if tag not in shared))
            base = sum(fixed.get(key, 0) for key in own) - cost
            readings.append((base, [key for key in own if seen[key[1:]] >= least_count], is_right))
        prepared.append(readings)
    chance, step = random.Random(0), 0
    for _ in range(_ROUNDS):
        chance.shuffle(prepared)
        for readings in prepared:
            step += 1
            scored = [(base + sum([weights.get(key, 0) for key in own]), own, right) for base, own, right in readings]
            best, rival = (max(each[:2] for each in scored if each[2] == right) for right in (True, False))
            if best[0] - rival[0] < _MARGIN:
                for own, change in ((best[1], 0.5), (rival[1], -0.5)):
                    for key in own:
                        weights[key] += change
                        lateness[key] += change * step
    averaged = {key: round(weight - lateness[key] / step, 2) for key, weight in weights.items()}
    return [Cue(*key[:3], weight, key[3]) for key, weight in sorted(averaged.items()) if abs(weight) >= least]


def _cases(archive: StrPath, examples: Iterable[tuple[str, int, str]]) -> list[_Case]:
    from orthoepy._engine import load_engine

    job = load_engine(None, archive, None, None, False).speaking(traces=True)
    cases = []
    for line, start, tags in examples:
        wanted = set(tags.split())
        for choice in next((item.choices for item in job.items(line, []) if item.start == start), ()):
            candidates = [(each.tags, each.prior, wanted <= set(each.tags)) for each in choice.candidates]
            if len({is_right for _, _, is_right in candidates}) == 2:
                cases.append(_Case(choice.word, list(choice.features), candidates))
    return cases
