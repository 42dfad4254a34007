"""Tell vowels from consonants in any script, by the way they alternate."""

from collections.abc import Sequence

import numpy as np

from ._pairs import numbered, places_within

# The eigenvectors take cubic time, and a script with more symbols than this is no alphabet.
_COMMONEST = 400


def vowels_of(words: Sequence[Sequence[str]]) -> frozenset[str]:
    """Cuts the symbols into the two sets that most often stand side by side; the smaller is the vowels."""
    symbols = numbered(words)
    counts = np.bincount(symbols.ids)
    common = np.argsort(-counts, kind="stable")[:_COMMONEST]
    rank = np.full(len(counts), len(common))
    rank[common] = np.arange(len(common))
    later = np.flatnonzero(places_within(symbols.lengths))
    neighbours = np.zeros((len(common) + 1, len(common) + 1))
    np.add.at(neighbours, (rank[symbols.ids[later - 1]], rank[symbols.ids[later]]), 1)
    neighbours = (neighbours + neighbours.T)[:-1, :-1]
    np.fill_diagonal(neighbours, 0)

    degree = neighbours.sum(axis=1) + 1
    _, vectors = np.linalg.eigh(neighbours / np.sqrt(np.outer(degree, degree)))
    sides = common[vectors[:, 0] > 1e-9], common[vectors[:, 0] < -1e-9]
    # Rare symbols fall on either side, so a side's size is how many symbols it mostly uses.
    smaller = min(sides, key=lambda side: (counts[side].sum() ** 2 / (counts[side] ** 2).sum(initial=1), list(side)))
    return frozenset(symbols.inventory[symbol] for symbol in smaller)
