"""The phones of the Montreal Forced Aligner's `portuguese_portugal_mfa`, with the allophones that it was trained on."""

from orthoepy.grammar import Rule, mapping, one_of

from .....common.mfa import mfa
from ....phones import TILDE
from ..phones import PHONES

_NASAL_VOWELS = " ".join(f"{nasal}={oral}{TILDE}" for nasal, oral in zip("ẽĩõũ", "eiou", strict=True))

MFA = mfa(
    PHONES,
    f"{_NASAL_VOWELS} ɫ=l",
    Rule(
        "b, d and ɡ are fricatives, except at the start and after a nasal vowel",
        mapping({"b": "β", "d": "ð", "ɡ": "ɣ"}),
        left=one_of("aɐeɛiɨoɔujwɾɫʒ") + one_of(["", ".", ".ˈ"]),
        right=one_of("aɐeɛiɨoɔuẽĩõũjwɾl."),
        examples={"ɐ.ˈmi.ɡu": "ɐ m i ɣ u", "ˈmũ.du": f"m u{TILDE} d u"},
    ),
    Rule(
        "k and ɡ are palatal before i and e",
        mapping({"k": "c", "ɡ": "ɟ"}),
        right=one_of("iĩeẽɛ"),
        examples={"ɐ.ˈki": "ɐ c i"},
    ),
    more="c ɟ β ð ɣ",
    examples={"ˈsaɫ": "s a l"},
)
