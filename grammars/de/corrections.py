"""Readings from data/ that replace the dictionary's. Each reaches its family at build time: Modus, Spielmodus."""

import re
from collections.abc import Iterator
from functools import cache

import pynini

from orthoepy.grammar import one_of

from .graphemes import syllable_count
from .letters import DATA, LETTER, VOWEL_LETTERS
from .lexicon import dictionary_sounds, listed
from .marks import spoken
from .phones import CONSONANTS, VOWELS

# A shorter word turns up inside others by chance.
_SHORTEST_IN_FAMILY = 5
_SHORTEST_PART = 3
_ENDING = re.compile("e?[mnrs]?|ern|in|innen")
_LAST_CONSONANT = re.compile(f"(?:{'|'.join(CONSONANTS)})$")
_MARKS = "[.ˌʔ]*"


def _tabled() -> dict[str, str]:
    return dict(DATA.rows("corrections")) | dict(DATA.rows("names"))


def family_heads() -> list[str]:
    """The corrected words that are looked for inside others."""
    return [word for word in _tabled() if len(word) >= _SHORTEST_IN_FAMILY]


@cache
def corrections() -> dict[str, str]:
    """The tables' words, and the dictionary's forms and compounds that repeat a corrected mistake."""
    return dict(_relatives()) | dict(DATA.rows("usual_readings")) | _tabled()


@cache
def corrected_parts() -> dict[str, str]:
    """What `morphology.parts` takes in place of the parts that are spelt the same, or beside them if it is new."""
    long_enough = {word: ipa for word, ipa in corrections().items() if len(word) >= _SHORTEST_IN_FAMILY}
    return long_enough | dict(DATA.rows("parts"))


def new_parts() -> list[str]:
    """data/parts.tsv, and the corrected words that the dictionary lacks. Names join other words by a hyphen."""
    words = [word for word, _ in DATA.rows("corrections") if len(word) >= _SHORTEST_IN_FAMILY and word.isalpha()]
    return sorted(set(words) - dictionary_sounds(words).keys() | dict(DATA.rows("parts")).keys())


def _relatives() -> Iterator[tuple[str, str]]:
    right = _tabled()
    wrong = {word: ipa for word, ipa in dictionary_sounds(family_heads()).items() if ipa != right[word]}
    # A name has only its genitive: the Amazonas is no kin of Amazon.
    heads, rest = one_of(wrong.keys() - dict(DATA.rows("names")).keys()), LETTER.plus
    family = (heads + rest | rest + heads | one_of(wrong) + "s").optimize()
    found = pynini.compose(family, listed(spoken)).paths().items()
    for word, ipa in {word: ipa for word, ipa, _ in sorted(found, key=lambda path: -float(path[2]))}.items():
        mended = ipa
        for cut in range(1, len(word)):
            first, last = word[:cut], word[cut:]
            if first in wrong and (_ENDING.fullmatch(last) or len(last) > _SHORTEST_PART):
                mended = _with_first_part(mended, wrong[first], right[first], last)
            if last in wrong and len(first) >= _SHORTEST_PART:
                mended = _with_last_part(mended, wrong[last], right[last])
        if mended != ipa and mended.count("ˈ") == 1:
            yield word, mended


def _pattern(ipa: str) -> str:
    """Matches the sounds however they are parted, and whatever their secondary stress."""
    return _MARKS.join(re.sub("[.ˌʔ]", "", ipa))


def _with_first_part(ipa: str, wrong: str, right: str, after: str) -> str:
    found = re.match(f"ˌ?{_pattern(wrong)}", ipa)
    rest = ipa[found.end() :] if found else ""
    # With more syllables than the letters `after` it can spell, the word did not share the mistake.
    if not found or syllable_count(rest) > sum(letter in VOWEL_LETTERS for letter in after):
        return ipa
    # An ending's vowel takes the consonant before it.
    return (_LAST_CONSONANT.sub(r".\g<0>", right) if rest.startswith(tuple(VOWELS)) else right) + rest


def _with_last_part(ipa: str, wrong: str, right: str) -> str:
    found = re.search(f"(?<=\\.)ˌ?(ʔ?){_pattern(wrong.replace('ˈ', ''))}$", ipa)
    if not found:
        return ipa
    return ipa[: found.start()] + re.sub("^ˌ?", rf"\g<0>{found[1]}", right.replace("ˌ", "").replace("ˈ", "ˌ"))
