"""The n-gram models that choose among a word's likeliest readings, each from its own view of them.

A view leaves detail out, so that its model learns what holds across words that share no n-gram of pairs.
"""

from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple

from ._pairs import Alignment, Pair
from ._vowels import vowels_of

# The weights were fitted together, for the likelihood of right readings in Bulgarian, Dutch and English.
PROPOSER_WEIGHT = 0.19
# Models of phones alone favour short readings; this makes up for it.
PHONE_REWARD = 0.42

EDGE: Pair = ("", "")


class Rescorer(NamedTuple):
    """`view` gives the symbols for a pair, which is first the `EDGE`, and for the letter after it."""

    name: str
    view: Callable[[Pair, str], Sequence[Hashable]]
    order: int
    weight: float
    backward: bool = False
    looks_ahead: bool = False


def rescorers(alignments: Sequence[Alignment]) -> list[Rescorer]:
    """For alignments whose outputs are phones parted by spaces."""
    vowel_letters = vowels_of([[letter for letter, _ in word] for word in alignments])
    vowel_phones = vowels_of([" ".join(output for _, output in word).split() for word in alignments])

    def pairs(pair: Pair, _next: str) -> list[Hashable]:
        return [pair]

    def vowels(pair: Pair, _next: str) -> list[Hashable]:
        return [pair] if pair == EDGE or pair[0] in vowel_letters else []

    def vowels_in_frame(pair: Pair, _next: str) -> list[Hashable]:
        return [pair if pair == EDGE or pair[0] in vowel_letters else None]

    def consonants_in_frame(pair: Pair, _next: str) -> list[Hashable]:
        return [None if pair[0] in vowel_letters else pair]

    def vowel_sounds(pair: Pair, _next: str) -> list[Hashable]:
        return [EDGE] if pair == EDGE else [phone for phone in pair[1].split() if phone in vowel_phones]

    def vowel_sounds_in_frame(pair: Pair, _next: str) -> list[Hashable]:
        return [EDGE] if pair == EDGE else [phone if phone in vowel_phones else None for phone in pair[1].split()]

    def letter_then_sound(pair: Pair, _next: str) -> list[Hashable]:
        return [EDGE] if pair == EDGE else [pair[0], (pair[1],)]

    def next_letter_first(pair: Pair, following: str) -> list[Hashable]:
        return [following] if pair == EDGE else [following, pair]

    return [
        Rescorer("letter-then-sound", letter_then_sound, 9, 0.23, backward=True),
        Rescorer("vowels-in-frame", vowels_in_frame, 8, 0.16, backward=True),
        Rescorer("next-letter-first", next_letter_first, 4, 0.15, looks_ahead=True),
        Rescorer("consonants-in-frame", consonants_in_frame, 5, 0.14),
        Rescorer("vowels", vowels, 4, 0.11),
        Rescorer("vowel-sounds-in-frame", vowel_sounds_in_frame, 8, 0.1),
        Rescorer("vowel-sounds", vowel_sounds, 5, 0.07),
        Rescorer("bigrams", pairs, 2, 0.08),
    ]
