"""The tables of stems and affixes, as edges between the states of a word's structure."""

import re
import zlib
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import NamedTuple

from .letters import DATA, DERIVED

START, PART, END = "start", "part", "end"
# A stem that starts no compound leads to a copy of its state, from which there is no way to a seam.
LAST = "last "
# In a parse, a stem starts with one of these, by the stress that it keeps.
STRESSED, SECONDARY = "*", ","
# The doubts about a listed word that may be a foreign name. Its marks are the model's guess, or have some other ground.
GUESSED, UNSURE = "guessed", "unsure"
_STRESS_MARKS = {STRESSED: "ˈ", SECONDARY: "ˌ"}
_ACUTE, WITHOUT_ACUTES = str.maketrans("aeiou", "áéíóú"), str.maketrans("áéíóú", "aeiou")
_STRESSED_VOWEL = re.compile("ˈ(ij|[aeiou]+)")
_PLAIN_LETTERS = str.maketrans("äëïöüéèê", "aeioueee")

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


def respelt(marked: str, form: str) -> str:
    """The marks of a stem on another of its forms, which differs in a diaeresis at the start or in its last letters."""
    found = cells(marked)
    letters = spelling(marked)
    if form[0] != letters[0]:
        found[0] = found[0][0], found[0][1].replace(letters[0], form[0], 1)
    shared = next((at for at in range(1, len(form)) if form[at] != letters[at : at + 1]), len(form))
    kept, place = "", 0
    for letters, cell in found:
        if place + len(letters) > shared:
            break
        kept, place = kept + cell, place + len(letters)
    if form == spelling(marked) + form[-1] and found[-1][1].startswith(f"{{{form[-1]}:"):
        return kept + found[-1][1]
    return kept + form[place:]


def unaccented(marked: str) -> str:
    """The same sounds on the letters that people type for them: cafe for café, ideeen for ideeën."""
    parted = re.sub("(?<=[aeiouə])(?=[ˈˌ]?\\{?[äëïöü])", "=", marked.replace("éé", "ee"))
    plain = re.sub(r"\{[^:]*|[äëïöü]", lambda found: found[0].translate(_PLAIN_LETTERS), parted)
    return re.sub(r"[éèê](?![^{]*\})", lambda found: "{e:ee}" if found[0] == "é" else "{e:ê}", plain)


def emphasised(marked: str) -> str:
    """The same sounds with the acutes of emphasis on the stressed vowel: écht, vóórkomen, voorkómen, móói."""
    stressed = marked if "ˈ" in marked else re.sub("(?=[aeiou])", "ˈ", marked, count=1)
    return _STRESSED_VOWEL.sub(
        lambda vowel: f"ˈ{{{vowel[1][:2].translate(_ACUTE)}{vowel[1][2:]}:{vowel[1]}}}", stressed, count=1
    )


def priced(marked: str, source: str, target: str, cost: float) -> Morph:
    """A morph with a small cost of its own on top, so that two parses do not tie."""
    return Morph(marked, source, target, cost + zlib.crc32(f"{marked} {source} {target}".encode()) % 251 / 1024)


def affixes() -> Iterator[Morph]:
    for forms, sources, target, cost in DATA.rows("affixes"):
        for marked in forms.replace("0", "").split(" "):
            for source in sources.split():
                yield priced(marked, source, target, float(cost))
                if source not in (START, PART, "guessed") and target != PART:
                    yield priced(marked, LAST + source, END if target == END else LAST + target, float(cost))


def is_stressed_suffix(affix: Morph) -> bool:
    return affix.source != PART and "ˈ" in affix.marked and "+" not in affix.marked


@cache
def _marks() -> dict[str, str]:
    """The marked spelling of each stem. Our own tables overrule the derived one."""
    derived = (row[0] for row in DERIVED.rows("stems"))
    return {spelling(marked): marked for marked in (*derived, *own_stems(), *corrected_stems())}


def stems() -> Iterator[Morph]:
    """Each form of each stem. A row is a marked stem, then its uses: form,links,source,target,cost."""
    for marked, *uses in DERIVED.rows("stems"):
        stem = spelling(marked)
        for form, links, source, target, cost in (use.split(",") for use in uses):
            yield priced(respelt(_marks()[stem], form or stem) + links, source, target, float(cost))


@cache
def _morph(token: str, marks: Callable[[str], str]) -> str:
    if token[0] not in _STRESS_MARKS:
        return token
    stem, _, form = token[1:].partition("/")
    return respelt(marks(stem), form or stem).replace("ˈ", _STRESS_MARKS[token[0]])


def joined(tokens: Iterable[str], marks: Callable[[str], str] = lambda stem: _marks()[stem]) -> str:
    """The marked spelling of a parse, such as `gə= *loop/lop ən`."""
    return "".join([_morph(token, marks) for token in tokens])


def parsed_words() -> Iterator[tuple[str, str]]:
    """The marked spelling of each word with a stored parse, and any doubt about it."""
    return ((joined(tokens.split()), "".join(doubt)) for tokens, *doubt in DERIVED.rows("parses"))


def beginnings() -> Iterator[Morph]:
    """The words with a late stress that begin compounds."""
    return (priced(joined(tokens.split()), START, PART, float(cost)) for tokens, cost in DERIVED.rows("beginnings"))


def own_words() -> Iterator[list[str]]:
    """The readings of each word in data/words.tsv, the usual one first."""
    return (readings.split("|") for (line,) in DATA.rows("words") for readings in line.split())


def own_stems() -> Iterator[str]:
    return (marked for (line,) in DATA.rows("stems") for marked in line.split())


def corrected_stems() -> Iterator[str]:
    """Unlike the own stems, these decide nothing in derived/."""
    return (marked for table in ("corrections", "names") for (line,) in DATA.rows(table) for marked in line.split())
