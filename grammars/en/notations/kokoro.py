"""The symbols of the American voices of Kokoro 1.0."""

from pynini import cross

from orthoepy.grammar import EOS, Notation, Rule, Stage, mapping, one_of

from ...common.running_text import RunningText
from ..letters import DATA
from ..phones import PHONES, paired
from .espeak import linking, stress_before_vowel

_SPELLINGS = {vowel: vowel for vowel in PHONES.vowels} | paired("eɪ A aɪ I aʊ W ɔɪ Y oʊ O ɚ əɹ ɝ ɜɹ aɪɚ Iəɹ aʊɚ Wəɹ")
_AFFRICATES = {"tʃ": "ʧ", "dʒ": "ʤ"}
_VOWELS = [*"AIOWYiuæɑɔəɛɜɪʊʌᵊᵻ"]
_CONSONANTS = [*(_AFFRICATES.get(consonant, consonant) for consonant in PHONES.consonants), "T"]
_VOWEL, _CONSONANT = one_of(_VOWELS), one_of(_CONSONANTS)
_TEXT = RunningText(DATA, _VOWELS, _CONSONANTS)

_STEPS = Stage(
    "kokoro",
    stress_before_vowel("Kokoro", _SPELLINGS, {"ˈnɝs": "nˈɜɹs", "ˈɡoʊt": "ɡˈOt"}),
    Rule("an affricate is one character", mapping(_AFFRICATES), examples={"ˈtʃɔɪs": "ʧˈYs"}),
    Rule(
        "-es and -ed have ᵻ",
        cross(one_of("əɪ"), "ᵻ"),
        left=_VOWEL + _CONSONANT.star + one_of("szʃʒʧʤtd"),
        right=one_of("zd") + EOS,
        examples={"ˈɹoʊ.zɪz": "ɹˈOzᵻz"},
    ),
    Rule(
        "t stays before a syllabic n",
        cross("tən", "tn"),
        left=_VOWEL,
        right=_CONSONANT | EOS,
        examples={"ˈbʌ.tən": "bˈʌtn"},
    ),
    Rule(
        "t is a tap before a weak vowel",
        cross("t", "T"),
        left=_VOWEL + one_of(["", "ɹ"]),
        right=_VOWEL,
        examples={"ˈbʌ.tɚ": "bˈʌTəɹ"},
    ),
    Rule(
        "ə is faint before a syllabic l or n",
        cross("ə", "ᵊ"),
        left=_VOWEL + _CONSONANT.star + (_CONSONANT - one_of("jwʃʒʧʤmnl")),
        right=one_of("ln") + (_CONSONANT | EOS),
        examples={"ˈlɪ.təl": "lˈɪTᵊl"},
    ),
    shows="notation.kokoro",
)

KOKORO = Notation(
    _STEPS,
    vowels=_VOWELS,
    consonants=_CONSONANTS,
    stress_marks="ˈˌ",
    weak=_TEXT.weak_forms(paired("and ænd of ʌv was wʌz for fɔɹ or ɔɹ her hɜɹ were wɜɹ on ˌɔn but bˌʌt from fɹʌm")),
    linking=linking(_TEXT, "ði", "tu"),
)
