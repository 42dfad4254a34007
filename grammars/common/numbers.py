"""Parts for numeral transducers, in any language.

They write words with spaces wherever a space may be needed; `tidy` comes last and leaves one between words.
None adds a weight, and none gives two outputs for one input.
"""

from collections.abc import Sequence

import pynini
from pynini.lib import byte, pynutil

from orthoepy.grammar import delete, insert, mapping, one_of

DIGIT = one_of("0123456789")
NONZERO = one_of("123456789")
_GROUP = 3


def say(words: str) -> pynini.Fst:
    """Writes words, apart from their neighbours."""
    return insert(f" {words} ")


def numbered(words: str, start: int = 0, step: int = 1) -> pynini.Fst:
    """Reads start, start + step, ... as each of the words, in which "_" stands for a space."""
    return mapping((str(start + step * place), word.replace("_", " ")) for place, word in enumerate(words.split()))


def inputs(fst: pynini.Fst) -> pynini.Fst:
    """Accepts what `fst` reads."""
    return pynini.arcmap(pynini.project(fst, "input"), map_type="rmweight").rmepsilon().optimize()


def otherwise(first: pynini.Fst, *others: pynini.Fst) -> pynini.Fst:
    """The first of the transducers that reads the input."""
    for other in others:
        first = (first | (inputs(other) - inputs(first)) @ other).optimize()
    return first


def padded(number: pynini.Fst, width: int) -> pynini.Fst:
    """`number`, which reads no leading zeros, over exactly `width` digits: "007" as "7"."""
    return (DIGIT**width @ (delete("0").star + NONZERO + DIGIT.star) @ number).optimize()


def scale(count: pynini.Fst, *, one: str, many: str) -> pynini.Fst:
    """A digit group with its scale word: "1" is `one` ("a million"), any other is its `count` and `many`."""
    return otherwise(mapping({"1": one}), count + say(many))


def cardinals(groups: Sequence[pynini.Fst], later: Sequence[pynini.Fst] | None = None) -> pynini.Fst:
    """Numbers from 1 up, without leading zeros or separators.

    `groups` read 1 to 999 as units, thousands, millions and so on. `later` stand in for them after a higher
    group ("one thousand AND five"). Groups of zeros are silent.
    """
    short = pynini.closure(DIGIT, 1, _GROUP)
    # Built from the top down, so that all numbers share the states of their lower groups.
    whole = (short @ groups[-1]).optimize()
    for place in reversed(range(len(groups) - 1)):
        rest = delete("0" * _GROUP) | insert(" ") + padded((later or groups)[place], _GROUP)
        whole = (whole + rest | short @ groups[place]).optimize()
    return whole


def digit_by_digit(digit: pynini.Fst) -> pynini.Fst:
    """Any run of digits, each by its name; `digit` reads "0" to "9" and may read more."""
    return pynutil.join(DIGIT @ digit, insert(" ")).optimize()


def tidy(number: pynini.Fst) -> pynini.Fst:
    """`number` with one space between its words, and none around them."""
    word, spaces = pynini.difference(byte.BYTE, " ").plus, delete(" ").star
    return (number @ (spaces + pynutil.join(word, " " + spaces) + spaces).optimize()).optimize()
