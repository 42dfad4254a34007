"""Letter names, and which words are read by them."""

from collections.abc import Iterator, Mapping

import pynini
from pynini import union

from orthoepy.grammar import Offer, Transducer, delete, insert, mapping, one_of

from ...common.numbers import inputs
from ...common.text.pieces import lowered
from ...common.text.wording import Wording
from ..letters import CONSONANT_LETTER, DATA, LETTER, ONSET_SPELLINGS, VOWEL_LETTER
from ..lexicon import listed_among
from ..phones import VOWELS

_NAMES = {letter: german for letter, german, *_ in DATA.rows("letter_names")}
_ENGLISH_NAMES = {row[0]: row[2] for row in DATA.rows("letter_names") if len(row) > 2}
_SHORT = 3
_LONGEST_LISTED = 8
_VOWELLESS = (CONSONANT_LETTER + union(CONSONANT_LETTER, "'").star).optimize()


def _names(names: Mapping[str, str], stressed: bool, glottal: bool) -> pynini.Fst:
    def said(name: str) -> str:
        if glottal and name.removeprefix("ˈ").startswith(tuple(VOWELS)):
            name = "ˈʔ" + name[1:] if name[0] == "ˈ" else "ʔ" + name
        return name if stressed else name.replace("ˈ", "")

    return mapping((letter, said(name)) for letter, name in names.items())


def _by_letter_names(words: pynini.Fst, names: Mapping[str, str] = _NAMES) -> pynini.Fst:
    gap = delete("'").star + insert(".")
    several = _names(names, False, False) + gap + (_names(names, False, True) + gap).star + _names(names, True, True)
    return (words @ (union(_names(names, True, False), several) + delete("'").star)).optimize()


VOWELLESS_SOUNDS = Transducer(
    "a word without a vowel is read by its letters, the last stressed",
    _by_letter_names(_VOWELLESS),
    examples={"xkf": "ɪks.kaː.ˈʔɛf"},
)
VOWELLESS_STRESS = Transducer("a word without a vowel is one stressed syllable", insert("ˈ") + _VOWELLESS)
SPELL = Transducer(
    "letter names", mapping((letter, f"[[{name}]]") for letter, name in _NAMES.items()), examples={"z": "[[ˈtsɛt]]"}
)


def _initialisms() -> pynini.Fst:
    """Listed words are left to `phonemize`, which knows whether they are said by letters (ARD) or not (UNO, DER)."""
    pronounceable = union(CONSONANT_LETTER, one_of(ONSET_SPELLINGS.split())).ques + VOWEL_LETTER + LETTER.star
    spelt = union(pynini.closure(LETTER, 2, _SHORT), (LETTER + LETTER.plus) - pronounceable.optimize()).optimize()
    known = listed_among(spelt @ pynini.closure(LETTER, 2, _LONGEST_LISTED))
    return (spelt - known.optimize() | one_of(DATA.words("initialisms", "spelt"))).optimize()


INITIALISM = Transducer(
    "unknown capitals are spelt out if short or unpronounceable",
    _initialisms(),
    examples={"xkf": "xkf", "uzk": "uzk", "kfza": "kfza"},
)


def initialisms(wording: Wording) -> Iterator[Offer]:
    """A German initialism is one word, stressed on its last letter. These offers lead the shared ones for it."""
    capitals = (wording.upper.plus @ lowered(wording)).optimize()
    said = capitals @ (insert("[[") + _by_letter_names(LETTER.plus) + insert("]]"))
    doubtful = one_of(wording.words("words or initialisms"))
    sure = (inputs(INITIALISM.fst) - doubtful).optimize()
    yield Offer("initialism", said, spans=capitals @ sure, cost=-4.125, optional=True)
    yield Offer("initialism or-word", (capitals @ doubtful).project("input") @ said, cost=-1.125, optional=True)

    def in_english(label: str) -> pynini.Fst:
        words = one_of(DATA.words("initialisms", label))
        return capitals @ (insert("[[") + _by_letter_names(words, _ENGLISH_NAMES) + insert("]]"))

    yield Offer("initialism", in_english("english"), cost=-4.25, optional=True)
    yield Offer("initialism or-word", in_english("english or word"), cost=-1.25, optional=True)
    yield Offer("institute", in_english("english after article"), cost=1, optional=True)
