"""Words and syllables as objects."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property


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

    @cached_property
    def syllables(self) -> Sequence[Syllable]:
        syllables = []
        for index, syllable in enumerate(self.__dict__.get("_mark", str)(self.text).split("-")):
            onset, _, rest = syllable.partition("<")
            nucleus, _, coda = rest.partition(">")
            syllables.append(Syllable(onset, nucleus, coda, index == self.stress, index, self))
        return tuple(syllables)

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "_mark"} | {"syllables": self.syllables}

    @property
    def length(self) -> int:
        return len(self.text)

    def __str__(self) -> str:
        return self.text


def new_word(
    text: str, start: int, end: int, stress: int | None, phones: str | None, source: str, mark: Callable[[str], str]
) -> Word:
    """`mark` parts a spelling as in `c<a>-s<a>`. A frozen class's own constructor would take longer than the tasks."""
    word = object.__new__(Word)
    own = {"text": text, "start": start, "end": end, "stress": stress, "pronunciation": phones, "source": source}
    word.__dict__.update(own, _mark=mark)
    return word
