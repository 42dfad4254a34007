"""The phones of the Montreal Forced Aligner's `english_mfa`, with the allophones that it was trained on."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, insert, mapping, one_of

from ...common.mfa import mfa
from ..phones import PHONES

_VOWEL, _CONSONANT, _STRESS = one_of(PHONES.vowels), one_of(PHONES.consonants), one_of("ˈˌ")
_HIGH_FRONT = one_of("iɪj")

MFA = mfa(
    PHONES,
    "eɪ=ej aɪ=aj oʊ=ow aʊ=aw ɔɪ=ɔj aɪɚ=aj+ɹ aʊɚ=aw+ɹ ʌ=ɐ ɔ=ɒ u=ʉ uː=ʉː iː=iː",
    Rule(
        "t and d are a tap before a weak vowel",
        cross(one_of("td"), "ɾ"),
        left=_VOWEL + one_of(["", "ɹ"]) + ".",
        right=_VOWEL,
        examples={"ˈbʌ.tɚ": "b ɐ ɾ ɚ"},
    ),
    Rule(
        "k and ɡ are palatal before a front vowel",
        mapping({"k": "c", "ɡ": "ɟ"}),
        right=_HIGH_FRONT | one_of("eɛæ"),
        examples={"ˈskɪn": "s c ɪ n"},
    ),
    Rule(
        "a voiceless stop is aspirated at the start of a word or a stressed syllable",
        insert("ʰ"),
        left=(BOS | _STRESS) + one_of("ptck"),
        right=_VOWEL,
        examples={"ˈkæt": "cʰ æ t"},
    ),
    Rule(
        "other consonants soften before i, ɪ and j",
        mapping({"n": "ɲ", "l": "ʎ", "h": "ç", **{hard: f"{hard}ʲ" for hard in "pbtdfvmɾ"}}),
        right=_HIGH_FRONT,
        examples={"ˈsɪ.ti": "s ɪ ɾʲ i"},
    ),
    Rule("j merges with a soft consonant", cross("j", ""), left=one_of("ɲʎçcɟʲ"), examples={"ˈfju": "fʲ ʉː"}),
    Rule("l is dark after its vowel", cross("l", "ɫ"), right=_CONSONANT | "." | EOS, examples={"ˈbɛl": "b ɛ ɫ"}),
    Rule(
        "stressed i and u are long",
        insert("ː"),
        left=_STRESS + (_CONSONANT | one_of("ɲʎçcɟʲʰ")).star + one_of("iu"),
        examples={"ˈnid": "ɲ iː d"},
    ),
    more="ɾ ɾʲ c ɟ pʰ tʰ cʰ kʰ ɲ ʎ ç pʲ bʲ tʲ dʲ fʲ vʲ mʲ ɫ",
    examples={"ˈfaɪɚ": "f aj ɹ", "ˈtʃɔɪs": "tʃ ɔj s"},
)
