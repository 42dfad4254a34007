"""Words and syllables as objects."""

from collections.abc import Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Syllable:
    """A written syllable: `onset`, `nucleus` and `coda` spell it."""

    onset: str
    nucleus: str
    coda: str
    stressed: bool
    index: int
    word: "Word" = field(repr=False, compare=False)

    @property
    def text(self) -> str:
        return self.onset + self.nucleus + self.coda

    @property
    def previous(self) -> "Syllable | None":
        return self.word.syllables[self.index - 1] if self.index else None

    @property
    def next(self) -> "Syllable | None":
        return self.word.syllables[self.index + 1] if self.index + 1 < len(self.word.syllables) else None

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Word:
    """A word of a text, from `start` to `end`.

    `stress` is the index of the syllable with primary stress, or None. `source` says where the IPA
    `pronunciation` came from: `user`, `listed`, `derived` or `predicted`.
    """

    text: str
    start: int
    end: int
    stress: int | None
    pronunciation: str | None
    source: str
    syllables: Sequence[Syllable] = field(default=(), repr=False)

    @property
    def length(self) -> int:
        return len(self.text)

    def __str__(self) -> str:
        return self.text


def with_syllables(word: Word, marked: str) -> Word:
    """Gives a new word its syllables, from a form such as `c<a>-s<a>`."""
    syllables = []
    for index, syllable in enumerate(marked.split("-")):
        onset, _, rest = syllable.partition("<")
        nucleus, _, coda = rest.partition(">")
        syllables.append(Syllable(onset, nucleus, coda, index == word.stress, index, word))
    # The word and its syllables refer to each other, so one must be completed afterwards.
    object.__setattr__(word, "syllables", tuple(syllables))
    return word
