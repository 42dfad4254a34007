"""Readings: words whose letters are paired with their sounds, such as b:B o:AA1 x:"K S" e:"+ IH0" s:Z.

Sounds are ARPAbet names, except that r is always a sound of its own: ER0 is "AH0 R" and ER1 is "ER1 R".
A seam stands before the sounds of a morpheme's first letter.
"""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from functools import cache
from math import log

import pynini

from orthoepy.grammar.learn import Lexicon

from .phones import VOWELS

# Both part written syllables. Speech runs across the first (read+ing), and not across the second (night=rate).
SUFFIX_SEAM, WORD_SEAM = "+", "="
SEAMS = (SUFFIX_SEAM, WORD_SEAM)
# Sounds that depend on the sound before: the s of "cats", the d of "walked" and the schwa of "Tom'll".
ENDING_S, ENDING_D, LINKING_SCHWA = "Z*", "D*", "AH*"

Pair = tuple[str, str]
Reading = tuple[Pair, ...]
# What a transducer writes for a letter and its sounds.
View = Callable[[str, str], str]

_UNSEEN_PAIR = 12.0
_MOST_SOUNDS = 3
_VARIANT_COST = 0.5


def split_r(arpabet: str) -> list[str]:
    for vowel, parted in (("ER0", "AH0 R"), ("ER1", "ER1 R"), ("ER2", "ER2 R"), ("R R", "R")):
        arpabet = arpabet.replace(vowel, parted)
    return arpabet.split()


def spelling(reading: Reading) -> str:
    return "".join([letter for letter, _ in reading])


def sounds(reading: Reading) -> list[str]:
    return [sound for _, group in reading for sound in group.split() if sound not in SEAMS]


def vowels(reading: Reading) -> list[str]:
    return [sound for sound in sounds(reading) if sound in VOWELS]


def as_text(reading: Reading) -> str:
    """For regular expressions to work on: "c:K,a:AE1,t:T,"."""
    return "".join([f"{letter}:{group}," for letter, group in reading])


def from_text(text: str) -> Reading:
    return tuple([(pair[0], pair[2:].strip()) for pair in text.split(",")[:-1]])


def demoted(reading: Reading) -> Reading:
    """With secondary stress for primary."""
    return tuple([(letter, group.replace("1", "2")) for letter, group in reading])


def after_seam(seam: str, reading: Reading) -> Reading:
    (letter, group), *rest = reading
    return ((letter, f"{seam} {group.lstrip('+= ')}".strip()), *rest)


def without_seams(reading: Reading) -> Reading:
    return tuple([(letter, group.lstrip("+= ")) for letter, group in reading])


def ranked(words: Collection[Sequence[Reading]]) -> Lexicon:
    """A lexicon in which each variant of a word costs more than the one before."""
    return Lexicon.from_alignments(
        [reading for variants in words for reading in variants],
        [rank * _VARIANT_COST for variants in words for rank in range(len(variants))],
    )


def viewed(lexicon: Lexicon, view: View) -> pynini.Fst:
    return replace(lexicon, pairs=[(letter, view(letter, group)) for letter, group in lexicon.pairs]).fst()


class Aligner:
    """Makes readings of the tables' entries, pairing letters and sounds as known readings most often do."""

    def __init__(self, known: Iterable[Reading]) -> None:
        counts = Counter(pair for reading in known for pair in reading)
        self._costs = {pair: log(counts.total() / count) for pair, count in counts.items()}
        self.commonest = [pair for pair, _ in counts.most_common()]
        self._rarest = log(counts.total())

    def __call__(self, word: str, arpabet: str) -> Reading:
        """`word` may hold seams."""
        wanted = split_r(arpabet)
        letters = [(letter, word[place - 1]) for place, letter in enumerate(word) if letter not in SEAMS]
        most = max(_MOST_SOUNDS, -(-len(wanted) // len(letters)))

        @cache
        def best(place: int, used: int) -> tuple[float, Reading]:
            if place == len(letters):
                return (0.0 if used == len(wanted) else float("inf")), ()
            letter, before = letters[place]
            ways = []
            for end in range(used, min(used + most, len(wanted)) + 1):
                pair = (letter, " ".join(wanted[used:end]))
                cost, rest = best(place + 1, end)
                cost += self._costs.get(pair, self._rarest + _UNSEEN_PAIR * (end - used))
                ways.append((cost, (*(after_seam(before, (pair,)) if before in SEAMS else (pair,)), *rest)))
            return min(ways)

        return best(0, 0)[1]
