"""The phones of the Montreal Forced Aligner's `english_uk_mfa`, with the allophones that it was trained on."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, insert, mapping, one_of

from .....common.mfa import mfa
from ..phones import PHONES

_SOFT = {"n": "ɲ", "l": "ʎ", "h": "ç", "k": "c", "ɡ": "ɟ", **{hard: f"{hard}ʲ" for hard in "pbtdfvm"}}

MFA = mfa(
    PHONES,
    "æ=a eɪ=ej aɪ=aj əʊ=əw aʊ=aw ɔɪ=ɔj ʌ=ɐ ɔː=ɒː u=ʉ uː=ʉː ɪə=ɪ+ə ɛə=ɛː ʊə=ʊ+ə aɪə=aj+ə aʊə=aw+ə",
    Rule(
        "k and ɡ are palatal before a front vowel",
        mapping({stop: _SOFT[stop] for stop in "kɡ"}),
        right=one_of("iɪeɛæ"),
        examples={"ˈskɪn": "s c ɪ n"},
    ),
    Rule(
        "a voiceless stop is aspirated where it starts a word or bears the stress",
        insert("ʰ"),
        left=(BOS | one_of("ˈˌ")) + one_of("ptck"),
        right=one_of(PHONES.vowels),
        examples={"ˈkæt": "cʰ a t"},
    ),
    Rule("other consonants soften before i and ɪ", mapping(_SOFT), right=one_of("iɪ"), examples={"ˈsɪ.ti": "s ɪ tʲ i"}),
    Rule(
        "and merge with j",
        mapping({f"{hard}j": soft for hard, soft in _SOFT.items()}),
        examples={"ˈnjuː": "ɲ ʉː"},
    ),
    Rule(
        "l is dark after its vowel",
        cross("l", "ɫ"),
        right=one_of([*PHONES.consonants, "."]) | EOS,
        examples={"ˈbɔːl": "b ɒː ɫ"},
    ),
    more=" ".join([*_SOFT.values(), "pʰ tʰ cʰ kʰ ɫ"]),
    examples={"ˈfaɪə": "f aj ə", "ˈɡəʊt": "ɡ əw t"},
)
