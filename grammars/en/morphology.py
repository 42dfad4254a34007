"""Derived words: prefixes, a listed stem or a compound of two, and suffixes.

Each morpheme is stored in every spelling that it takes, ending in the *joint* for which that spelling is fit:
"bak" in VOWEL, "bake" in CONSONANT. A suffix or a compound's head starts with its joint, and the two must match.
"""

import re
from collections.abc import Iterable, Iterator
from enum import StrEnum
from functools import cache

import pynini
from pynini.lib import pynutil

from orthoepy.grammar import one_of
from orthoepy.grammar.learn import Lexicon

from .lexicon import LISTED, read
from .phones import LETTERS, SIBILANTS, VOWEL_LETTERS, VOWELS
from .readings import (
    ENDING_D,
    ENDING_S,
    SUFFIX_SEAM,
    WORD_SEAM,
    Reading,
    View,
    after_seam,
    demoted,
    rows,
    sounds,
    spelling,
    viewed,
    vowels,
)


class Joint(StrEnum):
    END = "$"
    HEAD = "H"
    CONSONANT = "C"
    VOWEL = "V"
    ING = "I"
    LATINATE = "L"


Entry = tuple[Reading, float]

_SHORTEST_STEM = 3
_LONGEST_HEAD = 3
_PREFIX_COST, _SUFFIX_COST, _HEAD_COST, _RESPELLING_COST = 3.0, 2.0, 6.0, 0.25
_RARE_COST = 0.5
_LATINATE = {"al", "ous", "ist", "ism", "ize", "ise", "ite", "oid", "ive", "or", "ance", "age", "ess"}


def _joint(joint: Joint) -> Reading:
    return ((joint.value, ""),)


def _before_vowel(reading: Reading) -> Iterator[Entry]:
    """Silent e drops (bak-ing), and a consonant doubles after a short vowel (stop-ping, travel-ling)."""
    word, (letter, group) = spelling(reading), reading[-1]
    if letter == "e" and not group and word[-2] not in "eoy":
        yield reading[:-1], 0
        if word[-2] in "cg":
            yield reading, _RESPELLING_COST
        if reading[-2] == ("l", "AH0 L"):
            return
    elif re.search("(^|[^aeiou]|qu)[aeiou][bdfgklmnprstvz]$", word):
        last = vowels(reading)[-1]
        if last[-1] != "0" or letter in "lpt":
            yield (*reading, (letter, SUFFIX_SEAM)), 0
        if last[-1] != "1":
            yield reading, _RESPELLING_COST
    elif letter not in "aeiu" or word.endswith(("ee", "oe", "ye")):
        yield reading, _RESPELLING_COST


def _spellings(reading: Reading, *, takes_suffixes: bool = True) -> Iterator[Entry]:
    """The morpheme before each joint, and with the endings that depend on it."""
    word, last = spelling(reading), sounds(reading)[-1]
    has_y = re.search("[^aeiou]y$", word) is not None
    # A final y is spelt i before all but i: "happi-ness", "copy-ing".
    with_i = (*reading[:-1], ("i", reading[-1][1])) if has_y else reading
    end = _joint(Joint.END)
    yield reading + end, 0
    if last in SIBILANTS:
        yield (*(reading[:-1] if word[-1] == "e" else reading), ("e", "+ IH0"), ("s", "Z"), *end), _SUFFIX_COST
    elif has_y or word[-1] == "o":
        yield (*with_i, ("e", ""), ("s", ENDING_S), *end), _SUFFIX_COST
    if last not in SIBILANTS and word[-1] != "s":
        yield (*reading, ("s", ENDING_S), *end), _SUFFIX_COST
    if not takes_suffixes:
        return

    for form, cost in _before_vowel(reading):
        yield form + _joint(Joint.ING), cost
        form = with_i if has_y else form
        yield form + _joint(Joint.VOWEL), cost
        if len(vowels(reading)) > 1 and not has_y:
            yield form + _joint(Joint.LATINATE), cost
        if form[-1][0] != "e" or word.endswith("e") is False:
            past = (("e", "+ IH0"), ("d", "D")) if last in "TD" else (("e", ""), ("d", ENDING_D))
            yield form + past + end, cost + _SUFFIX_COST
    if word.endswith(("ee", "oe", "ye")):
        yield (*reading, ("d", ENDING_D), *end), _SUFFIX_COST
    yield (with_i if len(vowels(reading)) > 1 else reading) + _joint(Joint.CONSONANT), 0
    yield from ((adverb + end, _SUFFIX_COST) for adverb in _adverbs(reading, with_i))


def _adverbs(reading: Reading, with_i: Reading) -> Iterator[Reading]:
    word = spelling(reading)
    if word.endswith("l"):
        yield *reading, ("l", SUFFIX_SEAM), ("y", "IY0")
    elif reading[-2:] == (("l", "AH0 L"), ("e", "")):
        yield *reading[:-2], ("l", "L"), ("y", "IY0")
    elif word.endswith("ic"):
        yield *reading, ("a", "AH0"), ("l", "L"), ("l", ""), ("y", "IY0")
    elif word.endswith("ary") and reading[-3][1] == "EH2":
        yield *with_i[:-1], ("i", "AH0"), ("l", "= L"), ("y", "IY0")
    else:
        is_weak = with_i[-1] == ("i", "IY0")
        yield *(with_i[:-1] if is_weak else with_i), *([("i", "AH0")] if is_weak else []), ("l", "= L"), ("y", "IY0")


def _stems() -> Iterator[tuple[Reading, int, bool]]:
    for word, frequency, kind in rows("stems"):
        reading = next((each for each in LISTED[word] if "1" in "".join(sounds(each))), None)
        is_spelt = reading and all(
            letter in VOWEL_LETTERS + "lmnr" or not set(g.split()) & VOWELS.keys() for letter, g in reading
        )
        if reading and is_spelt and len(word) >= _SHORTEST_STEM and word.isalpha():
            yield reading, int(frequency), kind == "word"


def _lexicon(entries: Iterable[Entry]) -> Lexicon:
    return Lexicon.from_alignments(*zip(*entries, strict=True))


def _suffixes() -> Iterator[Entry]:
    for suffix, arpabet in rows("suffixes"):
        reading = read(suffix, arpabet)
        letters = spelling(reading)
        if letters in _LATINATE:
            joint = Joint.LATINATE
        elif letters[0] in VOWEL_LETTERS:
            joint = Joint.ING if letters[0] == "i" else Joint.VOWEL
        else:
            joint = Joint.CONSONANT
        for form, cost in _spellings(reading):
            yield _joint(joint) + form, _SUFFIX_COST + cost


@cache
def _morphemes() -> tuple[Lexicon, Lexicon, Lexicon, Lexicon]:
    """Prefixes, stems, the heads of compounds, and suffixes."""
    stems, heads = [], []
    for reading, frequency, is_common in _stems():
        rarity = _RARE_COST * max(0, 4 - frequency)
        stems += [(form, cost + rarity) for form, cost in _spellings(reading, takes_suffixes=is_common)]
        if is_common and len(vowels(reading)) <= 2 and frequency >= 2 + (len(reading) < 4):
            stems.append((reading + _joint(Joint.HEAD), rarity))
            if frequency >= 3 and (len(reading) > 3 or reading[0][0] not in VOWEL_LETTERS):
                head = _joint(Joint.HEAD) + after_seam(WORD_SEAM, demoted(reading))
                heads += [
                    (_joint(Joint.HEAD) + form, cost + rarity + _HEAD_COST) for form, cost in _spellings(head[1:])
                ]
    prefixes = [
        ((*read(prefix, arpabet), (_SEAM_ONLY, WORD_SEAM)), _PREFIX_COST) for prefix, arpabet in rows("prefixes")
    ]
    return _lexicon(prefixes), _lexicon(stems), _lexicon(heads), _lexicon(_suffixes())


_SEAM_ONLY = "S"


def derived(view: View) -> pynini.Fst:
    def unless_joint(letter: str, group: str) -> str:
        return view(letter, group) if letter in LETTERS else view("", group)

    def weighed(morphemes: Lexicon, per_letter: float) -> pynini.Fst:
        """Of two analyses that cost the same, the one with the longer stem wins."""
        return pynutil.add_weight(symbol, per_letter).star.optimize() @ viewed(morphemes, unless_joint)

    symbol = one_of([*LETTERS, *Joint, _SEAM_ONLY])
    prefix, stem, head, suffix = map(weighed, _morphemes(), (3 / 1024, 0, 1 / 1024, 7 / 1024))
    words = pynini.closure(prefix, 0, 2) + stem + head.ques + suffix.star
    joints = one_of([joint * 2 for joint in Joint if joint != Joint.END] + [_SEAM_ONLY])
    matching = (one_of(LETTERS) | pynutil.insert(joints)).star + pynutil.insert(Joint.END.value)
    return (matching.optimize() @ words.arcsort("ilabel")).rmepsilon()
