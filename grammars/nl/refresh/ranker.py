"""The linear models that guess what no source gives. Refresh only reads their weights, so it always guesses alike."""

import random
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from ..letters import DERIVED

Features = Sequence[str]
# The features of each candidate, and which candidate is right.
Lesson = tuple[Sequence[Features], int]

_ROUNDS = 8
_MARGIN = 60
# Weights are stored as multiples of this, which drops the many that are next to nothing.
_UNIT = 2
# A rarer feature would only repeat a word of the training data.
_FEWEST_LESSONS = 3


class Ranker:
    """Picks one of several candidates by the weights of their features."""

    def __init__(self, weights: Mapping[str, int]) -> None:
        self.weights = weights

    def __call__(self, candidates: Sequence[Features]) -> int:
        weight = self.weights.get
        scores = [sum([weight(feature, 0) for feature in features]) for features in candidates]
        return scores.index(max(scores))


def trained(lessons: Iterable[Lesson]) -> Ranker:
    """An averaged perceptron (Collins 2002), in which the right candidate must win by a margin."""
    numbers: dict[str, int] = {}
    examples = [
        ([[numbers.setdefault(feature, len(numbers)) for feature in features] for features in candidates], right)
        for candidates, right in lessons
    ]
    seen = Counter(feature for candidates, _ in examples for feature in set().union(*candidates))
    for candidates, _ in examples:
        candidates[:] = [[each for each in features if seen[each] >= _FEWEST_LESSONS] for features in candidates]
    weights, lateness = [0] * len(numbers), [0] * len(numbers)
    chance, step = random.Random(0), 0
    for _ in range(_ROUNDS):
        chance.shuffle(examples)
        for candidates, right in examples:
            step += 1
            scores = [sum(map(weights.__getitem__, features)) for features in candidates]
            scores[right] -= _MARGIN
            if (picked := scores.index(max(scores))) != right:
                for sign, features in ((1, candidates[right]), (-1, candidates[picked])):
                    for feature in features:
                        weights[feature] += sign
                        lateness[feature] += sign * step
    means = {feature: round((weights[at] - lateness[at] / step) / _UNIT) for feature, at in numbers.items()}
    return Ranker({feature: weight for feature, weight in means.items() if weight})


def stored() -> dict[str, Ranker]:
    weights: dict[str, dict[str, int]] = {}
    for model, feature, weight in DERIVED.rows("weights"):
        weights.setdefault(model, {})[feature] = int(weight)
    return {model: Ranker(each) for model, each in weights.items()}


def store(rankers: Mapping[str, Ranker]) -> None:
    rows = sorted((model, *row) for model, ranker in rankers.items() for row in ranker.weights.items())
    DERIVED.write("weights", "A model, a feature and its weight, as --train learned them.", rows, packed=True)
