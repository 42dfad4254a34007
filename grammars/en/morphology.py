"""Derived words: a prefix or another stem, a listed stem, and suffixes.

Each morpheme is stored in every spelling that it takes, ending in the *joint* for which that spelling is fit:
"bak" in VOWEL, "bake" in CONSONANT. What follows starts with its joint, and the two must match.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from enum import StrEnum
from functools import cache
from typing import NamedTuple

import pynini
from pynini.lib import pynutil

from orthoepy.grammar import one_of
from orthoepy.grammar.learn import Lexicon

from .letters import DATA, DERIVED, LETTERS, VOWEL_LETTERS
from .lexicon import aligner, dictionary, listed
from .phones import SIBILANTS, VOWELS
from .readings import (
    ENDING_D,
    ENDING_S,
    SUFFIX_SEAM,
    WORD_SEAM,
    Reading,
    View,
    after_seam,
    demoted,
    sounds,
    spelling,
    viewed,
    vowels,
)


class Joint(StrEnum):
    END = "$"
    STEM = "S"
    HEAD = "H"
    CONSONANT = "C"
    VOWEL = "V"
    ING = "I"
    LATINATE = "L"
    Y = "Y"


class _Stem(NamedTuple):
    reading: Reading
    frequency: int
    is_lemma: bool


Entry = tuple[Reading, float]
Words = Callable[[], Mapping[str, list[Reading]]]

_SHORTEST_STEM = 3
_SHORTEST_ADDED_STEM, _ADDED_FREQUENCY = 5, "2"
_PREFIX_COST, _SUFFIX_COST, _HEAD_COST, _RESPELLING_COST = 3.0, 2.0, 6.0, 0.25
_RARE_COST = 0.5
_SYLLABIC_ED = (("e", "+ IH0"), ("d", "D"))
# Stems that are rarer than this on the Zipf scale cost more, and short ones make no compounds.
_FREQUENT = 4
# Stems that end many words without being their head.
_FALSE_HEADS = (
    "ally ate cation city gent get less let like ling man mate men met ness pet ration rice ring some son tin ton ward"
)


def _joint(joint: Joint, seam: str = "") -> Reading:
    return ((joint.value, seam),)


def _before_vowel(reading: Reading) -> Iterator[Entry]:
    """Silent e drops (bak-ing), and a consonant doubles after a short vowel (stop-ping, travel-ling)."""
    word, (letter, group) = spelling(reading), reading[-1]
    if reading[-2:] == (("l", "AH0 L"), ("e", "")):
        yield (*reading[:-2], ("l", "L")), 0
    elif letter == "e" and not group and word[-2] not in "eoy":
        yield reading[:-1], 0
        if word[-2] in "cg":
            yield reading, _RESPELLING_COST
    elif re.search("(^|[^aeiou]|qu)[aeiou][bdfgklmnprstvz]$", word):
        last = vowels(reading)[-1]
        if last[-1] != "0" or letter in "lpt":
            yield (*reading, (letter, SUFFIX_SEAM)), 0
        if last[-1] != "1":
            yield reading, _RESPELLING_COST
    elif letter not in "aceiu" or word.endswith(("ee", "oe", "ye")):
        yield reading, _RESPELLING_COST


def _with_i(reading: Reading) -> Reading:
    """A final y after a consonant is spelt i before all but i: happi-ness, copy-ing."""
    return (*reading[:-1], ("i", reading[-1][1])) if re.search("[^aeiou]y$", spelling(reading)) else reading


def _inflections(reading: Reading) -> Iterator[Entry]:
    """The morpheme at the end of a word, bare and with -s."""
    word, end = spelling(reading), _joint(Joint.END)
    yield reading + end, 0
    if sounds(reading)[-1] in SIBILANTS:
        yield (*(reading[:-1] if word[-1] == "e" else reading), ("e", "+ IH0"), ("s", "Z"), *end), _SUFFIX_COST
    elif word[-1] != "s":
        yield (*reading, ("s", ENDING_S), *end), _SUFFIX_COST
        if re.search("[^aeiou][oy]$", word):
            yield (*_with_i(reading), ("e", ""), ("s", ENDING_S), *end), _SUFFIX_COST


def _spellings(reading: Reading) -> Iterator[Entry]:
    """The morpheme before each joint, and with the endings that depend on it."""
    yield from _inflections(reading)
    word, end, with_i = spelling(reading), _joint(Joint.END), _with_i(reading)
    syllables = len(vowels(reading))
    past = _SYLLABIC_ED if sounds(reading)[-1] in ("T", "D") else (("e", ""), ("d", ENDING_D))
    for form, cost in _before_vowel(reading):
        yield form + _joint(Joint.ING), cost
        if with_i != reading:
            form = with_i
        elif syllables > 1:
            yield form + _joint(Joint.LATINATE), cost
        elif form[-1][0] not in VOWEL_LETTERS:
            yield form + _joint(Joint.Y), cost
        yield form + _joint(Joint.VOWEL), cost
        if form[-1] == ("l", "L") != reading[-1] and reading[-2][1] == "AH0 L":
            yield (*reading, ("d", ENDING_D), *end), _SUFFIX_COST
        elif form[-1][0] != "e":
            yield form + past + end, cost + _SUFFIX_COST
    if word.endswith(("ee", "oe", "ye")):
        yield (*reading, ("d", ENDING_D), *end), _SUFFIX_COST
    # -ed is a syllable before -ly and -ness: markedly.
    if re.search("[^aeiouy]ed$", word) and not reading[-2][1]:
        reading = with_i = (*reading[:-2], *_SYLLABIC_ED)
    yield (with_i if syllables > 1 else reading) + _joint(Joint.CONSONANT), 0
    yield _adverb(reading) + end, _SUFFIX_COST


def inflected(reading: Reading) -> Iterator[Reading]:
    """The word with -s, -ed and -ly."""
    return (form[:-1] for form, cost in _spellings(reading) if cost and form[-1:] == _joint(Joint.END))


def _adverb(reading: Reading) -> Reading:
    word, with_i = spelling(reading), _with_i(reading)
    if word.endswith("l"):
        return *reading, ("l", SUFFIX_SEAM), ("y", "IY0")
    if reading[-2:] == (("l", "AH0 L"), ("e", "")):
        return *reading[:-2], ("l", "L"), ("y", "IY0")
    if word.endswith("ic"):
        return *reading, ("a", "AH0"), ("l", "L"), ("l", ""), ("y", "IY0")
    if with_i[-1][0] == "i" and sounds(with_i)[-1] == "IY0":
        return *with_i[:-1], ("i", with_i[-1][1].replace("IY0", "AH0")), ("l", "= L"), ("y", "IY0")
    return *with_i, ("l", "= L"), ("y", "IY0")


def _is_abbreviation(reading: Reading) -> bool:
    return any(letter not in VOWEL_LETTERS + "lmnr" and VOWELS.keys() & group.split() for letter, group in reading)


def _stems(words: Words) -> Iterator[_Stem]:
    """Words that only the tables in data/ list count as rare, and the names among them take only -s."""
    names = {row[0] for row in DATA.rows("names")}
    added = sorted(word for word in words().keys() - dictionary().keys() if len(word) >= _SHORTEST_ADDED_STEM)
    rows = ([word, _ADDED_FREQUENCY, "other" if word in names else "lemma"] for word in filter(str.isalpha, added))
    for word, frequency, kind in (*DERIVED.rows("stems"), *rows):
        reading = next((each for each in words()[word] if "1" in "".join(sounds(each))), None)
        if reading and len(word) >= _SHORTEST_STEM and not _is_abbreviation(reading):
            yield _Stem(reading, int(frequency), kind == "lemma")


def _lexicon(entries: Iterable[Entry]) -> Lexicon:
    return Lexicon.from_alignments(*zip(*entries, strict=True))


def _suffixes(*, after_suffix: bool) -> Iterator[Entry]:
    for suffix, arpabet, joint, may_stack in DATA.rows("suffixes"):
        if may_stack == "stacks" or not after_suffix:
            for form, cost in _spellings(aligner()(suffix, arpabet)):
                yield _joint(Joint[joint.upper()]) + form, _SUFFIX_COST + cost


def _prefixes() -> Iterator[Entry]:
    for prefix, arpabet in DATA.rows("prefixes"):
        yield aligner()(prefix, arpabet) + _joint(Joint.STEM, WORD_SEAM), _PREFIX_COST


@cache
def _morphemes(words: Words) -> tuple[Lexicon, ...]:
    """Prefixes, stems, the heads of compounds, first suffixes and later ones."""
    stems, heads = [], []
    for reading, frequency, is_lemma in _stems(words):
        word, rarity = spelling(reading), _RARE_COST * max(0, _FREQUENT - frequency)
        stems += [(form, cost + rarity) for form, cost in (_spellings if is_lemma else _inflections)(reading)]
        is_short = len(word) == _SHORTEST_STEM
        if is_lemma and len(vowels(reading)) <= 2 and frequency >= _FREQUENT - 1 + is_short:
            stems.append((reading + _joint(Joint.HEAD), rarity))
            is_clear = word[0] not in VOWEL_LETTERS or (frequency >= _FREQUENT and not is_short)
            if is_clear and word not in _FALSE_HEADS.split():
                head = after_seam(WORD_SEAM, demoted(reading))
                heads += [(_joint(Joint.HEAD) + form, cost + rarity + _HEAD_COST) for form, cost in _spellings(head)]
    return tuple(
        map(_lexicon, (_prefixes(), stems, heads, _suffixes(after_suffix=False), _suffixes(after_suffix=True)))
    )


def derived(view: View, stems: Words = listed) -> pynini.Fst:
    def unless_joint(letter: str, group: str) -> str:
        return view(letter if letter in LETTERS else "", group)

    def weighed(morphemes: Lexicon, per_letter: float) -> pynini.Fst:
        """Of two analyses that cost the same, the one with the longer stem wins."""
        return pynutil.add_weight(symbol, per_letter).star.optimize() @ viewed(morphemes, unless_joint)

    symbol = one_of([*LETTERS, *Joint])
    prefix, stem, head, suffix, later = map(weighed, _morphemes(stems), (3 / 1024, 0, 1 / 1024, 7 / 1024, 11 / 1024))
    words = pynini.closure(prefix, 0, 2) + stem + head.ques + (suffix + later.star).ques
    joints = one_of([Joint.STEM, *(joint * 2 for joint in Joint if joint not in (Joint.END, Joint.STEM))])
    matching = (one_of(LETTERS) | pynutil.insert(joints)).star + pynutil.insert(Joint.END.value)
    # With its epsilons as plain labels: removing them would double the size.
    pairs = pynini.EncodeMapper("standard", encode_labels=True, encode_weights=True)
    analyses = matching.optimize() @ words.arcsort("ilabel")
    return pynini.determinize(analyses.encode(pairs)).minimize().decode(pairs)
