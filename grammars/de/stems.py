"""Stems in which TeX's patterns or English spelling find a break that German lacks: E-ner-gie, not En-er-gie."""

import re
from functools import cache

from orthoepy.grammar.learn import Lexicon

from .letters import DATA
from .marks import Letter, spelling

_BREAK = re.compile("-[ˈˌ´`]?")


@cache
def _breaks() -> dict[str, list[int]]:
    """Each stem, with the letters that start its later syllables."""
    return {
        stem.replace("-", ""): [found.start() - count for count, found in enumerate(re.finditer("-", stem))]
        for (stem,) in DATA.rows("stem_syllables")
    }


def _move_breaks(word: list[Letter], start: int, stem: str) -> None:
    """Each break takes its stress along. Letters that make another number of syllables are not this stem."""
    old = {place: found[0] for place in range(start + 1, start + len(stem)) if (found := _BREAK.match(word[place][1]))}
    if len(old) != len(_breaks()[stem]):
        return
    new = {start + place: mark for place, mark in zip(_breaks()[stem], old.values(), strict=True)}
    for place in old | new:
        letter, output = word[place]
        word[place] = letter, new.get(place, "") + output.removeprefix(old.get(place, ""))


def parted_as_spoken(lexicon: Lexicon) -> Lexicon:
    """The lexicon with the table's written breaks in every word that holds one of its stems."""
    stems = re.compile("|".join(_breaks()))
    words, costs = [], []
    for letters, cost in lexicon:
        word = list(letters)
        for found in stems.finditer(spelling(word)):
            _move_breaks(word, found.start(), found[0])
        words.append(word)
        costs.append(cost)
    return Lexicon.from_alignments(words, costs)
