"""TeX's American patterns, as a second opinion on where a written syllable ends."""

import re
from collections.abc import Iterable
from functools import cache

import pyphen

from ...common.loans import adapted
from ..readings import SEAMS, SUFFIX_SEAM, Reading, after_seam, spelling, vowels
from ..syllables import SYLLABLES, marked_view

_PATTERNS = pyphen.Pyphen(lang="en_US", left=2, right=3)
# Where sound decides against the patterns, in a marked word with their break as "|".
_UNSOUND = re.compile(
    r"""[34][AEIOUY]?\|(?![rR])  # it leaves a short vowel open
      | [aeiou]1[^aeiouAEIOUYWr]\|[aeiouy]  # it closes a long one
      | \|[H~] | D\|g | d\|G | GH\|t | o0\|n  # it parts a digraph, or -tion
      | \|[ln]i$  # it puts a consonant before the glide i""",
    re.VERBOSE,
)


def rival_break(reading: Reading, place: int) -> int | None:
    """The patterns' break, if they part the same two vowels as `place` does, but elsewhere."""
    breaks: list[int] = _PATTERNS.positions(spelling(reading))
    if place in breaks:
        return None
    for rival in breaks:
        between = reading[min(place, rival) : max(place, rival)]
        if not vowels(between) and not re.search("[aeiou]", spelling(between)):
            return int(rival)
    return None


def with_customary_breaks(readings: Iterable[Reading]) -> dict[Reading, Reading]:
    """Each reading, with a silent seam wherever the patterns know better than the rules: nor-thern, north-ern."""
    view = cache(marked_view)
    marked = {reading: "".join([view(*pair) for pair in reading]) for reading in readings}
    parted = adapted(SYLLABLES, {text: text for text in marked.values()})
    return {reading: _mended(reading, parted[text]) for reading, text in marked.items()}


def _mended(reading: Reading, parted: str) -> Reading:
    letters = re.findall(r"-?[^-\d!][\d!]?", parted)
    unparted = [letter.lstrip("-") for letter in letters]
    pairs = list(reading)
    for place, letter in enumerate(letters):
        is_by_rule = letter.startswith("-") and not reading[place][1].startswith(SEAMS)
        if is_by_rule and (rival := rival_break(reading, place)):
            near = "".join(unparted[max(0, rival - 2) : rival]) + "|" + "".join(unparted[rival : rival + 2])
            if not _UNSOUND.search(near) and not reading[rival][1].startswith(SEAMS):
                pairs[rival : rival + 1] = after_seam(SUFFIX_SEAM, reading[rival : rival + 1])
    return tuple(pairs)
