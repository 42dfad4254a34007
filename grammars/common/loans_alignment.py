"""Shares out each word's output among its letters, by Viterbi training.

`orthoepy.grammar.learn.align` is more exact, but needs a compiled extension, which a build may not have yet.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

_Array = NDArray[Any]
# The most characters that a letter takes, unless its word has too few letters for that.
_WIDEST = 5
_ROUNDS, _SAMPLE = 6, 5000
# A pair of a letter and an output is known by its hash.
_BUCKETS, _MULTIPLIER = 1 << 20, np.uint32(2654435761)
# In the first round, what a letter pays for each character by which it strays from an even share.
_STRAYING = 0.5
_UNSEEN = 0.01


def aligned_by_letter(sounds: Mapping[str, str]) -> Iterator[list[tuple[str, str]]]:
    """The pairs of each word, in the order of the table."""
    entries = list(sounds.items())
    sample = list(_batches(sorted(entries)[:: len(entries) // _SAMPLE + 1]))
    counts: _Array = np.zeros(_BUCKETS)
    for _, pairs in sample:
        letters, ends, widths = np.indices(pairs.shape[:3])
        even = (letters + 1) * (pairs.shape[1] - 1) / pairs.shape[0]
        likelihood = np.exp(-_STRAYING * abs(ends - even) - abs(widths - 1)) * (widths <= ends)
        np.add.at(counts, pairs.ravel(), np.repeat(likelihood.ravel(), pairs.shape[3]))
    for _ in range(_ROUNDS):
        costs = _costs(counts)
        counts = np.zeros(_BUCKETS)
        for _, pairs in sample:
            np.add.at(counts, _best(pairs, costs)[1], 1)
    costs = _costs(counts)
    cuts: dict[str, list[int]] = {}
    for words, pairs in _batches(entries):
        cuts.update(zip(words, _best(pairs, costs)[0].tolist(), strict=True))
    for word, output in entries:
        cut = cuts[word]
        yield [(letter, output[cut[place] : cut[place + 1]]) for place, letter in enumerate(word)]


def _costs(counts: _Array) -> _Array:
    costs: _Array = -np.log(counts + _UNSEEN).astype(np.float32)
    return costs


def _batches(entries: list[tuple[str, str]]) -> Iterator[tuple[tuple[str, ...], _Array]]:
    """Words of the same lengths, with the hash of each pair: by letter, end in the output, width and word."""
    groups = defaultdict(list)
    for word, output in entries:
        groups[len(word), len(output)].append((word, output))
    for (letters, length), group in groups.items():
        words, outputs = zip(*group, strict=True)
        widest = min(length, max(_WIDEST, -(-length // letters)))
        chunks, characters = np.zeros((length + 1, widest + 1, len(group)), np.uint32), _codes(outputs)
        for width in range(1, widest + 1):
            chunks[1:, width] = (chunks[:-1, width - 1] + characters) * _MULTIPLIER
        yield words, ((chunks * _MULTIPLIER + _codes(words)[:, None, None]) * _MULTIPLIER >> 12) % _BUCKETS


def _codes(texts: tuple[str, ...]) -> _Array:
    return np.frombuffer("".join(texts).encode("utf-32-le"), np.uint32).reshape(len(texts), len(texts[0])).T


def _best(pairs: _Array, costs: _Array) -> tuple[_Array, _Array]:
    """Where each word's output is cut, and the pairs that result."""
    letters, ends, widths, words = pairs.shape
    reached, taken = np.full((ends, words), np.inf, np.float32), []
    reached[0] = 0
    for letter in pairs:
        ways = np.full((widths, ends, words), np.inf, np.float32)
        for width in range(widths):
            ways[width, width:] = reached[: ends - width] + costs[letter[width:, width]]
        reached = ways.min(axis=0)
        taken.append(ways.argmin(axis=0))
    cuts, each, used = np.full((letters + 1, words), ends - 1), np.arange(words), []
    for place in reversed(range(letters)):
        chosen = taken[place][cuts[place + 1], each]
        used.append(pairs[place, cuts[place + 1], chosen, each])
        cuts[place] = cuts[place + 1] - chosen
    return cuts.T, np.concatenate(used)
