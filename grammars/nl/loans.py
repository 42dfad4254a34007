"""How Dutch speakers say English words.

Refresh writes the sounds of the frequent ones on their letters, so that they take Dutch endings and join compounds.
For that, `ENGLISH_IN_DUTCH` writes the phones of data/english_sounds.tsv: one character for each, with the stress just
before the vowel. `ENGLISH_IN_IPA` says all the others.
"""

from pynini import cross

from orthoepy.grammar import EOS, Rule, Stage, delete, insert, mapping, one_of

from ..common.loans import ENGLISH_CONSONANTS, SPELLING_MARKS
from .phones import CONSONANTS

_CONSONANT = one_of(ENGLISH_CONSONANTS)
_BREAK = (one_of(".") + one_of("ˈ").ques).ques
_VOWELS = {
    **{"æ": "ɛ", "ʌ": "ʏ", "ʊ": "u", "ɝ": "ʏr", "ɚ": "ər"},
    **{"eɪ": "e", "oʊ": "o", "aɪ": "I", "aʊ": "O", "ɔɪ": "Y"},
}
_CONSONANTS = {"θ": "t", "ð": "d", "ɹ": "r"}
_IPA = {"a": "aː", "e": "eː", "o": "oː", "E": "ɛː", "I": "ɑi̯", "O": "ɑu̯", "Y": "ɔi̯", "h": "ɦ", "w": "ʋ"}

_NEAREST_SOUNDS = Stage(
    "the nearest sounds",
    Rule("a loanword keeps one stress", delete("ˌ")),
    Rule("the o of hot is rounded, as in Britain", cross("ɑO", "ɔ")),
    Rule("so is the a of watch", cross("ɑA", "ɔ"), left="w"),
    Rule("a final a is not reduced", cross("əA", "a"), right=EOS),
    Rule("nor is an i", cross("əI", "ɪ"), right=_BREAK + (_CONSONANT - one_of("lɹ"))),
    Rule("the vowel of care is long", cross("ɛA", "Ê"), right="ɹ"),
    Rule("the vowel of gear is tense", cross("ɪE", "i"), right="ɹ"),
    Rule("the u of tune keeps its glide, as in Britain", insert("j"), left=one_of("tdn"), right="uU"),
    Rule("the spelling has done its work", delete(one_of(SPELLING_MARKS))),
    Rule("each vowel becomes the nearest Dutch one", mapping(_VOWELS) | cross("Ê", "E")),
    Rule("th is t or d", mapping(_CONSONANTS)),
)
ENGLISH_IN_DUTCH = Stage(
    "English sounds in Dutch",
    _NEAREST_SOUNDS,
    Rule(
        "stress stands before the vowel",
        delete("ˈ") + one_of("bdfhjklmnprstvwzŋɡʃʒ").plus + insert("ˈ"),
        right=one_of("aeiouEIOYɑɔəɛɪʏ"),
    ),
    Rule("syllables are left to the Dutch rules", delete(".")),
)
DEVOICING = Rule(
    "final devoicing",
    mapping(zip("bdɡvzʒ", "ptkfsʃ", strict=True)),
    right=one_of(CONSONANTS).star + (EOS | "." + one_of("ˈ").ques + one_of(set(CONSONANTS) - set("bd"))),
)
ENGLISH_IN_IPA = Stage(
    "English words in Dutch",
    _NEAREST_SOUNDS,
    Rule("the sounds are written in IPA", mapping(_IPA)),
    Rule(
        "an r starts the next syllable",
        mapping({"r.": ".r", "r.ˈ": ".ˈr"}),
        right=one_of("aeiouɑɔəɛɪʏ"),
    ),
    Rule("a sound that th has doubled is said once", mapping({"tt": "t", "dd": "d", "t.t": ".t", "t.ˈt": ".ˈt"})),
    DEVOICING,
)
