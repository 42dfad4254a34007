"""From the sounds of a reading to IPA, with syllables and stress marks."""

from collections.abc import Iterable
from functools import cache

import pynini
from pynini import cross

from orthoepy.grammar import BOS, delete, insert, mapping, one_of

from .phones import CONSONANTS, ONSETS, SIBILANTS, STRESS_MARKS, TRIPHTHONGS, VOICELESS, VOWELS
from .readings import SUFFIX_SEAM, WORD_SEAM

# Sounds of endings that depend on the sound before: the s of "cats", the d of "walked" and the schwa of "Bill'll".
ENDING_S, ENDING_D, LINKING_SCHWA = "Z*", "D*", "AH*"

# One byte a sound keeps the lexicon and the model small when they are composed with the rules.
_NAMES = [*CONSONANTS, *VOWELS, ENDING_S, ENDING_D, LINKING_SCHWA, WORD_SEAM, ".", "1", "2"]
_BYTES = dict(zip(_NAMES, map(chr, range(ord("0"), 128)), strict=False))


def spoken_view(_letter: str, group: str) -> str:
    return "".join(_BYTES[sound] for sound in group.split() if sound != SUFFIX_SEAM)


def _any(sequences: Iterable[str]) -> pynini.Fst:
    return one_of([spoken_view("", sequence) for sequence in sequences])


def _turn(old: str, new: str) -> pynini.Fst:
    return cross(_any([old]), _any([new]))


_ANYTHING = _any(_NAMES).star.optimize()
_CONSONANT, _VOWEL, _BREAK, _SEAM = _any(CONSONANTS), _any(VOWELS), _any("."), _any(WORD_SEAM)


def _rewrite(change: pynini.Fst, left: "pynini.Fst | str" = "", right: "pynini.Fst | str" = "") -> pynini.Fst:
    return pynini.cdrewrite(change, left, right, _ANYTHING).optimize()


def _endings_agree() -> list[pynini.Fst]:
    return [
        _rewrite(_turn(ENDING_S, "IH0 Z"), _any(SIBILANTS)),
        _rewrite(_turn(ENDING_D, "IH0 D"), _any("TD")),
        _rewrite(_turn(ENDING_S, "S") | _turn(ENDING_D, "T"), _any(VOICELESS)),
        _rewrite(_turn(LINKING_SCHWA, "AH0"), _CONSONANT),
        _rewrite(_turn(ENDING_S, "Z") | _turn(ENDING_D, "D") | _turn(LINKING_SCHWA, "")),
    ]


def _syllables() -> list[pynini.Fst]:
    coda = _VOWEL + _CONSONANT.star
    onset = _any(ONSETS).ques
    keeps_r = _any(["ER1", "ER2"])
    seams_part = _rewrite(cross(_SEAM, _BREAK), coda, onset + _VOWEL)
    stressed_r_stays = _rewrite(insert(_BREAK), keeps_r + _any("R"), _VOWEL)
    longest_onset = _rewrite(insert(_BREAK), coda, onset + _VOWEL)
    marks = [_rewrite(insert(_any(stress)), _BREAK, onset + _any(v for v in VOWELS if v[-1] == stress)) for stress in "12"]
    return [seams_part, _rewrite(delete(_SEAM)), stressed_r_stays, longest_onset, *marks]


def _as_ipa() -> pynini.Fst:
    """An r in the coda merges with a central vowel before it, and makes a triphthong of aɪ and aʊ."""
    merged = {"AH0": VOWELS["ER0"], "ER1": VOWELS["ER1"], "ER2": VOWELS["ER2"]}
    merged |= {name + stress: ipa for name, ipa in TRIPHTHONGS.items() for stress in STRESS_MARKS}

    def written(table: dict[str, str]) -> pynini.Fst:
        return mapping((spoken_view("", names), ipa) for names, ipa in table.items())

    plain = written({**CONSONANTS, **VOWELS, ".": ".", "1": "ˈ", "2": "ˌ"}).star
    apart = (_ANYTHING - (_ANYTHING + _any(merged) + _any("R") + _ANYTHING)) @ plain
    return ((apart + written({f"{vowel} R": ipa for vowel, ipa in merged.items()})).star + apart).optimize()


@cache
def _phonology() -> pynini.Fst:
    fst = _ANYTHING
    for rule in (*_endings_agree(), *_syllables(), _as_ipa()):
        fst = (fst @ rule).optimize()
    first = pynini.union(*(insert(mark) + _CONSONANT.star + _any(v for v in VOWELS if v[-1] == stress) for stress, mark in STRESS_MARKS.items()))
    return fst


def spoken(readings: pynini.Fst) -> pynini.Fst:
    """`readings`, which is in the spoken view, writing IPA."""
    return pynini.compose(readings, _phonology())
