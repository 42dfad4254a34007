"""The symbols of espeak-ng's British English, which Piper's British voices were trained on."""

from dataclasses import replace

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, insert, one_of

from ....notations.espeak import ESPEAK_NOTATIONS, stress_before_vowel
from ....phones import paired
from ..phones import PHONES
from ..spelt import any_of

# The same symbols, weak forms and linking, which American English reaches by guesses.
_GUESSED = ESPEAK_NOTATIONS["espeak-gb"]
_SPELLINGS = {vowel: vowel for vowel in PHONES.vowels} | paired("æ a ɪə iə ɛə eə u uː")
_CONSONANT, _VOWEL, _STRESS = one_of(PHONES.consonants), one_of(_GUESSED.vowels), one_of("ˈˌ")
_SYLLABLE = _VOWEL + _CONSONANT.star
_LATER_ONSET = _VOWEL + _CONSONANT.plus

_STEPS = Stage(
    "espeak",
    Rule(
        "ʊ is long before another syllable's ə",
        cross("ʊ", "u"),
        left=_CONSONANT,
        right=".ə",
        examples={"ˈæ.njʊ.əl": "ˈanjuːəl"},
    ),
    stress_before_vowel("espeak", _SPELLINGS, {"ˈnɜːs": "nˈɜːs", "ˈskwɛə": "skwˈeə"}),
    Rule(
        "ə is ɐ in an open first syllable",
        cross("ə", "ɐ"),
        left=BOS,
        right=_CONSONANT.plus + _STRESS | EOS,
        examples={"ə.ˈbaʊt": "ɐbˈaʊt"},
    ),
    Rule("ex- keeps its vowel", cross("ɪ", "ɛ"), left=BOS, right=any_of("ks ɡz"), examples={"ɪɡ.ˈzɪst": "ɛɡzˈɪst"}),
    Rule(
        "j is a vowel after l and n",
        cross("j", "i"),
        left=_VOWEL + one_of("ln"),
        right="ə",
        examples={"ˈmɪl.jən": "mˈɪliən"},
    ),
    Rule(
        "weak i is ɪ before a full vowel",
        cross("i", "ɪ"),
        right=_STRESS | any_of("əʊ eɪ a ɒ ɑː ɛ"),
        examples={"kɹi.ˈɒ.sɪ.ti": "kɹɪˈɒsɪti"},
    ),
    Rule("a lone i is long", cross("i", "iː"), left=BOS + _CONSONANT.plus, right=EOS, examples={"ʃi": "ʃiː"}),
    Rule("iː and ə are one vowel", cross("iːə", "iə"), left=_STRESS, examples={"ˈɹiː.əl": "ɹˈiəl"}),
    Rule("n is velar before k and ɡ", cross("n", "ŋ"), right=one_of("kɡ"), examples={"ɪn.ˈkluːd": "ɪŋklˈuːd"}),
    Rule(
        "no secondary stress precedes the primary one",
        delete("ˌ"),
        right=_SYLLABLE + "ˈ",
        examples={"ˌʌn.ˈeɪ.bəl": "ʌnˈeɪbəl"},
    ),
    Rule(
        "a full vowel has secondary stress after a weak one",
        insert("ˌ"),
        left="ˈ" + _LATER_ONSET + (any_of("ə ɪ ʊ") + _CONSONANT.plus | "ɪ"),
        right=any_of("eɪ aɪ əʊ ɔɪ aʊ a ɒ ɑː ɔː ɛ ʌ iː uː eə"),
        examples={"ˈɹeɪ.di.əʊ": "ɹˈeɪdɪˌəʊ", "ˈbʌ.tə.flaɪ": "bˈʌtəflˌaɪ"},
    ),
    shows="notation.espeak",
)

ESPEAK = replace(_GUESSED, step=_STEPS)
