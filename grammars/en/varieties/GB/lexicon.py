"""The words that the rules would get wrong, from the tables in data/, and their families.

A row corrects a stem. It is spliced into each listed word that is made of that stem and affixes or other words, so
"schedule" also corrects "rescheduling", and the rest of that word is still left to the rules.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from orthoepy.grammar.learn import Lexicon

from ... import letters as american
from ...lexicon import aligner, listed
from ...morphology import inflected
from ...phones import CONSONANTS, VOWELS
from ...readings import SEAMS, WORD_SEAM, Reading, after_seam, demoted, sounds, spelling
from .letters import DATA
from .phones import NEAREST_ARPABET, SYMBOLS

_CONSONANT_NAMES = {ipa: name for name, ipa in CONSONANTS.items()}
_PHONE = re.compile("|".join([*sorted([*SYMBOLS, *_CONSONANT_NAMES], key=len, reverse=True), "[ˈˌ]", r"[^.]"]))
_BEFORE_SILENT_R = ("ə", "ɑː", "ɔː", "ɜː")
# Shorter stems are found inside too many words.
_SHORTEST_STEM, _SHORTEST_IN_COMPOUND = 3, 4
_ING, _ER = (("i", "+ IH0"), ("n", "NG"), ("g", "")), (("e", "+ AH0"), ("r", "R"))
_COMMON = 3  # on the Zipf scale


def british_reading(word: str, ipa: str) -> Reading:
    """Each vowel has its IPA after its ARPAbet name. A silent r keeps its sound, for a suffix to bring back."""
    names, vowels, stress = [], [], "0"
    for phone in _PHONE.findall(ipa):
        if phone in SYMBOLS:
            name = NEAREST_ARPABET[phone]
            # The aligner would take ER0 for ə and r.
            names.append((name + stress).replace("ER0", "ER2"))
            vowels.append(f"{name}{stress} {phone}")
            stress = "0"
        elif phone in "ˈˌ":
            stress = "1" if phone == "ˈ" else "2"
        else:
            names.append(_CONSONANT_NAMES[phone])
    if word.endswith(("r", "re")) and ipa.endswith(_BEFORE_SILENT_R):
        names.append("R")
    aligned, each_vowel = aligner()(word, " ".join(names)), iter(vowels)
    pairs, last = [], ""
    for place, (letter, group) in enumerate(aligned):
        said = [next(each_vowel) if sound in VOWELS else sound for sound in group.split()]
        last = said[-1] if said else last
        following = "".join(sounds(aligned[place + 1 :])[:1])
        if letter == "r" and last.endswith(_BEFORE_SILENT_R) and following not in (*VOWELS, "R"):
            said.append(last := "R")
        pairs.append((letter, " ".join(said)))
    return tuple(pairs)


def main_stress(reading: Reading) -> int | None:
    """How many vowels come before it."""
    degrees = [sound[-1] for sound in sounds(reading) if sound in VOWELS]
    return degrees.index("1") if "1" in degrees else None


def _outline(reading: Reading) -> tuple[str, ...]:
    """The sounds by which a stem is known in a longer word, where its stress and weak vowels may differ."""
    return tuple(sound.rstrip("012") for sound in sounds(reading) if sound not in ("AH0", "IH0"))


class _Stem(NamedTuple):
    """`last` is a final e or y, which a suffix may change, and which the readings are without."""

    last: str
    british: list[Reading]
    american: set[tuple[tuple[str, ...], int | None]]
    is_name: bool


@cache
def _corrections() -> dict[str, list[Reading]]:
    rows = (*DATA.rows("names"), *DATA.rows("corrections"))
    return {word: [british_reading(word, ipa) for ipa in readings] for word, *readings in rows}


@cache
def _names() -> set[str]:
    return {row[0] for row in DATA.rows("names")}


@cache
def _american() -> dict[str, list[Reading]]:
    rare = (tuple(reading) for reading, _ in Lexicon.load(american.DERIVED / "islex.lexicon"))
    return {spelling(reading): [reading] for reading in rare} | listed()


@cache
def _stems() -> dict[str, list[tuple[str, _Stem]]]:
    """By their first letters."""
    stems = defaultdict(list)
    for word, readings in _corrections().items():
        last = word[-1] if word[-1] == "y" or readings[0][-1] == ("e", "") else ""
        size = len(word) - len(last)
        known = {(_outline(each[:size]), main_stress(each)) for each in _american().get(word, ())}
        if size >= _SHORTEST_STEM and main_stress(readings[0]) is not None:
            stem = _Stem(last, [each[:size] for each in readings], known, word in _names())
            stems[word[:_SHORTEST_STEM]].append((word[:size], stem))
    return {start: sorted(found, key=lambda each: -len(each[0])) for start, found in stems.items()}


@cache
def _suffixes() -> re.Pattern[str]:
    names = (row[0].lstrip("".join(SEAMS)) for row in american.DATA.rows("suffixes"))
    spelt = (re.sub("e$", "e?", name).replace("y", "[iy]") for name in names)
    return re.compile(f"(?:{'|'.join(spelt)}|l[iy]|ally|or)*(?:e?s|ed)?(?:'s?)?")


@cache
def _parts() -> tuple[set[str], set[str]]:
    """Prefixes, and the words that compounds are made of."""
    stems = american.DERIVED.rows("stems")
    words = {word for word, zipf, _ in stems if len(word) >= _SHORTEST_IN_COMPOUND and int(zipf) >= _COMMON}
    return {row[0] for row in american.DATA.rows("prefixes")}, words


def _stands_apart(reading: Reading, word: str, start: int, end: int, stem: _Stem) -> bool:
    """Whether the letters around a stem are affixes or words."""
    prefixes, words = _parts()
    rest = word[end:]
    if stem.last and not rest.startswith(("y", "i") if stem.last == "y" else (*"aeioy",)):
        return False
    bare = rest[1:] if rest[:1] in (stem.last, word[end - 1]) or stem.last == "y" else rest
    if stem.is_name:
        return not start and bare in ("s", "'s")
    is_long = end - start + len(stem.last) >= _SHORTEST_IN_COMPOUND

    def is_word(part: str, seam: int) -> bool:
        return is_long and (part in words or reading[seam][1].startswith(WORD_SEAM))

    starts = not start or word[:start] in prefixes or is_word(word[:start], start)
    return starts and (any(map(_suffixes().fullmatch, (rest, bare))) or is_word(bare, len(word) - len(bare)))


def _like(readings: list[Reading], stress: int | None) -> Reading:
    """Of a homograph's readings, the one with this stress."""
    return next((each for each in readings if main_stress(each) == stress), readings[0])


def _with_seams(british: Reading, reading: Reading) -> Reading:
    """With the seams of `reading`, but for those beside a letter that has fallen silent: Warwick, extraordinary."""
    fallen = [not ours and bool(theirs.strip("+= ")) for (_, ours), (_, theirs) in zip(british, reading, strict=True)]
    pairs = list(british)
    for place, (_, group) in enumerate(reading):
        if group.startswith(SEAMS) and not any(fallen[max(0, place - 1) : place + 1]):
            (pairs[place],) = after_seam(group[0], british[place : place + 1])
    return tuple(pairs)


def corrected(reading: Reading) -> Reading:
    """An American reading, with the tables' readings for the word or for its stems."""
    word = spelling(reading)
    if word in _corrections():
        return _with_seams(_like(_corrections()[word], main_stress(reading)), reading)
    done = 0
    for start in range(len(word)):
        for letters, stem in _stems().get(word[start : start + _SHORTEST_STEM], ()):
            end = start + len(letters)
            if start < done or not word.startswith(letters, start):
                continue
            part = reading[start:end]
            outline, stress = _outline(part), main_stress(part)
            is_same = any(outline == known and stress in (None, place) for known, place in stem.american)
            if is_same and _stands_apart(reading, word, start, end, stem):
                british = _like(stem.british, stress)
                part = _with_seams(demoted(british) if stress is None else british, part)
                reading, done = reading[:start] + part + reading[end:], end
    return reading


@cache
def _exact(word: str) -> list[Reading]:
    return [_with_seams(reading, _american().get(word, [reading])[0]) for reading in _corrections()[word]]


def _unlisted_forms(word: str) -> dict[str, list[Reading]]:
    """A corrected word with -s, -ed, -ing, -er and -ly, where no list has that form. A name takes only -s."""
    forms = []
    for form in inflected(_exact(word)[0]) if len(word) > _SHORTEST_STEM and "'" not in word else ():
        if word not in _names() or spelling(form).endswith("s"):
            forms.append(form)
        if word not in _names() and spelling(form).endswith("ed") and form[-2][1] in ("", "+ IH0"):
            forms += [(*form[:-2], *suffix) for suffix in (_ING, _ER)]
    return {spelling(form): [form] for form in forms if spelling(form) not in _american()}


@cache
def british_words() -> dict[str, list[Reading]]:
    """Each word's variants, best first."""
    words = {form: variants for word in _corrections() for form, variants in _unlisted_forms(word).items()}
    for word, variants in _american().items():
        if (changed := [*map(corrected, variants)]) != variants:
            words[word] = list(dict.fromkeys(changed))
    return words | {word: _exact(word) for word in _corrections()}


@cache
def british_stems() -> dict[str, list[Reading]]:
    """The words that others may be derived from."""
    words = listed().keys() | (_corrections().keys() - _names())
    return {word: british_words().get(word) or listed()[word] for word in words}


def restressed() -> Iterator[list[Reading]]:
    """The words whose syllables or main stress are not those of their American reading."""

    def rhythm(reading: Reading) -> tuple[int | None, int]:
        return main_stress(reading), sum(sound in VOWELS for sound in sounds(reading))

    def differs(word: str) -> bool:
        return word not in _american() or rhythm(british_words()[word][0]) != rhythm(_american()[word][0])

    unlisted = {form for stem in filter(differs, _corrections()) for form in _unlisted_forms(stem)}
    for word, variants in british_words().items():
        if word in unlisted or ((word in _american() or word in _corrections()) and differs(word)):
            yield variants
