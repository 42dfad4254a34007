"""The tables of stems and affixes, as edges between the states of a word's structure."""

import lzma
import re
import zlib
from collections.abc import Iterator
from typing import NamedTuple

from .letters import DATA, rows

STEMS, LISTED = DATA / "stems.tsv.xz", DATA / "listed.tsv.xz"
START, PART, END = "start", "part", "end"
# A stem that starts no compound leads to a copy of its state, from which there is no way to a seam.
LAST = "last "

_UNSPELT = r"(?:[+=^ˈˌ]|\{:[^}]*\})"
_CELL = re.compile(rf"{_UNSPELT}*(?:\{{([^:]+):[^}}]*\}}|([^+=^ˈˌ{{]))(?:{_UNSPELT}+$)?")


class Morph(NamedTuple):
    marked: str
    source: str
    target: str
    cost: float


def cells(marked: str) -> list[tuple[str, str]]:
    """Each letter, or respelt run of letters, with its stretch of the marked spelling."""
    return [(found[1] or found[2].replace("ə", "e"), found[0]) for found in _CELL.finditer(marked)]


def spelling(marked: str) -> str:
    return re.sub(r":[^}]*\}|[+=^ˈˌ{]", "", marked).replace("ə", "e")


def priced(marked: str, source: str, target: str, cost: float) -> Morph:
    """A morph with a small cost of its own on top, so that two parses do not tie."""
    return Morph(marked, source, target, cost + zlib.crc32(f"{marked} {source} {target}".encode()) % 251 / 1024)


def affixes() -> Iterator[Morph]:
    for forms, sources, target, cost in rows("affixes.tsv"):
        for marked in forms.replace("0", "").split(" "):
            for source in sources.split():
                yield priced(marked, source, target, float(cost))
                if source not in (START, PART, "guessed") and target != PART:
                    yield priced(marked, LAST + source, END if target == END else LAST + target, float(cost))


def stems() -> Iterator[Morph]:
    """The derived table of stems, and of first parts with their links."""
    for line in lzma.decompress(STEMS.read_bytes()).decode().splitlines():
        marked, source, target, cost = line.split("\t")
        yield priced(marked, source, target, float(cost))


def listed_words() -> list[str]:
    """The derived table of words for which the cheapest parse is known to be wrong."""
    return lzma.decompress(LISTED.read_bytes()).decode().split()


def own_words() -> Iterator[list[str]]:
    """The readings of each word in data/words.tsv, the usual one first."""
    return (readings.split("|") for (line,) in rows("words.tsv") for readings in line.split())


def own_stems() -> Iterator[str]:
    return (marked for (line,) in rows("stems.tsv") for marked in line.split())
