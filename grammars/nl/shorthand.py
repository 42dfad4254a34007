"""The lexicon writes a letter and its marks as one byte where it can, since each further byte takes a state."""

from functools import cache
from string import ascii_uppercase, digits

from orthoepy.grammar import Transducer, mapping, one_of

from .letters import SYMBOLS
from .lexicon import cells

_COMMON = [
    *(stress + vowel for stress in "ˈˌ" for vowel in "aeiou"),
    "ə",
    *(f"+{letter}" for letter in "bcdghklmprstvwz"),
    *(f"={letter}" for letter in "bdhjlstv"),
    *(f"+{stress}{vowel}" for stress in "ˈˌ" for vowel in "aeio"),
]
_SPARE = [sign for sign in ascii_uppercase + digits + "!#$%&*,./;?@_|~" if sign not in SYMBOLS]
_SIGNS = dict(zip(_COMMON, _SPARE, strict=False))


@cache
def _shortened(cell: tuple[str, str]) -> tuple[str, str]:
    letters, marked = cell
    return letters, _SIGNS.get(marked, marked)


def in_shorthand(marked: str) -> list[tuple[str, str]]:
    """Each letter, or respelt run of letters, with what the lexicon writes for it."""
    return list(map(_shortened, cells(marked)))


# Without a name, `explain` shows this step as part of the look-up.
SPELT_OUT = Transducer(
    "", (mapping((sign, marked) for marked, sign in _SIGNS.items()) | one_of(SYMBOLS)).star.optimize()
)
