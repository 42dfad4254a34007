"""The phones of the Montreal Forced Aligner's `german_mfa`, with the allophones that it was trained on."""

from orthoepy.grammar import BOS, EOS, Rule, insert, mapping, one_of

from ...common.mfa import mfa
from ..phones import PHONES, VOWELS

_NATIVE = "aɪ̯=aj aʊ̯=aw ɔʏ̯=ɔʏ ʊɪ̯=ʊ+j ɛː=eː e=ɛ i=ɪ o=ɔ ø=œ u=ʊ y=ʏ ɐ̯=ɐ i̯=j y̯=j u̯=v o̯=v ʔ="
# The model has no loan sounds, so they take the nearest.
_LOANS = "ɔː=ɔ œː=œ ɛɪ̯=eː ɔʊ̯=oː ʒ=ʃ dʒ=tʃ θ=s ð=z ɑ̃=a+ŋ ɑ̃ː=a+ŋ ɛ̃=ɛ+ŋ ɛ̃ː=ɛ+ŋ ɔ̃=ɔ+ŋ ɔ̃ː=ɔ+ŋ œ̃=œ+ŋ œ̃ː=œ+ŋ"

MFA = mfa(
    PHONES,
    f"{_NATIVE} {_LOANS} n̩=n̩ m̩=m̩ l̩=l̩",
    Rule(
        "a voiceless stop is aspirated at the start of a word or a stressed syllable",
        insert("ʰ"),
        left=(BOS | one_of("ˈˌ")) + one_of("ptk"),
        right=one_of(VOWELS),
        examples={"ˈtaːk": "tʰ aː k"},
    ),
    Rule(
        "n, m and l are syllabic after an obstruent and ə",
        mapping({"ən": "n̩", "əm": "m̩", "əl": "l̩"}),
        left=one_of("pbtdkɡfvszʃçx"),
        right=one_of("nst.") | EOS,
        examples={"ˈza.xən": "z a x n̩"},
    ),
    more="pʰ tʰ kʰ",
    examples={"ˈhɔʏ̯.zɐ": "h ɔʏ z ɐ", "ˈʔaɪ̯ns": "aj n s"},
)
