"""What a language gives the shared shapes."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import pynini

from orthoepy.grammar import insert, one_of

from ..tables import Tables

COMMON = Tables(Path(__file__).parents[1] / "data")
LATIN = "abcdefghijklmnopqrstuvwxyz"
_ACCENTED = "àáâãäåçèéêëìíîïñòóôõöùúûü"


class Agreement(NamedTuple):
    """A way for an amount to agree with its unit. Cues choose it by its `tags`.

    `forms` names the numeral form for each gender. `many` is the unit's name after other amounts than 1: `many`,
    `one` or `dative`. For the offers in `only_for_one`, it differs from the first agreement only at 1 and a half.
    """

    tags: str
    forms: Mapping[str, str]
    many: str = "many"
    cost: float = 0
    only_for_one: Collection[str] = ()


@dataclass(frozen=True, kw_only=True)
class Wording:
    """docs/text.md describes the tables in `data` and the forms that `numerals` must have."""

    data: Tables
    derived: Tables
    letters: str
    vowels: str
    # Each form reads bare digits and writes words. One that declines is read as `cardinal`.
    numerals: Mapping[str, pynini.Fst]
    decimal_mark: str
    thousands_marks: str
    # The form for what may follow the digits of a numeral, as in 21st, 1º or 80er.
    suffixes: Mapping[str, str]
    agreements: Sequence[Agreement]
    # The gender of a unit or currency for which no table has one, from its name.
    gender: Callable[[str], str] = lambda _: ""
    # Further forms of a bare count, an ordinal, a day and a ruler's number, by the tags that cues know them by.
    counts: Mapping[str, str] = field(default_factory=dict)
    ordinals: Mapping[str, str] = field(default_factory=lambda: {"": "ordinal"})
    days: Mapping[str, str] = field(default_factory=lambda: {"": "day"})
    regnals: Mapping[str, str] = field(default_factory=lambda: {"": "regnal"})
    # What makes a numeral an ordinal of any form, as the stop does in German.
    ordinal_mark: str = ""
    month_first: bool = False
    # Words that keep their one sound in mixed case: iPhone, YouTube.
    whole_words: Collection[str] = ()
    # Further lower-case letters that words of other languages may hold.
    foreign_letters: str = ""

    def word(self, name: str) -> str:
        """A row of text_words.tsv; an empty string where the language has none."""
        return self._words.get(name, "")

    def words(self, name: str) -> list[str]:
        """A row that is a list, parted by |."""
        return self.word(name).split("|") if self.word(name) else []

    def say(self, name: str) -> pynini.Fst:
        return insert(f" {self.word(name)} ")

    @cached_property
    def alphabet(self) -> str:
        """The lower-case letters that a word of a text may hold."""
        return "".join(sorted({*filter(str.isalpha, self.letters), *LATIN, *_ACCENTED, *self.foreign_letters}))

    @cached_property
    def lower(self) -> pynini.Fst:
        return one_of(self.alphabet)

    @cached_property
    def upper(self) -> pynini.Fst:
        return one_of(self.capitals.values())

    @cached_property
    def capitals(self) -> dict[str, str]:
        return {letter: letter.upper() for letter in self.alphabet if letter.upper().lower() == letter}

    @cached_property
    def _words(self) -> dict[str, str]:
        return {name: "".join(value) for name, *value in self.data.rows("text_words")}
