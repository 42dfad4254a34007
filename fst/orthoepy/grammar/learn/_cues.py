"""Learns cues from sentences in which a span's right reading is known, with an averaged perceptron."""

import random
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cache

from orthoepy._files import StrPath
from orthoepy.grammar._offers import Cue
from orthoepy.grammar.learn._readings import Case, labelled_cases

_Key = tuple[str, str, str, str]  # tag, slot, feature, word
_ROUNDS = 10


def train_cues(
    archive: StrPath,
    examples: Iterable[tuple[str, int, str] | str],
    *,
    given: Iterable[Cue] = (),
    least: float = 0.5,
    least_count: int = 2,
    rate: float = 0.5,
    margin: float = 3,
    learns: Callable[[str, str, str, str], float] | None = None,
    groups: Mapping[str, Collection[str]] | None = None,
) -> list[Cue]:
    """Each example is a line, the offset at which a span starts, and tags that its right reading has. For
    `normalize`, it may be a line in which each span has its words: "in {1400|fourteen hundred}".

    The grammar built into `archive` supplies the readings and the features; its own cues do not matter. The result
    adds to the `given` cues. It leaves out weights under `least`, and features seen fewer than `least_count` times.
    An error moves a weight by `rate`: a smaller one suits many examples, and leaves the given cues more say.
    A right answer that leads by less than `margin` is learned from too, which makes for fewer errors on new sentences.
    `learns(tag, slot, feature, word)` says which cues may be learned; the word is empty in a cue for any.
    A number in place of True multiplies the rate for that cue.
    The words of each of the named `groups` also share a weight, which `learns` sees as the feature `group=NAME`.
    It is added to the cue of each word, so that one which no example has gains from the others.
    An example whose span has no choice with such a reading is skipped. This needs the compiled package.
    """
    members = {f"group={name}": [f"word={word}" for word in sorted(words)] for name, words in (groups or {}).items()}
    found = _grouped(_cases(archive, examples), members)
    fixed: dict[_Key, float] = defaultdict(float)
    for cue in given:
        fixed[cue.tag, cue.slot, cue.feature, cue.word] += cue.weight
    seen = Counter((*cue, word) for case in found for cue in set(case.features) for word in ("", case.word))
    places: dict[_Key, int] = {}
    rates: list[float] = []

    @cache
    def weigh(tag: str, feature: tuple[str, str], word: str) -> tuple[float, int | None]:
        """Its given weight, and the place of its learned one if it has any."""
        key = (tag, *feature, word)
        if pace := seen[key[1:]] >= least_count and (learns is None or learns(*key)):
            places[key] = len(rates)
            rates.append(rate * pace)
        return fixed.get(key, 0), places.get(key)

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
    learned: dict[_Key, float] = defaultdict(float)
    for (tag, slot, feature, word), weight in zip(places, _averaged(prepared, rates, margin), strict=True):
        for each in members.get(feature, [feature]):
            learned[tag, slot, each, word] += weight
    return [Cue(*key[:3], round(weight, 2), key[3]) for key, weight in sorted(learned.items()) if abs(weight) >= least]


def _grouped(cases: list[Case], members: Mapping[str, list[str]]) -> list[Case]:
    """With the groups of each word among their features."""
    groups = defaultdict(list)
    for group, words in members.items():
        for word in words:
            groups[word].append(group)
    for case in cases:
        case.features.extend([(slot, group) for slot, feature in case.features for group in groups.get(feature, ())])
    return cases


def _averaged(prepared: list[list[tuple[float, list[int], bool]]], rates: list[float], margin: float) -> list[float]:
    """A case is its readings: a score to start from, the places of its weights, and whether it is right."""
    weights, lateness = [0.0] * len(rates), [0.0] * len(rates)
    chance, step = random.Random(0), 0
    for _ in range(_ROUNDS):
        chance.shuffle(prepared)
        for readings in prepared:
            step += 1
            scored = [(base + sum([weights[place] for place in own]), own, right) for base, own, right in readings]
            best, rival = (max(each[:2] for each in scored if each[2] == right) for right in (True, False))
            if best[0] - rival[0] < margin:
                for own, sign in ((best[1], 1), (rival[1], -1)):
                    for place in own:
                        change = sign * rates[place]
                        weights[place] += change
                        lateness[place] += change * step
    return [round(weight - late / step, 2) for weight, late in zip(weights, lateness, strict=True)]


def _cases(archive: StrPath, examples: Iterable[tuple[str, int, str] | str]) -> list[Case]:
    from orthoepy._engine import load_engine

    engine = load_engine(None, archive, None, None, False)
    job = engine.speaking(traces=True)
    found: list[Case] = []
    for example in examples:
        if isinstance(example, str):
            found += labelled_cases(engine.normalizing(traces=True), example)
            continue
        line, start, tags = example
        wanted = set(tags.split())
        for choice in next((item.choices for item in job.items(line, []) if item.start == start), ()):
            if len(set(verdicts := [wanted <= set(each.tags) for each in choice.candidates])) == 2:
                found.append(Case.of(choice, verdicts))
    return found
