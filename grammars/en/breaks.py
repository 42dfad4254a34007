"""Gives the words of data/breaks.tsv their written syllables, as seams that leave speech alone."""

from collections.abc import Iterator, Mapping
from itertools import accumulate

from .letters import DATA, VOWEL_LETTERS
from .readings import SEAMS, SUFFIX_SEAM, Reading, after_seam

_ENDINGS = ("", "s", "es", "d", "ed", "ing", "ly", "ness")


def _parted(reading: Reading, syllables: list[str]) -> Reading:
    *breaks, end = accumulate(map(len, syllables))
    pairs = list(reading)
    for place, (letter, group) in enumerate(reading[:end]):
        if place not in breaks:
            pairs[place] = (letter, group.lstrip("+= "))
        elif not group.startswith(SEAMS):
            # The silent e of there-after may have been paired with the next vowel.
            if not group and letter in VOWEL_LETTERS and reading[place - 1][0] == "e":
                pairs[place - 1], pairs[place] = ("e", ""), (letter, reading[place - 1][1])
            (pairs[place],) = after_seam(SUFFIX_SEAM, (pairs[place],))
    return tuple(pairs)


def reparted(variants: Mapping[str, list[Reading]]) -> Iterator[tuple[str, list[Reading]]]:
    """The table's words and their listed forms, with seams at its breaks and no others."""
    for _, words in DATA.rows("breaks"):
        for syllables in (word.split("-") for word in words.split()):
            for form in ("".join(syllables) + ending for ending in _ENDINGS):
                if form in variants:
                    yield form, [_parted(reading, syllables) for reading in variants[form]]
