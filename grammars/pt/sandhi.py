"""What happens where two words meet.

The respelling keeps letters that IPA loses, such as the l of algum, so it has rules of its own.
"""

import pynini
from pynini import cross, union

from orthoepy.grammar import Rule, Stage, delete, mapping, one_of

from .letters import any_of
from .phones import NON_VOWEL, ORAL, TILDE, VOICED


def _elision(syllable_break: str, onset: pynini.Fst, absorbers: dict[str, pynini.Fst]) -> pynini.Fst:
    """Drops a word's last, reduced vowel before one that absorbs it; its onset joins the syllable before."""
    meetings = (delete(reduced) + " " + following for reduced, following in absorbers.items())
    return delete(syllable_break) + onset + union(*meetings)


_VOWEL = ORAL | one_of("ẽĩõũ")
_NEXT_WORD = " " + pynini.accep("ˈ").ques
_NEXT_VOWEL = _NEXT_WORD + (_VOWEL | one_of("jw"))
# The s of ks, and the ʃ of tʃ, stay as they are.
_RHYME = _VOWEL | one_of("jwɾχ" + TILDE)
_ELISION = Rule(
    "final a drops before an unstressed vowel, and i or u before its like",
    _elision(".", NON_VOWEL.plus, {"ɐ": _VOWEL, "i": one_of("iĩ"), "u": one_of("uũ")}),
    examples={"ˈka.zɐ a.ˈzuw": "ˈkaz a.ˈzuw", "ˈka.zɐ ˈaw.tɐ": "ˈka.zɐ ˈaw.tɐ", "ˈto.du u": "ˈtod u"},
)

SANDHI = Stage(
    "sandhi",
    Rule(
        "final s voices before a vowel or a voiced consonant",
        cross("s", "z"),
        left=_RHYME,
        right=_NEXT_VOWEL | _NEXT_WORD + VOICED,
        examples={"us a.ˈmi.ɡus": "uz a.ˈmi.ɡus", "us ˈɡa.tus": "uz ˈɡa.tus", "us ˈpa.tus": "us ˈpa.tus"},
    ),
    _ELISION,
)
RIO_SANDHI = Stage(
    "Rio sandhi",
    Rule(
        "final s and r link to a vowel as z and a tap",
        mapping({"ʃ": "z", "χ": "ɾ"}),
        left=_RHYME,
        right=_NEXT_VOWEL,
        examples={"uʃ a.ˈmi.ɡuʃ": "uz a.ˈmi.ɡuʃ", "ˈmaχ a.ˈzuw": "ˈmaɾ a.ˈzuw"},
    ),
    Rule(
        "final s and r voice before a voiced consonant",
        mapping({"ʃ": "ʒ", "χ": "ʁ"}),
        left=_RHYME,
        right=_NEXT_WORD + VOICED,
        examples={"uʃ ˈɡa.tuʃ": "uʒ ˈɡa.tuʃ", "ˈmaχ ˈmoχ.tu": "ˈmaʁ ˈmoχ.tu"},
    ),
    _ELISION,
)


def _either_case(letters: str) -> pynini.Fst:
    return one_of(letters + letters.upper())


_VOWEL_LETTERS = "aãeéêẽĩoóôõũ"
_RESPELT_VOWEL = " " + _either_case(_VOWEL_LETTERS + "wy")
_RESPELT_VOICED = " " + _either_case("bdgjvzmnñlh")
_RESPELT_RHYME = _either_case(_VOWEL_LETTERS + "hilmnr")
_RESPELT_ELISION = Rule(
    "final ah drops before an unstressed vowel, and ee or oo before its like",
    _elision(
        "-",
        one_of("bcdfghjklmnñprstvwyz").plus,
        {"ah": one_of(_VOWEL_LETTERS), "ee": any_of("ee"), "oo": any_of("oo ũ")},
    ),
    examples={"KAH-zah ah-ZOO": "KAHz ah-ZOO"},
)

RESPELT_SANDHI = Stage(
    "sandhi, respelt",
    Rule(
        "final s is z before a vowel or a voiced consonant",
        mapping({"s": "z", "S": "Z"}),
        left=_RESPELT_RHYME,
        right=_RESPELT_VOWEL | _RESPELT_VOICED,
        examples={"oos ah-MEE-goos": "ooz ah-MEE-goos", "TRÊS GAH-toos": "TRÊZ GAH-toos"},
    ),
    _RESPELT_ELISION,
)
RESPELT_RIO_SANDHI = Stage(
    "Rio sandhi, respelt",
    Rule(
        "final sh and h link to a vowel as z and r",
        mapping({"sh": "z", "SH": "Z", "hh": "hr", "Hh": "Hr", "Eh": "Er", "Oh": "Or"}),
        left=_RESPELT_RHYME,
        right=_RESPELT_VOWEL,
        examples={"oosh ah-MEE-goosh": "ooz ah-MEE-goosh", "MAHh ah-ZOO": "MAHr ah-ZOO"},
    ),
    Rule(
        "final sh is zh before a voiced consonant",
        mapping({"sh": "zh", "SH": "ZH"}),
        left=_RESPELT_RHYME,
        right=_RESPELT_VOICED,
        examples={"oosh GAH-toosh": "oozh GAH-toosh"},
    ),
    _RESPELT_ELISION,
)
