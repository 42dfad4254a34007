"""The phones of the Montreal Forced Aligner's `portuguese_mfa`, with the allophones that it was trained on."""

from orthoepy.grammar import Rule, mapping, one_of

from ...common.mfa import mfa
from ..phones import PHONES, TILDE

_NASAL_VOWELS = " ".join(f"{nasal}={oral}{TILDE}" for nasal, oral in zip("ẽĩõũ", "eiou", strict=True))

MFA = mfa(
    PHONES,
    f"{_NASAL_VOWELS} h=x χ=x ʁ=x",
    Rule(
        "l, n, k and ɡ are palatal before i",
        mapping({"l": "ʎ", "n": "ɲ", "k": "c", "ɡ": "ɟ"}),
        right=one_of("iĩ"),
        examples={"li.ˈmɐ̃w̃": "ʎ i m ɐ̃ w̃"},
    ),
    more="c ɟ",
    examples={"ˈka.hu": "k a x u"},
)
