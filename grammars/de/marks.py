"""The form in which data/ holds words: each letter with its written marks and its sound.

The t of "Nation" is ("t", "-|.ˈts") and its o is ("o", "-´|oː"). One table thus gives both na-ti-ˈon and
na.ˈtsi̯oːn. Written stress is ´ or `, so that a word holds ˈ just once.
"""

from collections.abc import Callable, Sequence
from functools import cache

Letter = tuple[str, str]
Word = tuple[Letter, ...]
View = Callable[[str, str], str]

_STORED, _SHOWN = str.maketrans("ˈˌ", "´`"), str.maketrans("´`", "ˈˌ")


@cache
def marked(letter: str, marks: str, sound: str) -> Letter:
    return letter, f"{marks.translate(_STORED)}|{sound}"


def written(letter: str, output: str) -> str:
    return output.partition("|")[0].translate(_SHOWN) + letter


def spoken(letter: str, output: str) -> str:
    return output.partition("|")[2]


def show(word: Sequence[Letter], view: View) -> str:
    return "".join([view(letter, output) for letter, output in word])


def word_initial(word: Sequence[Letter]) -> list[Letter]:
    """The word without the break and the glottal stop before its first syllable."""
    (letter, output), *rest = word
    return [(letter, output.removeprefix("-").replace("|.", "|").replace("ʔ", "")), *rest]


def spelling(word: Word) -> str:
    return "".join([letter for letter, _ in word])
