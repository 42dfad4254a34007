"""Words and syllables as objects."""

from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING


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
    syllables: Sequence[Syllable] = field(default_factory=tuple, repr=False)

    @property
    def length(self) -> int:
        return len(self.text)

    def __str__(self) -> str:
        return self.text

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> object:
            """Stress and syllables each take a search of their own, so they are found when they are first asked for."""
            if name not in ("stress", "syllables") or "_find" not in vars(self):
                raise AttributeError(name)
            return vars(self).setdefault(name, self._find(self, name))

    def __getstate__(self) -> dict[str, object]:
        return {each.name: getattr(self, each.name) for each in fields(self)}


def syllables_of(word: Word, marked: str) -> tuple[Syllable, ...]:
    """From a form such as `c<a>-s<a>`."""
    syllables, stress = [], word.stress
    for index, syllable in enumerate(marked.split("-")):
        onset, _, rest = syllable.partition("<")
        nucleus, _, coda = rest.partition(">")
        syllables.append(made := object.__new__(Syllable))
        vars(made).update(onset=onset, nucleus=nucleus, coda=coda, stressed=index == stress, index=index, word=word)
    return tuple(syllables)
