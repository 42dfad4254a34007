"""English words as Brazilians say them, respelt so that the other rules can read them."""

import re
from collections.abc import Mapping
from functools import cache

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, insert, mapping, one_of

from ..common.loans import (
    ENGLISH_CONSONANTS,
    SPELLING_MARKS,
    adapted,
    english_words,
    names,
    whole_english,
    with_s_forms,
)
from ..common.names import english_names
from .adaptation import AS_SPELLING
from .borrowing import SETTLED, as_english, as_english_names
from .letters import DATA, any_of
from .lexicon import LISTED_WORDS, OWN_FORMS
from .names import name_sounds

_COMMON = whole_english(least_zipf=3.5).keys()
_SILENT_E = "+"
_MARK = one_of(SPELLING_MARKS)
_CONSONANT = one_of(ENGLISH_CONSONANTS)
_STRESS = one_of("ˈˌ")
_IN_SYLLABLE = one_of({*"".join(ENGLISH_CONSONANTS), *"aɐeɛioɔuX", _SILENT_E})
_NASAL = (one_of(".ˈˌ").star + one_of("mnŋ")).optimize()
# Endings in which the spelling tells more than the English sounds: the letters, those sounds, and what is said.
_ENDINGS = (
    ("[mncsz]e", "(?<=[mnsz])", _SILENT_E),  # game, house
    ("[mncsz]es", "(?<=[mnsz])z", _SILENT_E + "z"),
    ("x", "ks", "X"),  # box, unlike books
    ("o", "(?<=[.])ˌ?([^.ˈ]*)oʊO?", r"\1oO"),  # photo, unlike window
    ("(man|day|ham|ware)", "ˌ([^.]*)", r"\1"),  # Batman, unlike Facebook
)


def _as_spelt(vowels: str, letters: str) -> Rule:
    """These vowels are said as the letter that spells them: `letters` gives the sounds of a, e, i, o, u and y."""
    sounds = dict(zip("AEIOUY", letters.split(), strict=True))
    return Rule(
        f"{vowels} follows its letter", mapping((vowel + mark, sounds[mark]) for vowel in vowels for mark in sounds)
    )


ENGLISH_VOWEL_RULES = Stage(
    "vowels",
    Rule("diphthongs end in i or u", mapping({"ɪ": "i", "ʊ": "u"}), left=one_of("aeoɔ")),
    Rule("-le is ou", cross("ə" + one_of("E").ques + "l", "ou"), right=one_of("z").ques + EOS),
    Rule(
        "the r of fire and hour is er",
        cross("ɚ" + one_of("IOUY"), "eɹ"),
        left=one_of("iu") + _MARK.ques + one_of(".").ques,
    ),
    Rule("ɪ is i before r", cross("ɪ", "i"), right=_MARK.ques + one_of(".").ques + "ɹ"),
    _as_spelt("ə", "a e i o u i"),
    _as_spelt("ɪ", "e i i i i i"),
    _as_spelt("ɑ", "a a a ɔ a a"),
    _as_spelt("ʌ", "ɐ ɐ ɐ ɔ ɐ ɐ"),
    _as_spelt("ɚ", "aɹ eɹ iɹ oɹ uɹ iɹ"),
    _as_spelt("ɝ", "ɛɹ ɛɹ eɹ oɹ uɹ eɹ"),
    Rule("other vowels do not", delete(_MARK)),
    Rule("æ is central before a nasal", cross("æ", "ɐ"), right=_NASAL),
    Rule(
        "each takes the nearest vowel",
        mapping({"æ": "ɛ", "ə": "e", "ɪ": "i", "ʊ": "u", "ɑ": "ɔ", "ʌ": "ɐ", "ɚ": "eɹ", "ɝ": "eɹ"}),
    ),
    Rule("vowels close before a nasal", mapping({"ɛ": "e", "ɔ": "o", "ou": "o"}), right=_NASAL),
    Rule("a nasal coda takes the glide of ei", delete("i"), left="e", right=one_of("mn") + (_CONSONANT | "." | EOS)),
    Rule("ou keeps its glide in the last syllable only", cross("ou", "o"), right=_CONSONANT.star + "."),
)
_STRESSES = Stage(
    "stress",
    Rule("a last o, i or u has no stress of its own", delete("ˌ"), right=_CONSONANT.star + any_of("ou i u") + EOS),
    Rule("the last stress is the main one", delete(_STRESS), right=(_IN_SYLLABLE | ".").star + _STRESS),
    Rule("even if it was secondary", cross("ˌ", "ˈ")),
    Rule("a function word is stressed too", insert("ˈ"), left=BOS, right=(_IN_SYLLABLE | ".").plus + EOS),
)
_CONSONANTS = Stage(
    "consonants",
    Rule("a last th is f", cross("θ", "f"), right=one_of("s").ques + EOS),
    Rule("a diphthong ends in a glide", mapping({"i": "j", "u": "w"}), left=one_of("aeoɔ")),
    Rule("ŋ is ng before a vowel", insert("ɡ"), left="ŋ" + one_of(".").ques, right=one_of("aeɛioɔu")),
    Rule("each takes the nearest consonant", mapping({"ɹ": "r", "ŋ": "n", "θ": "t", "ð": "d", _SILENT_E: "i"})),
)


def _with_ending_as_spelt(word: str, ipa: str) -> str:
    for letters, sounds, said in _ENDINGS:
        if re.search(f"{letters}$", word):
            ipa = re.sub(f"{sounds}$", said, ipa)
    return ipa


def _is_sayable(word: str, ipa: str) -> bool:
    """English spells out an initialism, which leaves it with more syllables than vowels."""
    return len(word) > 4 or (len(word) > 2 and ipa.count(".") < len(re.findall("[aeiouy]", word)))


@cache
def _well_known() -> dict[str, str]:
    named = with_s_forms(names(spelt=True))
    # A plural that is made by rule gives way to a word: his, not hi and s.
    named |= english_words([*named.keys() - names().keys(), *english_names()], spelt=True)
    settled = english_words(SETTLED - name_sounds().keys(), spelt=True)
    return {word: named[word] for word in as_english_names(named)} | settled


@cache
def english_sounds() -> dict[str, str]:
    """The words that are read as English, with their English sounds as spelt."""
    whole = whole_english(spelt=True)
    # The rules read a name like Botswana or Yamamoto better than English does.
    rare_names = {word for word in whole.keys() - _COMMON if re.search("[^aeiou][aio]s?$", word)}
    words = as_english(whole) - name_sounds().keys() - rare_names
    sounds = {word: whole[word] for word in words} | _well_known()
    return {
        word: ipa
        for word, ipa in sorted(sounds.items())
        if _is_sayable(word, ipa) and not (word.endswith("'s") and word[:-2] in sounds)
    }


def _stresses_its_end(word: str) -> bool:
    """A well-known compound does, as Portuguese ones do: laptop, backup."""
    parts = ((word[:cut], word[cut:]) for cut in range(2, len(word) - 1))
    return word in _well_known() and any(first in _COMMON and last in _COMMON for first, last in parts)


def respelt(english: Mapping[str, str]) -> dict[str, str]:
    """A regular spelling for each word's English sounds."""
    sounds = {
        word: _with_ending_as_spelt(word, ipa if _stresses_its_end(word) else ipa.replace("ˌ", ""))
        for word, ipa in english.items()
    }
    return adapted(AS_SPELLING, adapted(Stage("English", ENGLISH_VOWEL_RULES, _STRESSES, _CONSONANTS), sounds))


_LISTED = {word: best for word, best, *_ in DATA.rows("exceptions")} | OWN_FORMS
# The plural of a listed loan follows it.
_PLURALS = {
    word: _LISTED[word[:-1]] + "s"
    for word in sorted({*SETTLED, *english_sounds()} - LISTED_WORDS)
    if word[-1] == "s" and word[:-1] in _LISTED
}
BORROWED = respelt(english_sounds()) | _PLURALS
WELL_KNOWN = {word: BORROWED[word] for word in (*_well_known(), *_PLURALS) if word in BORROWED}
