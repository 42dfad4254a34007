"""Turn alignments into the stream of tokens that an n-gram model counts."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ._model import Token
from ._pairs import Alignment, Array, bounds_of, check_pairs, numbered, places_within


class Corpus(NamedTuple):
    """Words laid end to end, each between a start token and an end token."""

    tokens: list[Token]
    ids: Array
    place: Array
    """How far each token is from the start of its word."""


def tokenised(alignments: Iterable[Alignment], once: str | None) -> Corpus:
    """With `once`, a word is in phase 0 up to the output with that mark, and then in phase 1."""
    words = numbered([alignment for alignment in alignments if alignment])
    check_pairs(words.inventory)
    marks = np.array([output.count(once) if once else 0 for _, output in words.inventory], int)
    last_phase = 1 if once else 0
    seen = bounds_of(marks[words.ids])
    usable = np.diff(seen[words.bounds]) == last_phase
    if not usable.any():
        needed = f" with exactly one {once!r}" if once else ""
        raise ValueError(f"there is no alignment{needed} to learn from")
    kept = np.repeat(usable, words.lengths)
    phase = (seen[:-1] - np.repeat(seen[words.bounds[:-1]], words.lengths))[kept]

    # Each pair is allowed in every phase that it fits, so that no letter is a dead end.
    tokens = [Token("", "", 0, 0), Token("", "", last_phase, last_phase)]
    number = np.zeros((last_phase + 1, len(marks)), np.int64)
    for pair, (letter, output) in enumerate(words.inventory):
        for before in range(last_phase + 1 - marks[pair]):
            number[before, pair] = len(tokens)
            tokens.append(Token(letter, output, before, before + int(marks[pair])))

    lengths = words.lengths[usable] + 2
    place = places_within(lengths)
    ids = np.minimum(place, 1)
    ids[(place > 0) & (place < np.repeat(lengths, lengths) - 1)] = number[phase, words.ids[kept]]
    return Corpus(tokens, ids, place)
