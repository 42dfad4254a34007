"""The phones of the Montreal Forced Aligner's `bulgarian_mfa`, with the allophones that its dictionary writes."""

from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Rule, delete, insert, one_of

from ...common.mfa import mfa
from ..phones import CONSONANTS, PHONES, VOWELS

_DENTALS = "t=t̪ d=d̪ s=s̪ z=z̪ n=n̪ t͡s=t̪s̪ d͡z=d̪+z̪"
_PALATALS = "kʲ=c ɡʲ=ɟ xʲ=ç nʲ=ɲ lʲ=ʎ t͡sʲ=tsʲ d͡zʲ=d̪+zʲ t͡ʃ=tʃ d͡ʒ=dʒ"

_CONSONANT = one_of(CONSONANTS)
_BREAK = "." + one_of("ˈˌ").ques
_BEFORE_STRESS = _CONSONANT.star + ".ˈ"

MFA = mfa(
    PHONES,
    f"{_DENTALS} {_PALATALS} ɐ=a l=ɫ ɣ=x w=v",
    # IPA has one reduced vowel for а and ъ, so these two rules tell ъ by where it usually stands.
    Rule(
        "the prefixes съ- and въз- have ɤ", cross("ɐ", "ɤ"), left=BOS + one_of("sv"), examples={"sɐ.ˈjus": "s̪ ɤ j u s̪"}
    ),
    Rule(
        "ър between consonants has ɤ",
        cross("ɐ", "ɤ"),
        left=one_of("vdtzsx"),
        right="r" + _BREAK + _CONSONANT,
        examples={"dɐr.ˈvɔ": "d̪ ɤ r v ɔ"},
    ),
    Rule("the reduced vowel is open just before the stress", cross("ɐ", "a"), right=_BEFORE_STRESS),
    Rule("elsewhere it is ɤ", cross("ɐ", "ɤ"), examples={"mɐ.ɡɐ.ˈzi.nɐ": "m ɤ ɡ a z̪ i n̪ ɤ"}),
    Rule("some consonants are soft before i", insert("ʲ"), left=one_of("vfmrdkɡxl"), right="i"),
    Rule(
        "but not the l of a last li",
        delete("ʲ"),
        left="l",
        right="i" + EOS,
        examples={"vi.ˈdɛ.li": "vʲ i d̪ ɛ ɫ i", "ˈli.pɐ": "ʎ i p ɤ"},
    ),
    Rule(
        "a long consonant is written once",
        union(*(delete(each) + _BREAK + each for each in "dtszn")),
        left=one_of(VOWELS),
        right=one_of(VOWELS) | one_of("ʲlɫrvptk"),
        examples={"od.ˈdɛɫ": "o d̪ ɛ ɫ"},
    ),
    Rule("n is labiodental before v and f", cross("n", "ɱ"), right=_BREAK + one_of("vf")),
    examples={"ˈnʲa.mɐ": "ɲ a m ɤ", "ˈt͡sar": "t̪s̪ a r"},
)
