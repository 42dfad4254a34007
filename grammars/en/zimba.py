"""Jason Zimba's syllable counter (2017), which looks at spelling alone. It follows his code, not his prose."""

from itertools import combinations

import pynini
from pynini import union

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, delete, insert, one_of

from .letters import CONSONANT_LETTERS, LETTERS, VOWEL_LETTERS

_STROKE = "|"
_LETTER, _VOWEL, _CONSONANT = one_of(LETTERS), one_of(VOWEL_LETTERS), one_of(CONSONANT_LETTERS)
_SYMBOL = _LETTER | _STROKE


def _spelt(*parts: "str | pynini.Fst") -> pynini.Fst:
    """The parts in a row, with any strokes among them."""
    strokes = pynini.accep(_STROKE).star
    whole = strokes.copy()
    for part in parts:
        whole += part + strokes
    return whole.optimize()


def _counts(name: str, left: pynini.Fst, right: "str | pynini.Fst", **counts: int) -> Rule:
    examples = {word: _STROKE * count for word, count in counts.items()}
    return Rule(name, insert(_STROKE), left=left, right=right, examples=examples)


def _distinct_vowels() -> pynini.Fst:
    def of_exactly(letters: tuple[str, ...]) -> pynini.Fst:
        words = one_of(letters).plus
        for letter in letters:
            words = (words @ (_VOWEL.star + letter + _VOWEL.star)).optimize()
        return delete(words) + insert(_STROKE * len(letters))

    sizes = range(1, len(VOWEL_LETTERS) + 1)
    by_size = [union(*map(of_exactly, combinations(VOWEL_LETTERS, size))).optimize() for size in sizes]
    return union(*by_size, _SYMBOL.star + _CONSONANT + _SYMBOL.star).optimize()


_SYLLABIC_L = _spelt(_CONSONANT, "l")
_SOUNDED_ED = union(_spelt(one_of("dt")), _spelt(_LETTER - "r", "r"), _SYLLABIC_L)
_SOUNDED_ES = union(_spelt(one_of("cgxsz")), _SYLLABIC_L)


def _silent_ending(ending: str, sounded_after: pynini.Fst, **counts: int) -> Rule:
    stem = _SYMBOL.star + _spelt(_CONSONANT) - (_SYMBOL.star + sounded_after).optimize()
    examples = {word: _STROKE * count for word, count in counts.items()}
    return Rule(
        f"-e{ending} is mostly silent", delete(_STROKE), left=BOS + stem + "e", right=ending + EOS, examples=examples
    )


_FINAL_PAIR = union(*(_spelt(*pair) for pair in ("ea", "ii", "io", "ua", "uo")))
_STROKES = union(delete(_LETTER | "'"), _STROKE).star

ZIMBA = Stage(
    "Zimba's count",
    Rule("apostrophes do not count", delete("'"), examples={"can't": "|"}),
    Transducer("without a consonant, each distinct letter counts", _distinct_vowels(), examples={"eye": "||"}),
    _counts("a vowel before a consonant counts", _VOWEL, _CONSONANT, pith=1, vellum=2),
    _counts("ia counts once more", _spelt("i"), "a", christian=3),
    _counts("eo counts once more", _spelt("e"), "o", preordainment=4),
    _counts("-ious counts once more", _spelt(_LETTER, *"iou") + "s", EOS, uncurious=4),
    _counts("-ier counts once more", _spelt(_LETTER, *"ie") + "r", EOS, cuddlier=3),
    _silent_ending("d", _SOUNDED_ED, sailed=1, toted=2, inbred=2, warred=1, pettled=2),
    _silent_ending("s", _SOUNDED_ES, states=1, utilizes=4),
    _counts("final vowels count, but for a lone e", union(_VOWEL - "e", _spelt(_VOWEL) + "e"), EOS, due=1, aide=1),
    _counts("final ea, ii, io, ua and uo count twice", _CONSONANT + _FINAL_PAIR + _STROKE, EOS, idea=3, vacuo=3),
    Transducer("only the strokes stay", _STROKES.optimize()),
    Rule("a word has at least one syllable", insert(_STROKE), left=BOS, right=EOS, examples={"the": "|"}),
)
