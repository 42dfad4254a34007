"""English words and names as German speakers say them, with their German endings."""

import re
from collections.abc import Iterable, Iterator
from functools import cache

from pynini import cross, union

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
from .letters import DATA, DERIVED
from .lexicon import dictionary_sounds
from .phones import CONSONANTS, VOWELS

_MARK = one_of(SPELLING_MARKS)
_STRESS = one_of("ˈˌ")
_ENGLISH_CONSONANT = one_of(ENGLISH_CONSONANTS)
_CONSONANT, _VOWEL = one_of(CONSONANTS), one_of(VOWELS)
_SYLLABLE_END = union(".", EOS)
_UNSTRESSED = union(BOS, ".") + _ENGLISH_CONSONANT.star
_CODA = _ENGLISH_CONSONANT.star + _SYLLABLE_END
_ENGLISH_VOWEL_START = one_of("aeiouæɑɔəɚɛɝɪʊʌ")

_BY_SPELLING = Stage(
    "vowels that follow the spelling or British English",
    Rule("car has a long a", cross("ɑ" + _MARK.ques, "aː"), right="ɹ" + _CODA),
    Rule(
        "job, boss and watch have a short o",
        cross(one_of(["ɑO", "ɔO"]), "ɒ"),
        right=_CODA.copy().optimize() - ("ɹ" + _CODA).optimize(),
    ),
    Rule("so has an a after w", cross("ɑA", "ɒ"), left="w"),
    Rule("Austin has a long o", cross("ɑU", "ɔ")),
    Rule("new and tube keep their j", insert("j"), left=union(BOS, ".", _STRESS, "s") + one_of("ntd"), right="uU"),
    Rule("and so does ew", insert("j"), left=one_of("ntd"), right="uE"),
    Rule("fashion has a mute i", delete("I"), left="ʃə", right="n"),
    Rule("a weak i stays i", cross(one_of(["əI", "əY"]), "ɪ")),
    Rule("a final a is full", cross("əA", "a"), left=union(_ENGLISH_CONSONANT, "."), right=EOS),
    Rule("an open o is full", cross("əO", "o"), right="." + _STRESS.ques + (_ENGLISH_CONSONANT - "s")),
    Rule("the spelling has done its work", delete(_MARK)),
)
_VOWELS = Stage(
    "vowels",
    Rule("fire and hour have two syllables", insert("."), left=one_of(["aɪ", "aʊ"]), right="ɚ"),
    Rule("r before a vowel is a consonant", mapping({"ɝ.": "œ.ɹ", "ɚ.": "ə.ɹ"}), right=_ENGLISH_VOWEL_START),
    Rule(
        "a vowel is long before a vocalised r",
        mapping({"ɛɹ": "ɛːɐ̯", "ɪɹ": "iɐ̯", "iɹ": "iɐ̯", "ʊɹ": "uɐ̯", "uɹ": "uɐ̯", "oʊɹ": "ɔɐ̯"}),
        right=_CODA,
    ),
    Rule("other coda r is vocalised too", cross("ɹ", "ɐ̯"), right=_CODA),
    Rule("a weak o is no diphthong", cross("oʊ", "o"), left=_UNSTRESSED, right=union(_SYLLABLE_END, "z")),
    Rule("a weak i before a vowel is a glide", cross("i.", "i̯"), left="." + one_of("dlnɹtbm"), right=one_of("aoə")),
    Rule("i and u are long under stress", insert("ː"), left=_STRESS + _ENGLISH_CONSONANT.star + one_of("iu")),
    Rule("and before a consonant of their syllable", insert("ː"), left=one_of("iu"), right=_ENGLISH_CONSONANT | "ɐ̯"),
    Rule("ɔ is long", cross("ɔ", "ɔː"), right=union(_ENGLISH_CONSONANT, "ɐ̯", _SYLLABLE_END)),
    Rule("diphthongs", mapping({"eɪ": "ɛɪ̯", "oʊ": "ɔʊ̯", "aɪ": "aɪ̯", "aʊ": "aʊ̯", "ɔɪ": "ɔʏ̯"})),
    Rule("the nearest German vowel", mapping({"æ": "ɛ", "ʌ": "a", "ɑ": "aː", "ɒ": "ɔ", "ɝ": "œːɐ̯", "ɚ": "ɐ"})),
)
_CONSONANTS = Stage(
    "consonants",
    Rule("w and r are German", mapping({"w": "v", "ɹ": "ʁ"})),
    Rule("s closes a syllable, as in Fenster", cross(".s", "s."), left=_VOWEL, right=_CONSONANT),
    Rule("j takes the consonant before it", mapping({c + ".j": f".{c}j" for c in "lnθ"})),
    Rule("singer has no break before its ending", cross("ŋ.", ".ŋ"), right=_VOWEL),
    Rule(
        "codas are voiceless",
        mapping(zip("bdɡvzʒð", "ptkfsʃθ", strict=True)),
        right=one_of(set(CONSONANTS) - {"i̯"}).star + _SYLLABLE_END,
    ),
    Rule("a last open syllable has no stress of its own", delete("ˌ"), right=_CONSONANT.star + "iː" + EOS),
)
ADAPTATION = Stage("English with a German accent", _BY_SPELLING, _VOWELS, _CONSONANTS)

# The German endings of a verb and of a noun in -er, in English phones so that they are adapted with the stem.
_VERB_ENDINGS = {"e": "ə", "en": "ən", "end": "ənt", "st": "st", "t": "t", "ed": "t", "er": "ɚ"}
_VERB_ENDINGS |= {"t" + ending: "t" + sound for ending, sound in {"e": "ə", "en": "ən", "er": "ɚ", "es": "əs"}.items()}
_PERSON_ENDINGS = {"n": "n", "in": ".ɪn", "innen": ".ɪ.nən"}
_COMMON_CLASSES = ("brand", "tech", "business", "everyday")
_SHORTEST_PART = 5
_FULL_VOWELS = {"wəA": "wɑA", "təO": "tuO", "əA": "æA", "əE": "ɛE", "əO": "ɑO", "əU": "ʌU"}


def _with_ending(stem: str, ending: str) -> str:
    """An ending's first vowel takes the consonant before it."""
    head, vowel, tail = re.split("([əɚ]|$)", ending, maxsplit=1)
    return re.sub("(tʃ|dʒ|[^ɪʊiuA-Z])?$", r".\1", stem + head, count=1) + vowel + tail if vowel else stem + ending


def _conjugated(word: str, ipa: str) -> Iterator[tuple[str, str]]:
    """chatten, gelikt, googelt, postete."""
    stem = re.sub("(?<=[^aeiou])le$", "el", word)
    stem = re.sub("(?<=[^aeiou])e$", "", stem)
    if re.fullmatch("[^aeiou]*[aeiou][bdgmnpt]", word):
        stem += stem[-1]
    is_weak = ipa.rstrip(SPELLING_MARKS).endswith(("əl", "ɚ"))
    for ending, sound in _VERB_ENDINGS.items():
        if is_weak and ending.startswith("en"):
            ending, sound = ending[1:], sound[1:]
        elif ipa.endswith(("t", "d")) and sound[0] in "st":
            ending, sound = ending if ending == "ed" else "e" + ending, "ə" + re.sub("t(?=.)", ".t", sound)
        yield stem + ending, _with_ending(ipa, sound)


def _strong(ipa: str) -> str:
    """A borrowed word has a stress and a full vowel, even if it is weak at home: of, was. Only "a" and "the" do not."""
    if "ˈ" in ipa or ipa in ("əA", "ðəE"):
        return ipa
    return "ˈ" + re.sub("|".join(_FULL_VOWELS), lambda weak: _FULL_VOWELS[weak[0]], ipa.removeprefix("ˌ"), count=1)


def _english(words: Iterable[str]) -> dict[str, str]:
    return {word: _strong(ipa) for word, ipa in english_words(words, spelt=True).items()}


def as_english(words: Iterable[str]) -> dict[str, str]:
    """Those of the words that English has, with a German accent."""
    return adapted(ADAPTATION, _english(words))


@cache
def leading() -> dict[str, str]:
    """Loans that are commoner than the German words that are spelt the same: game, not a form of gamen."""
    return as_english(DATA.words("loan_classes", "english"))


@cache
def _common() -> dict[str, str]:
    """The everyday loans in all their forms. One that the dictionary has lends its sounds to its plural."""
    words = set(names(*_COMMON_CLASSES)) - set(DATA.words("loan_classes", "native"))
    english = _english(sorted(words))
    forms = with_s_forms(english)
    for word, ipa in english.items():
        if word.endswith("er") and ipa.rstrip(SPELLING_MARKS).endswith("ɚ"):
            forms |= {word + ending: ipa + sound for ending, sound in _PERSON_ENDINGS.items()}
    for word, ipa in _english(DATA.words("loan_classes", "verb")).items():
        forms = dict(_conjugated(word, ipa)) | {word: ipa} | forms
    sounds = adapted(ADAPTATION, forms)
    listed = dictionary_sounds(sounds) | leading()
    sounds |= {word + "s": listed[word] + "s" for word in words & listed.keys() if word + "s" in sounds}
    return sounds | {word: ipa for word, ipa in listed.items() if word in sounds}


@cache
def unlisted() -> dict[str, str]:
    """The loans and English names of the tables that are no word of the dictionary."""
    named = _english([*names(), *english_names(), *leading()])
    forms = with_s_forms({word: ipa for word, ipa in named.items() if len(word) > 2 and not word.endswith("s")})
    sounds = adapted(ADAPTATION, forms | named) | _common()
    german = {*dictionary_sounds(sounds), *DATA.words("loan_classes", "native"), *leading()}
    return {word: ipa for word, ipa in sounds.items() if word not in german}


@cache
def others() -> dict[str, str]:
    """The rest of English, less the spellings that are commoner as German words."""
    german = {*(word for (word,) in DERIVED.rows("not_english")), *DATA.words("loan_classes", "native")}
    return as_english(word for word in whole_english() if word not in german)


def compound_parts() -> dict[str, str]:
    """The loans that may stand in a German compound. Short ones would be found by chance."""
    short = set(DATA.words("loan_classes", "short part"))
    return {
        word: ipa for word, ipa in _common().items() if len(word) >= _SHORTEST_PART or word.removesuffix("s") in short
    }
