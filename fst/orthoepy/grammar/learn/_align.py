"""Align each letter of a word with the symbols that it stands for."""

from collections.abc import Iterable, Sequence
from itertools import islice

import numpy as np

from ._aligner import share_out
from ._pairs import Array, Numbered, Pair, numbered, places_within

_SAMPLE = 60_000
_ROUNDS = 15


def align(
    pairs: Iterable[tuple[Sequence[str], Sequence[str]]],
    *,
    max_symbols: int = 2,
    joiner: str = "",
    spread: bool = False,
) -> list[list[Pair]]:
    """Return one alignment for each `(word, symbols)`, in the same order.

    A word is a string or a sequence of letters. Each letter takes from none to `max_symbols`
    symbols, which `joiner` joins into its output. A word with too many symbols for that (an
    abbreviation, mostly) gets an empty alignment, which `train` and `Lexicon` pass over; with
    `spread` its symbols are shared out evenly instead, which suits a lexicon.
    """
    if max_symbols < 1:
        raise ValueError(f"max_symbols must be at least 1, not {max_symbols}")
    entries = list(pairs)
    letters = numbered([word for word, _ in entries])
    symbols = numbered([output for _, output in entries])
    fits = symbols.lengths <= letters.lengths * max_symbols
    taken = _even_shares(letters.lengths, symbols.lengths)
    _learn_shares(letters, symbols, np.flatnonzero(fits), max_symbols, taken)

    shares = iter(taken.tolist())
    interned: dict[Pair, Pair] = {}
    alignments = []
    for (word, output), usable in zip(entries, (fits | spread).tolist(), strict=True):
        rest = iter(output)
        aligned = [(letter, joiner.join(islice(rest, next(shares)))) for letter in word]
        alignments.append(list(map(interned.setdefault, aligned, aligned)) if usable else [])
    return alignments


def _even_shares(letter_counts: Array, symbol_counts: Array) -> Array:
    place = places_within(letter_counts)
    letters = np.repeat(letter_counts, letter_counts)
    symbols = np.repeat(symbol_counts, letter_counts)
    shares: Array = (place + 1) * symbols // letters - place * symbols // letters
    return shares.astype(np.int32)


def _learn_shares(letters: Numbered[str], symbols: Numbered[str], words: Array, max_symbols: int, taken: Array) -> None:
    words = words[symbols.lengths[words] > 0]
    if not len(words):
        return
    size = min(len(words), _SAMPLE)
    sample = words[np.arange(size) * len(words) // size]
    arrays = (letters.ids, letters.bounds, symbols.ids, symbols.bounds)
    share_out(*arrays, sample, words, max_symbols, _ROUNDS, taken)
