"""Listed words: CMUdict's readings, and before them those of the tables in data/, which need no refresh."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from orthoepy.grammar.learn import Lexicon

from ..common.loans import transcribed_names
from .breaks import reparted
from .families import Variants, following_stems, forms
from .letters import DATA, DERIVED
from .notations.arpabet import as_arpabet
from .readings import SEAMS, WORD_SEAM, Aligner, Reading, after_seam, demoted, sounds, spelling, split_r, without_seams
from .repairs import tidied

# The letters and the Zipf frequency of a part add up to this, since a short word must be frequent to be told.
_CLEAR_PART = 7
_CLEAR_NAME = 6  # letters


@cache
def dictionary() -> Variants:
    """CMUdict as refresh has evened it out, with no correction."""
    variants = defaultdict(list)
    for alignment, _ in sorted(Lexicon.load(DERIVED / "cmudict.lexicon"), key=lambda entry: entry[1]):
        reading = tuple(alignment)
        variants[spelling(reading)].append(reading)
    return dict(variants)


@cache
def aligner() -> Aligner:
    return Aligner(variants[0] for variants in dictionary().values())


def aligned(word: str, arpabet: str) -> Reading:
    """With each sound on the letter that the dictionary's conventions choose. `word` may hold seams."""
    reading = aligner()(word, arpabet)
    # Tidying would take the silent e of make=over for half a digraph.
    if re.search("e[+=][aeiou]", word):
        return reading
    tidy = tidied(without_seams(reading))
    return _with_seams_of(reading, tidy) if sounds(tidy) == sounds(reading) else reading


def _with_seams_of(model: Reading, reading: Reading) -> Reading:
    seams = (group[:1] for _, group in model)
    return tuple(
        after_seam(seam, (pair,))[0] if seam in SEAMS else pair for seam, pair in zip(seams, reading, strict=True)
    )


def letter_names() -> dict[str, Reading]:
    return {letter: ((letter, " ".join(split_r(as_arpabet(ipa)))),) for letter, ipa in DATA.rows("letter_names")}


def corrections() -> Iterator[list[str]]:
    """Rows of a word and its ARPAbet."""
    yield from ([word, as_arpabet(ipa)] for word, ipa in transcribed_names().items() if word not in dictionary())
    yield from DATA.rows("corrections")
    yield from DATA.rows("names")


def _of_context() -> Iterator[list[str]]:
    yield from DATA.rows("weak_forms")
    for word, first, second, _ in DATA.rows("homographs"):
        yield [word, as_arpabet(first), as_arpabet(second)]


@cache
def _compound_parts() -> set[str]:
    return {word for word, frequency, _ in DERIVED.rows("stems") if len(word) + int(frequency) >= _CLEAR_PART}


def _as_compound(reading: Reading) -> Reading:
    """With a seam between two frequent words that keep their sounds: web=cam, but not mal=dives."""

    def part(pairs: Reading) -> Reading | None:
        known = dictionary()[spelling(pairs)] if len(pairs) > 2 and spelling(pairs) in _compound_parts() else []
        alike = (each for each in known if sounds(demoted(each)) == sounds(demoted(pairs)))
        return next((_with_seams_of(each, pairs) for each in alike), None)

    for cut in range(len(reading)):
        if (first := part(reading[:cut])) and (second := part(reading[cut:])):
            return first + after_seam(WORD_SEAM, second)
    return reading


def _led_by(row: list[str], variants: Variants) -> Variants:
    """The row's word, with its readings before those that it had. One that it had keeps its seams."""
    word, *pronunciations = row
    ours = [aligned(word, arpabet) for arpabet in pronunciations]
    known = variants.get(spelling(ours[0]), [])
    if word == spelling(ours[0]):
        theirs = {tuple(sounds(each)): each for each in known}
        ours = [theirs.get(tuple(sounds(each))) or _as_compound(each) for each in ours]
    return {spelling(ours[0]): [*ours, *(each for each in known if sounds(each) not in map(sounds, ours))]}


@cache
def listed() -> Variants:
    """Each word's variants, best first. A correction reaches the listed forms of its word."""
    variants = dict(dictionary())
    corrected: set[str] = set()
    for row in corrections():
        entry = _led_by(row, variants)
        variants |= entry
        corrected |= entry.keys()
    replaced = {word: dictionary()[word][0] for word in corrected & dictionary().keys()}
    # A short name starts other words by chance: Ros and Ross, Wat and water.
    names = {re.sub("[+=]", "", row[0]) for row in DATA.rows("names")}
    replaced = {word: old for word, old in replaced.items() if word not in names or len(word) >= _CLEAR_NAME}
    family = {form for word in replaced.keys() - names for form in forms(word) if form in variants}
    family |= {form for word in family for form in forms(word) if form in variants}
    family |= {f"{word}s" for word in replaced.keys() & names if f"{word}s" in variants}
    variants |= following_stems({word: variants[word] for word in (*replaced, *family)}, replaced, corrected, set())
    for row in _of_context():
        variants |= _led_by(row, variants)
    return variants | dict(reparted(variants))
