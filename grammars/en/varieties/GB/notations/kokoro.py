"""The symbols of the British voices of Kokoro 1.0."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Notation, Rule, Stage, delete, insert, mapping, one_of

from .....common.running_text import RunningText
from ....letters import DATA
from ....notations.espeak import closed_before_vowel, stress_before_vowel
from ....phones import paired
from ..phones import PHONES

_SPELLINGS = {vowel: vowel for vowel in PHONES.vowels}
_SPELLINGS |= paired("æ a eɪ A aɪ I aʊ W ɔɪ Y əʊ Q ɛə ɛː aɪə Iə aʊə Wə u ʊ")
_AFFRICATES = {"tʃ": "ʧ", "dʒ": "ʤ"}
_VOWELS = [*dict.fromkeys(_SPELLINGS.values()), "ɐ", "ᵊ"]
_CONSONANTS = [_AFFRICATES.get(consonant, consonant) for consonant in PHONES.consonants]
_VOWEL, _CONSONANT = one_of(_VOWELS), one_of(_CONSONANTS)
_TEXT = RunningText(DATA, _VOWELS, _CONSONANTS)

_STEPS = Stage(
    "kokoro",
    stress_before_vowel("Kokoro", _SPELLINGS, {"ˈskwɛə": "skwˈɛː", "ˈɡəʊt": "ɡˈQt"}),
    Rule("an affricate is one character", mapping(_AFFRICATES), examples={"ˈtʃɔɪs": "ʧˈYs"}),
    Rule(
        "weak i is ɪ before a vowel",
        cross("i", "ɪ"),
        right=one_of("ˈˌ").ques + _VOWEL,
        examples={"ˈɹeɪ.di.əʊ": "ɹˈAdɪQ"},
    ),
    Rule("a lone i is long", insert("ː"), left=BOS + _CONSONANT.plus + "i", right=EOS, examples={"ʃi": "ʃiː"}),
    Rule(
        "ə is faint before a syllabic l",
        cross("ə", "ᵊ"),
        left=_VOWEL + _CONSONANT.star + (_CONSONANT - one_of("jwɹ")),
        right="l" + (_CONSONANT | EOS),
        examples={"ˈlɪ.təl": "lˈɪtᵊl"},
    ),
    Rule(
        "and before a syllabic n",
        cross("ə", "ᵊ"),
        left=_VOWEL + _CONSONANT.star + one_of("tdkmfvszʃʒʤ"),
        right="n" + (_CONSONANT | EOS),
        examples={"ˈneɪ.ʃən": "nˈAʃᵊn"},
    ),
    Rule(
        "no secondary stress stands just before the primary one",
        delete("ˌ"),
        right=_VOWEL + _CONSONANT.star + "ˈ",
        examples={"ˌhaʊ.ˈɛ.və": "hWˈɛvə"},
    ),
    shows="notation.kokoro",
)

KOKORO = Notation(
    _STEPS,
    vowels=_VOWELS,
    consonants=_CONSONANTS,
    stress_marks="ˈˌ",
    weak=_TEXT.weak_forms(paired("a ɐ an ɐn i ˌI and and of ɒv was wɒz from fɹɒm you juː but bˌʌt")),
    linking=_TEXT.linking(
        closed_before_vowel(_TEXT, "ði"),
        Rule("to is full at a pause", cross("tə", "tuː"), left=_TEXT.word_start, right=EOS),
        _TEXT.final_stress(["ɪt", "juː", "hɜː", "mˌiː", "hˌɪm", "ˌʌs", "ðˌɛm"], {"tˈɛl ðɪs": "tˈɛl ðˈɪs"}),
        Rule(
            "r links to the next word",
            insert("ɹ"),
            left=one_of(["ə", "ɜː", "ɑː", "ɔː", "ɛː"]),
            right=_TEXT.next_vowel,
            examples={"fˈɑː ˈɒf": "fˈɑːɹ ˈɒf"},
        ),
    ),
)
