"""English words as the Portuguese say them: with English stress, full vowels and no added ones."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, delete, insert, mapping, one_of

from ....common.loans import ENGLISH_CONSONANTS, SPELLING_MARKS, adapted, as_lexicon, english_words
from ...loans import english_sounds
from .letters import OWN_DATA
from .lexicon import READINGS

_WRITTEN_S = "+"
_CONSONANT = one_of([*ENGLISH_CONSONANTS, *"ɾʁ"])
_BREAK = one_of([".", ".ˈ"])
_CODA_END = _CONSONANT.star + ("." | EOS)
# What each vowel is where a, e, i, o, u or y spells it.
_BY_LETTER = {
    "ə": "ɐ ɨ i ɔ ɐ i",
    "ɪ": "ɐ i i i i i",
    "ɑ": "a a a ɔ a a",
    "ɚ": "aɹ ɛɹ iɹ ɔɹ ɐɹ iɹ",
}
_NEAREST = {"æ": "ɛ", "ə": "ɐ", "ɪ": "i", "ʊ": "u", "ɑ": "ɔ", "ʌ": "ɐ", "ɚ": "ɐɹ", "ɝ": "ɐɹ"}

NASAL_CODAS = Rule(
    "a vowel is nasal before a nasal and a consonant",
    mapping(zip("aɐeɛioɔu", ["ɐ̃", "ɐ̃", "ẽ", "ẽ", "ĩ", "õ", "õ", "ũ"], strict=True)) + delete(one_of("mnŋ")),
    right=_BREAK.ques + (_CONSONANT - one_of("jwmn")),
)
_ADAPTED = Stage(
    "English in Lisbon",
    Rule("only the main stress stays", delete("ˌ")),
    Rule("diphthongs end in a glide", mapping({"eɪ": "ɐj", "aɪ": "aj", "ɔɪ": "ɔj", "aʊ": "aw", "oʊ": "o"})),
    Rule(
        "a reduced vowel follows its letter",
        mapping(
            (vowel + mark, said)
            for vowel, sounds in _BY_LETTER.items()
            for mark, said in zip(SPELLING_MARKS, sounds.split(), strict=True)
        ),
    ),
    Rule("other vowels do not", delete(one_of(SPELLING_MARKS))),
    Rule("æ is central before a nasal", cross("æ", "ɐ"), right=_BREAK.ques + one_of("mnŋ")),
    Rule("each takes the nearest vowel", mapping(_NEAREST)),
    Rule("e is open before a last l or n", cross("ɨ", "ɛ"), right=one_of("ln") + _CODA_END),
    Rule("r between vowels starts a syllable", delete("ɹ") + _BREAK + insert("ɹ"), right=one_of("aɐeɛiɨoɔu")),
    Rule("the g of -ng is heard", insert("ɡ"), left="ŋ", right=one_of(["", "z" + _WRITTEN_S]) + EOS),
    Rule("a written last s is hushed", cross(one_of("sz") + _WRITTEN_S, "ʃ")),
    Rule(
        "r is strong at the start and after a coda", cross("ɹ", "ʁ"), left=(BOS | _CONSONANT + ".") + one_of("ˈ").ques
    ),
    NASAL_CODAS,
    Rule("coda l is dark", cross("l", "ɫ"), right=_CONSONANT.star + (one_of(".ʃ") | EOS)),
    Rule("other consonants take the nearest", mapping({"ɹ": "ɾ", "h": "", "θ": "t", "ð": "d", "ŋ": "n"})),
)


def in_lisbon(english: dict[str, str]) -> dict[str, str]:
    """The IPA for words with these English sounds, as spelt."""
    marked = {
        word: ipa + _WRITTEN_S * (word.endswith("s") and not word.endswith("ss") and ipa.endswith(("s", "z")))
        for word, ipa in english.items()
    }
    return adapted(_ADAPTED, marked)


def _borrowed() -> dict[str, str]:
    english = english_sounds() | english_words(OWN_DATA.words("english"), spelt=True)
    return in_lisbon({word: ipa for word, ipa in english.items() if word not in READINGS})


ENGLISH = Transducer(
    "an English word takes the nearest European sounds",
    as_lexicon(_borrowed()).fst(),
    examples={"player": "ˈplɐj.ɛɾ", "marketing": "ˈmaɾ.kɨ.tĩɡ", "hobby": "ˈɔ.bi"},
)
