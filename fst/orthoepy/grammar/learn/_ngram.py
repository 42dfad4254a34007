"""Estimate a pair n-gram model: modified Kneser-Ney smoothing, pruned to a size."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ._model import STEPS_PER_NAT, Model
from ._pairs import Alignment, Array
from ._tokens import Corpus, tokenised

_PRUNING_ROUNDS = 4


@dataclass
class _Level:
    """The n-grams of one length. `parent` and `suffix` point into the level below."""

    parent: Array
    suffix: Array
    token: Array
    count: Array
    kept: Array


@dataclass
class _Estimate:
    probability: Array
    backoff: Array
    """For each node of the level below, the share that it leaves to shorter histories."""
    gain: Array
    """The log likelihood that the training words would lose without each n-gram."""


def train(
    alignments: Iterable[Alignment],
    *,
    order: int = 7,
    max_ngrams: int | None = None,
    once: str | None = None,
) -> Model:
    """Learn a model that predicts each pair from the `order - 1` before it.

    `max_ngrams` keeps only the most useful n-grams, though never fewer than the unigrams. With
    `once`, every path of the transducer writes that mark exactly once, and the model knows
    whether it has been written; alignments with none or several are passed over.
    """
    if order < 1:
        raise ValueError(f"order must be at least 1, not {order}")
    corpus = tokenised(alignments, once)
    levels = _count(corpus, order)
    discounts = [_discounts(counts) for counts in _adjusted_counts(levels)]
    size = sum(len(level.token) for level in levels)
    if max_ngrams is not None and size > max_ngrams:
        # In steps, because an n-gram gains in worth when the longer ones above it go.
        for budget in np.geomspace(size, max(max_ngrams, 1), _PRUNING_ROUNDS + 1)[1:]:
            _prune(levels, _estimate(levels, discounts), round(budget))
    return _model(corpus, levels, _estimate(levels, discounts))


def _count(corpus: Corpus, order: int) -> list[_Level]:
    size = len(corpus.tokens)
    phase, next_phase = np.array([token[2:] for token in corpus.tokens]).T
    token = np.argsort(phase, kind="stable")
    count = np.bincount(corpus.ids, minlength=size)[token]
    levels = [_Level(phase[token], next_phase[token], token, count, np.ones(size, bool))]
    ending_at = np.argsort(token)[corpus.ids]
    for length in range(2, order + 1):
        ends = np.flatnonzero(corpus.place >= length - 1)
        if not len(ends):
            break
        keys, ngram, count = np.unique(
            ending_at[ends - 1] * size + corpus.ids[ends], return_inverse=True, return_counts=True
        )
        suffix = np.empty_like(keys)
        suffix[ngram] = ending_at[ends]
        ending_at[ends] = ngram
        levels.append(_Level(keys // size, suffix, keys % size, count, np.ones(len(keys), bool)))
    return levels


def _adjusted_counts(levels: list[_Level]) -> list[Array]:
    """Count once all the occurrences that one longer n-gram explains, unless it was pruned."""
    counts = [level.count.copy() for level in levels]
    for below, level in zip(counts, levels[1:], strict=False):
        explained = (level.count - 1) * level.kept
        below -= np.bincount(level.suffix, explained, len(below)).astype(np.int64)
    counts[0][levels[0].token == 0] = 0
    return counts


def _discounts(counts: Array) -> Array:
    """What to take from counts of 0, 1, 2 and more, by Chen and Goodman's estimate."""
    seen = np.bincount(np.minimum(counts, 5), minlength=6)[1:5] + 1.0
    times = np.arange(1, 4)
    discounts = times - (times + 1) * seen[0] / (seen[0] + 2 * seen[1]) * seen[1:] / seen[:-1]
    return np.concatenate([[0], np.clip(discounts, 0.3 * times, 0.95 * times)])


def _estimate(levels: list[_Level], discounts: list[Array]) -> list[_Estimate]:
    estimates: list[_Estimate] = []
    for level, counts, discount in zip(levels, _adjusted_counts(levels), discounts, strict=True):
        if estimates:
            histories = len(estimates[-1].probability)
            shorter = estimates[-1].probability[level.suffix]
        else:
            histories = int(level.parent.max()) + 1
            shorter = 1 / np.bincount(level.parent)[level.parent]
        own = (counts - discount[np.minimum(counts, 3)]) * level.kept
        total = np.maximum(np.bincount(level.parent, counts, histories), 1)
        backoff = 1 - np.bincount(level.parent, own, histories) / total
        own /= total[level.parent]
        probability = own + backoff[level.parent] * shorter
        without = (backoff[level.parent] + own) * shorter
        estimates.append(_Estimate(probability, backoff, counts * np.log(probability / without)))
    return estimates


def _prune(levels: list[_Level], estimates: list[_Estimate], budget: int) -> None:
    worth = [np.where(level.kept, estimate.gain, -np.inf) for level, estimate in zip(levels, estimates, strict=True)]
    # An n-gram needs its prefix and its suffix, so they are worth at least as much.
    for length in range(len(levels) - 1, 0, -1):
        np.maximum.at(worth[length - 1], levels[length].parent, worth[length])
        np.maximum.at(worth[length - 1], levels[length].suffix, worth[length])
    worth[0][:] = np.inf
    best_dropped = -np.partition(-np.concatenate(worth), budget)[budget]
    for level, value in zip(levels[1:], worth[1:], strict=True):
        level.kept = value > best_dropped


def _model(corpus: Corpus, levels: list[_Level], estimates: list[_Estimate]) -> Model:
    children, token, probability, backoff = [], [], [], []
    kept_below = np.ones(len(estimates[0].backoff), bool)
    for level, estimate in zip(levels, estimates, strict=True):
        extensions = np.bincount(level.parent[level.kept], minlength=len(kept_below))
        children.append(extensions[kept_below])
        backoff.append(estimate.backoff[extensions > 0])
        token.append(level.token[level.kept])
        probability.append(estimate.probability[level.kept])
        kept_below = level.kept
    children.append(np.zeros(kept_below.sum(), np.int64))
    arrays = np.concatenate(children), np.concatenate(token), _steps(probability), _steps(backoff)
    return Model(corpus.tokens, *arrays)


def _steps(probabilities: list[Array]) -> Array:
    steps: Array = np.round(-np.log(np.concatenate(probabilities)) * STEPS_PER_NAT)
    return steps.astype(np.int64)
