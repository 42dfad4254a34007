"""The form in which derived/ holds words: each letter with its written marks and its sound.

The t of "Nation" is ("t", "-|.ˈts") and its o is ("o", "-´|oː"). One table thus gives both na-ti-ˈon and
na.ˈtsi̯oːn. Written stress is ´ or `, so that a word holds ˈ just once.

In the parts of words, the first break is + if the part must follow the stress, and = if it is an unstressed prefix.
"""

import zlib
from collections.abc import Callable, Sequence
from functools import cache

import pynini

from orthoepy.grammar import one_of

from .letters import LETTERS
from .phones import CONSONANTS, VOWELS

Letter = tuple[str, str]
Word = tuple[Letter, ...]
View = Callable[[str, str], str]

SEGMENT = one_of("".join([*VOWELS, *CONSONANTS, LETTERS, "'"]))
_STORED, _SHOWN = str.maketrans("ˈˌ", "´`"), str.maketrans("´`", "ˈˌ")


@cache
def marked(letter: str, marks: str, sound: str) -> Letter:
    return letter, f"{marks.translate(_STORED)}|{sound}"


def written(letter: str, output: str) -> str:
    return output.partition("|")[0].translate(_SHOWN) + letter


def spoken(letter: str, output: str) -> str:
    return output.partition("|")[2]


@cache
def _seen(letter: Letter, view: View) -> Letter:
    return letter[0], view(*letter)


def seen(word: Sequence[Letter], view: View) -> list[Letter]:
    """Each letter with what the view writes for it."""
    return [_seen(letter, view) for letter in word]


def show(word: Sequence[Letter], view: View) -> str:
    return "".join([_seen(letter, view)[1] for letter in word])


def word_initial(word: Sequence[Letter]) -> list[Letter]:
    """The word without the break and the glottal stop before its first syllable."""
    (letter, output), *rest = word
    return [(letter, output.removeprefix("-").replace("|.", "|").replace("ʔ", "")), *rest]


def spelling(word: Sequence[Letter]) -> str:
    return "".join([letter for letter, _ in word])


def then(fst: pynini.Fst, rule: pynini.Fst) -> pynini.Fst:
    return pynini.compose(fst, rule.optimize().arcsort("ilabel"))


def jittered(word: Word, cost: float) -> float:
    """A small addition keeps parses from tying. It depends only on the start, so that words still share their ends."""
    return cost + zlib.crc32(repr((word[:3], cost)).encode()) % 128 / 1024
