"""Letter names, and which words are read by them."""

from collections.abc import Iterator

import pynini
from pynini import union

from orthoepy.grammar import Offer, Transducer, delete, insert, mapping, one_of

from ...common.numbers import inputs
from ...common.text.pieces import lowered
from ...common.text.wording import Wording
from ..letters import CONSONANT_LETTER, DATA, LETTER, VOWEL_LETTER
from ..lexicon import listed_among
from ..phones import VOWELS

_NAMES = dict(DATA.rows("letter_names"))
_SHORT = 3
_LONGEST_LISTED = 8
_ONSETS = (
    "bl br ch chl chr cl cr dr dsch dw fj fl fr gl gn gr kh kl kn kr pf pfl pfr ph phl phr pl pn pr ps rh sc sch schl "
    "schm schn schr schw scr sh sk skl skr sl sm sn sp sph spl spr sq st str sv sw sz th thr tr tsch tw vl wh wr zw"
)
_VOWELLESS = (CONSONANT_LETTER + union(CONSONANT_LETTER, "'").star).optimize()


def _names(stressed: bool, glottal: bool) -> pynini.Fst:
    def said(name: str) -> str:
        if glottal and name.removeprefix("ˈ").startswith(tuple(VOWELS)):
            name = "ˈʔ" + name[1:] if name[0] == "ˈ" else "ʔ" + name
        return name if stressed else name.replace("ˈ", "")

    return mapping((letter, said(name)) for letter, name in _NAMES.items())


def _by_letter_names(words: pynini.Fst) -> pynini.Fst:
    gap = delete("'").star + insert(".")
    several = _names(False, False) + gap + (_names(False, True) + gap).star + _names(True, True)
    return (words @ (union(_names(True, False), several) + delete("'").star)).optimize()


VOWELLESS_SOUNDS = Transducer(
    "a word without a vowel is read by its letters, the last stressed",
    _by_letter_names(_VOWELLESS),
    examples={"xkf": "ɪks.kaː.ˈʔɛf"},
)
VOWELLESS_STRESS = Transducer("a word without a vowel is one stressed syllable", insert("ˈ") + _VOWELLESS)
VOWELLESS_SYLLABLE = Transducer("a word without a vowel is one syllable", _VOWELLESS)
SPELL = Transducer(
    "letter names", mapping((letter, f"[[{name}]]") for letter, name in _NAMES.items()), examples={"z": "[[ˈtsɛt]]"}
)


def _initialisms() -> pynini.Fst:
    """Listed words are left to `phonemize`, which knows whether they are said by letters (ARD) or not (UNO, DER)."""
    pronounceable = union(CONSONANT_LETTER, one_of(_ONSETS.split())).ques + VOWEL_LETTER + LETTER.star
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
