"""Spelt sounds, which the rules read: an American reading that still shows how its vowels are written.

Sounds are the characters of en/sounds.py. Raised letters follow a vowel, or stand for a silent letter: "marry" is
m"Eᵃrʳiʸ and "law" is l"Oᵃʷ. A vowel from the British tables has ˣ for its letter, so no rule changes it.
"""

import re
from collections.abc import Iterable

import pynini

from orthoepy.grammar import EOS, one_of

from ...letters import VOWEL_LETTERS
from ...phones import CONSONANTS, VOWELS
from ...sounds import spoken_view
from .phones import SYMBOLS

_RAISED = dict(zip("aeiouylrw", "ᵃᵉⁱᵒᵘʸˡʳʷ", strict=True))
_SETTLED = "ˣ"
_STRESS_MARKS = {"0": "", "1": '"', "2": "%"}
_SOUND = re.compile(rf"(\S+)(?: ({'|'.join(SYMBOLS)})(?!\S))?")


def spelt_view(letter: str, group: str) -> str:
    """In a reading from the British tables, each vowel is followed by its IPA: o:"AA1 ɒ". A z by its name is zed."""
    if letter == "z":
        group = re.sub(r"Z IY(\d)$", r"Z EH\1 D", group)
    written, raised = "", _RAISED.get(letter, "")
    for sound, ipa in _SOUND.findall(group):
        if ipa:
            written += _STRESS_MARKS[sound[-1]] + SYMBOLS[ipa] + _SETTLED
        else:
            written += spoken_view(letter, sound) + raised * (sound in VOWELS and letter in VOWEL_LETTERS)
    return written if written.strip("=") else written + raised


def any_of(forms: str) -> pynini.Fst:
    return one_of(forms.split())


def sequences(names: Iterable[str]) -> pynini.Fst:
    """Runs of consonants, by their ARPAbet names."""
    return one_of(spoken_view("", each) for each in names)


CONSONANT, QUALITY, STRESS = sequences(CONSONANTS), one_of(SYMBOLS.values()), one_of('"%')
LETTER = one_of([*_RAISED.values(), _SETTLED])
VOWEL = STRESS.ques + QUALITY
# The sounds of -s, -ed and 'll, which depend on the sound before.
ENDING = one_of("$#?")
ANY = pynini.union(CONSONANT, QUALITY, STRESS, LETTER, ENDING, "=").optimize()
ALPHABET = "".join(ANY.paths().istrings())
NO_VOWEL = (CONSONANT | ENDING | "=" | EOS).optimize()
# The end of a word or of a stem, perhaps with -s or -ed.
END = (one_of(["", "ᵉ"]) + (one_of("szdt").ques + EOS | ENDING | "=")).optimize()
