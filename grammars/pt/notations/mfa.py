"""The phones of the Montreal Forced Aligner's Brazilian model, with the allophones that it was trained on."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, mapping, one_of

from ...common.mfa import mfa
from ..phones import NON_VOWEL, PHONES, TILDE

_NASAL_VOWELS = " ".join(f"{nasal}={oral}{TILDE}" for nasal, oral in zip("ẽĩõũ", "eiou", strict=True))
_BREAK = one_of([".", ".ˈ"])
_INNER_ONSET = "." + NON_VOWEL.plus
_ANYTHING = one_of([*PHONES.vowels, *PHONES.consonants, "."]).star

MFA = mfa(
    PHONES,
    f"{_NASAL_VOWELS} h=x χ=x ʁ=x",
    Rule(
        "coda r is strong",
        cross("ɾ", "h"),
        right=one_of("szʃʒ").ques + ("." | EOS),
        examples={"ˈpɔɾ.tɐ": "p ɔ x t ɐ", "ˈmaɾ": "m a x", "ˈka.ɾu": "k a ɾ u"},
    ),
    Rule(
        "unstressed es- and en- start with i",
        mapping({"es.": "is.", "eʃ.": "iʃ.", "ẽ.": "ĩ."}),
        left=BOS,
        examples={"es.ˈta.du": "i s t a d u", "ˈes.tɾɐ": "e s t ɾ ɐ"},
    ),
    Rule(
        "ɲ is a nasal glide after a nasal vowel",
        mapping(zip("aɐeiou", ["ɐ̃", "ɐ̃", *"ẽĩõũ"], strict=True)) + _BREAK + cross("ɲ", "j̃"),
        right=one_of("aɐeɛoɔuẽõũ"),
        examples={"ˈbɐ.ɲu": "b ɐ̃ j̃ u"},
    ),
    Rule(
        "i is a glide before a vowel after the stress",
        cross("i.", "j"),
        left="ˈ" + _ANYTHING + _INNER_ONSET,
        right=one_of("ɐiu"),
        examples={"ˈsɛ.ɾi.u": "s ɛ ɾ j u"},
    ),
    Rule(
        "and before an unstressed one ahead of it",
        cross("i.", "j"),
        left=_INNER_ONSET,
        right=one_of("aeou") + _ANYTHING + "ˈ",
        examples={"na.si.o.ˈnaw": "n a s j o n a w"},
    ),
    Rule(
        "l and n are palatal before i, and absorb its glide",
        mapping({"li": "ʎi", "lĩ": "ʎĩ", "lj": "ʎ", "ni": "ɲi", "nĩ": "ɲĩ", "nj": "ɲ"}),
        examples={"li.ˈmɐ̃w̃": "ʎ i m ɐ̃ w̃", "fa.ˈmi.li.ɐ": "f a m i ʎ ɐ"},
    ),
    Rule(
        "k and ɡ are palatal before a front vowel",
        mapping({"k": "c", "ɡ": "ɟ"}),
        right=one_of("iĩjeɛẽ"),
        examples={"ˈɡɛ.hɐ": "ɟ ɛ x ɐ"},
    ),
    more="c ɟ",
    examples={"ˈka.hu": "k a x u"},
)
