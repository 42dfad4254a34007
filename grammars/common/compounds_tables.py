"""The files of a built-in compound dictionary: xz-compressed tables in a language's derived/."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from . import tables

# A part's rank runs from 0, the most frequent, to just under this.
RANKS = 384
# Marks a seam inside a set word, such as hoch|zeit: it counts for syllables and sounds, but the word is one part.
INNER_SEAM = "|"


class First(NamedTuple):
    """A form that may stand before a seam. `unusual` is set if its stem mostly takes another interfix."""

    form: str
    stem: str
    interfix: str
    rank: int
    unusual: bool


@dataclass(frozen=True)
class Tables:
    """`lasts` has the rank of each form that may end a compound; `wholes` only look like compounds."""

    firsts: list[First]
    lasts: dict[str, int]
    wholes: list[str]

    def respelt(self, spellings: Callable[[str], set[str]]) -> "Tables":
        """The tables with the other spellings of each form, where those are no entry already."""

        def new(forms: Collection[str]) -> dict[str, str]:
            taken = set(map(unmarked, forms))
            return {other: form for form in forms for other in spellings(form) if unmarked(other) not in taken}

        firsts = {first.form: first for first in self.firsts}
        return Tables(
            [*self.firsts, *(firsts[form]._replace(form=other) for other, form in new(firsts).items())],
            {**self.lasts, **{other: self.lasts[form] for other, form in new(self.lasts).items()}},
            [*self.wholes, *new(self.wholes)],
        )

    def save(self, folder: Path) -> None:
        firsts = ((*first[:4], int(first.unusual)) for first in sorted(self.firsts))
        write = tables.Tables(folder).write
        write("compound_firsts", "A first part, its stem, interfix and rank, and 1 if unusual.", firsts, packed=True)
        write("compound_lasts", "A last part and its rank.", sorted(self.lasts.items()), packed=True)
        write("compound_wholes", "Words that stay whole.", ((word,) for word in sorted(self.wholes)), packed=True)

    @classmethod
    def load(cls, folder: Path) -> "Tables":
        rows = tables.Tables(folder).rows
        return cls(
            [
                First(form, stem, interfix, int(rank), unusual == "1")
                for form, stem, interfix, rank, unusual in rows("compound_firsts")
            ],
            {form: int(rank) for form, rank in rows("compound_lasts")},
            [word for (word,) in rows("compound_wholes")],
        )


def unmarked(form: str) -> str:
    return form.replace(INNER_SEAM, "")


def word_classes(path: Path) -> dict[str, list[str]]:
    """The words of a table whose rows are a class, a tab, and words parted by spaces."""
    classes: dict[str, list[str]] = {}
    for name, words in tables.Tables(path.parent).rows(path.stem):
        classes.setdefault(name, []).extend(words.split())
    return classes
