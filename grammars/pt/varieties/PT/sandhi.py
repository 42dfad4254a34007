"""What happens where two words meet in Lisbon."""

import pynini
from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, mapping, one_of

from ...phones import TILDE, VOICED
from .phones import NON_VOWEL, VOWEL

_NEXT_WORD = " " + pynini.accep("ˈ").ques
_NEXT_VOWEL = _NEXT_WORD + VOWEL
# The ʃ of tʃ stays as it is.
_RHYME = VOWEL | one_of("jwɾɫn" + TILDE)
_WORD_START = BOS | " "
# The onset of a vowel that drops joins the syllable before.
_LAST_ONSET = delete(".") + NON_VOWEL.plus

SANDHI = Stage(
    "sandhi",
    Rule(
        "final ʃ is z before a vowel",
        cross("ʃ", "z"),
        left=_RHYME,
        right=_NEXT_VOWEL,
        examples={"uʃ ɐ.ˈmi.ɡuʃ": "uz ɐ.ˈmi.ɡuʃ"},
    ),
    Rule(
        "and ʒ before a voiced consonant",
        cross("ʃ", "ʒ"),
        left=_RHYME,
        right=_NEXT_WORD + (VOICED | "ʁ"),
        examples={"uʃ ˈɡa.tuʃ": "uʒ ˈɡa.tuʃ", "uʃ ˈpa.tuʃ": "uʃ ˈpa.tuʃ"},
    ),
    Rule(
        "final l is clear before a vowel", cross("ɫ", "l"), right=_NEXT_VOWEL, examples={"ˈmiɫ ˈɐ.nuʃ": "ˈmil ˈɐ.nuʃ"}
    ),
    Rule(
        "two unstressed ɐ become one open a",
        _LAST_ONSET + delete("ɐ") + " " + cross("ɐ", "a"),
        right=NON_VOWEL - one_of("jw") | one_of(". ") | EOS,
        examples={"ˈka.zɐ ɐ.ˈzuɫ": "ˈkaz a.ˈzuɫ"},
    ),
    Rule(
        "final ɨ drops before a vowel, ɐ before an unstressed one, and u before its like",
        _LAST_ONSET + (delete("ɨ") + _NEXT_VOWEL | delete("ɐ") + " " + VOWEL | delete("u") + " " + one_of("uũ")),
        examples={"ˈvĩ.tɨ i ˈũ": "ˈvĩt i ˈũ", "ˈka.zɐ ˈaɫ.tɐ": "ˈka.zɐ ˈaɫ.tɐ", "ˈto.du u": "ˈtod u"},
    ),
    Rule(
        "the ɨ of de, que and se is i before a vowel",
        mapping({"ɨ": "i"}),
        left=_WORD_START + NON_VOWEL,
        right=_NEXT_VOWEL,
        examples={"kɨ ˈɛ": "ki ˈɛ"},
    ),
)
