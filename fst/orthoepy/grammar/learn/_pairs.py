"""Sequences of letters, symbols or pairs, held as flat arrays of numbers."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

Pair = tuple[str, str]
Alignment = Sequence[Pair]
Array = NDArray[Any]
Item = TypeVar("Item", str, Pair)


@dataclass(frozen=True)
class Numbered(Generic[Item]):
    """Sequences laid end to end, each item replaced by its place in the sorted `inventory`."""

    inventory: list[Item]
    ids: Array
    lengths: Array

    @property
    def bounds(self) -> Array:
        """Sequence `n` is `ids[bounds[n] : bounds[n + 1]]`."""
        return bounds_of(self.lengths)


def numbered(sequences: Sequence[Sequence[Item]]) -> Numbered[Item]:
    inventory = sorted(set(chain.from_iterable(sequences)))
    number = {item: place for place, item in enumerate(inventory)}
    ids = np.fromiter(map(number.__getitem__, chain.from_iterable(sequences)), np.int32)
    return Numbered(inventory, ids, np.fromiter(map(len, sequences), np.int64))


def bounds_of(lengths: Array) -> Array:
    return np.concatenate([[0], np.cumsum(lengths, dtype=np.int64)])


def places_within(lengths: Array) -> Array:
    """Count 0, 1, ... afresh through each of the runs that have these lengths."""
    bounds = bounds_of(lengths)
    places: Array = np.arange(bounds[-1]) - np.repeat(bounds[:-1], lengths)
    return places


def spanned(starts: Array, ends: Array) -> tuple[Array, Array]:
    """Each place in each of these spans, as the span's number and the place."""
    span = np.repeat(np.arange(len(starts)), ends - starts)
    return span, starts[span] + places_within(ends - starts)


def check_pairs(pairs: Iterable[Pair]) -> None:
    for letter, output in pairs:
        if not letter:
            raise ValueError(f"the output {output!r} is aligned with no letter")
        if "\0" in letter + output:
            raise ValueError(f"{(letter, output)!r} holds NUL, which is the epsilon label")


def scrambled(values: Array) -> Array:
    """A 64-bit hash of each value (the SplitMix64 finaliser)."""
    bits = values.astype(np.uint64) + np.uint64(0x9E3779B97F4A7C15)
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    mixed: Array = bits ^ (bits >> np.uint64(31))
    return mixed
