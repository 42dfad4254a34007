"""What a grammar declares about its language."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, NamedTuple

from orthoepy.grammar._offers import Cue, Offers
from orthoepy.grammar._phones import Phones
from orthoepy.grammar._steps import Cascade, Step


@dataclass(frozen=True, eq=False)
class Notation:
    """A way to write pronunciations: `step` reads one word's IPA.

    In running text, `weak` reads a word and its symbols as `word|symbols`, and writes others or declines; `linking`
    then reads each phrase. The other fields describe what it writes, so that users can choose separators and drop
    stress. `regrouped` are the symbols that phonemizer parts otherwise, with a space wherever it does.
    """

    step: Step | Cascade
    _: KW_ONLY
    vowels: Sequence[str] = ()
    consonants: Sequence[str] = ()
    syllable_mark: str = ""
    stress_marks: str = ""
    between_phones: str = ""
    regrouped: Sequence[str] = ()
    weak: Step | None = None
    linking: Step | None = None


class Vocabulary(NamedTuple):
    """The words of `lexicon --builtin`, in lower case. A longer numeral is a row of the `numerals`."""

    everyday: Collection[str] = ()
    others: Collection[str] = ()
    numerals: Collection[str] = ()


@dataclass(frozen=True, eq=False, kw_only=True)
class Grammar:
    """A language: the value of `GRAMMAR` in a folder's grammar.py. docs/writing-a-grammar.md describes the fields."""

    code: str
    name: str
    letters: str
    tasks: Mapping[str, Step | Cascade | Offers]
    tag: str = ""
    regions: Sequence[str] = ()
    encoding: str = "cp1252"
    joiners: str = "'"
    elisions: Sequence[str] = ()
    folds: Mapping[str, str] = field(default_factory=dict)
    dialects: Sequence[str] = ()
    phones: Phones | None = None
    notations: Mapping[str, Notation] = field(default_factory=dict)
    cues: Sequence[Cue] = ()
    classes: Mapping[str, str] = field(default_factory=dict)
    readability: Mapping[str, tuple[float, float, float]] = field(default_factory=dict)
    vocabulary: Vocabulary = field(default_factory=Vocabulary)
    capital_nouns: bool = False
    compounds: Mapping[str, Any] = field(default_factory=dict)
