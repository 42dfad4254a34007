"""English words as the Portuguese say them: with English stress, full vowels and no added ones."""

import re
from collections.abc import Mapping

from pynini import cross

from orthoepy.grammar import EOS, Rule, Stage, Transducer, delete, insert, mapping, one_of

from ....common.loans import SPELLING_MARKS, adapted, as_lexicon, english_words
from ...loans import BORROWED, english_sounds
from .adaptation import BREAK, CODA_END, CONSONANT, IN_LISBON, VOWEL
from .lexicon import AS_IN_ENGLISH, READINGS

_WRITTEN_S, _WRITTEN_ES = "+", "*"
# What each vowel is where a, e, i, o, u or y spells it.
_BY_LETTER = {"ə": "ɐ ɨ i ɔ ɐ i", "ɪ": "ɐ i i i i i", "ɑ": "a a a ɔ a a", "ɚ": "aɹ ɛɹ iɹ ɔɹ ɐɹ iɹ"}
_NEAREST = {"æ": "ɛ", "ə": "ɐ", "ɪ": "i", "ʊ": "u", "ɑ": "ɔ", "ʌ": "ɐ", "ɚ": "ɐr", "ɝ": "ɐr", "ɹ": "r"}

_ADAPTED = Stage(
    "English",
    Rule("only the main stress stays", delete("ˌ")),
    Rule("diphthongs end in a glide", mapping({"eɪ": "ej", "aɪ": "aj", "ɔɪ": "ɔj", "aʊ": "aw", "oʊ": "o"})),
    Rule(
        "a reduced vowel follows its letter",
        mapping(
            (vowel + mark, said)
            for vowel, sounds in _BY_LETTER.items()
            for mark, said in zip(SPELLING_MARKS, sounds.split(), strict=True)
        ),
    ),
    Rule("other vowels do not", delete(one_of(SPELLING_MARKS))),
    Rule("æ is central before a nasal", cross("æ", "ɐ"), right=BREAK.ques + one_of("mnŋ")),
    Rule("each sound takes the nearest", mapping(_NEAREST)),
    Rule("the g of -ng is heard", insert("ɡ"), left="ŋ", right=one_of(["", "z" + _WRITTEN_S]) + EOS),
    Rule(
        "the e of a last -es is said",
        insert(".") + (CONSONANT - one_of("sz")) + insert("ɨ") + one_of("sz") + cross(_WRITTEN_ES, _WRITTEN_S),
    ),
    Rule("or it was said already", cross(_WRITTEN_ES, _WRITTEN_S)),
    Rule("a written last s is hushed", cross(one_of("sz") + _WRITTEN_S, "ʃ")),
    Rule("e is open before a coda l or n", cross("ɨ", "ɛ"), right=one_of("ln") + CODA_END),
    Rule("r between vowels starts a syllable", delete("r") + BREAK + insert("r"), right=VOWEL),
    IN_LISBON,
)


def _written_ending(word: str, ipa: str) -> str:
    if not re.search("[^s]s$", word) or not ipa.endswith(("s", "z")):
        return ""
    return _WRITTEN_ES if re.search("[bdfkmnptv]es$", word) else _WRITTEN_S


def said(english: Mapping[str, str]) -> dict[str, str]:
    """The IPA of words with these English sounds, as spelt."""
    return adapted(_ADAPTED, {word: ipa + _written_ending(word, ipa) for word, ipa in english.items()})


# The language has respelt the plurals of its listed loans too.
_SOUNDS = english_words({*AS_IN_ENGLISH, *BORROWED} - english_sounds().keys(), spelt=True) | english_sounds()
SAID = said({word: ipa for word, ipa in _SOUNDS.items() if word not in READINGS})
ENGLISH = Transducer(
    "an English word takes the nearest European sounds",
    as_lexicon(SAID).fst() + cross("'s", "ʃ").ques,
    examples={"player": "ˈplɐj.ɛɾ", "marketing": "ˈmaɾ.kɨ.tĩɡ", "hobby": "ˈɔ.bi", "sites": "ˈsaj.tɨʃ"},
)
