"""Letter names, and which words in capitals are read by them."""

import re

import pynini
from pynini import union

from orthoepy.grammar import Transducer, mapping, one_of

from ...common.text.capitals import Plurals
from ..letters import CONSONANT_LETTERS, DATA, LETTERS, VOWEL_LETTERS
from ..lexicon import letter_names, listed
from ..readings import sounds

_SHORT, _LONGEST_LISTED = 3, 5
_ONSETS = (
    "bl br ch chl chr cl cr dr dw fl fr gh gl gn gr kh kl kn kr ph phl phr pl pn pr ps pt rh sc sch scl scr sh shr sk "
    "sl sm sn sp sph spl spr sq st str sv sw th thr thw tr ts tw vl wh wr zh"
)
# Words too, but in capitals more often initialisms.
_ALWAYS_SPELT = "ac ai ar ce er eu id io ip ira la os pa pm si un"


def _initialisms() -> pynini.Fst:
    """Listed words are left to `phonemize`, which knows whether they are said by letters (FBI) or not (NATO, THE)."""
    letter, consonant = one_of(LETTERS), one_of(CONSONANT_LETTERS)
    onset = union(consonant, one_of(_ONSETS.split())).ques
    pronounceable = (onset + one_of(VOWEL_LETTERS) + letter.star).optimize()
    spelt = union(pynini.closure(letter, 2, _SHORT), (letter + letter.plus) - pronounceable).optimize()
    starts_well = re.compile(f"([{CONSONANT_LETTERS}]?|{_ONSETS.replace(' ', '|')})[{VOWEL_LETTERS}]").match
    known = [word for word in listed() if len(word) <= _SHORT or not starts_well(word)]
    return ((spelt - one_of(known)) | one_of(_ALWAYS_SPELT.split())).optimize()


INITIALISM = Transducer(
    "unknown capitals are spelt out if short or unpronounceable",
    _initialisms(),
    examples={"uzk": "uzk", "nvme": "nvme", "us": "us"},
)
SPELL = Transducer(
    "letter names",
    mapping((letter, f"[[{ipa}]]") for letter, ipa in DATA.rows("letter_names")),
    examples={"z": "[[ˈzi]]"},
)


def _plurals() -> Plurals:
    """CEOs, the AI's: the last name takes the s, of an initialism or of a word that is listed by its letters."""
    names = {letter: [sound.rstrip("012") for sound in sounds(name)] for letter, name in letter_names().items()}
    by_letters = [
        word
        for word, (first, *_) in listed().items()
        if 1 < len(word) <= _LONGEST_LISTED and word.isalpha()
        if [sound.rstrip("012") for sound in sounds(first)] == [sound for letter in word for sound in names[letter]]
    ]

    def with_s(name: str) -> str:
        return name + (".ɪz" if name.endswith(("s", "tʃ")) else "s" if name.endswith("f") else "z")

    return Plurals(mapping((letter, f"[[{with_s(ipa)}]]") for letter, ipa in DATA.rows("letter_names")), by_letters)


PLURALS = _plurals()
