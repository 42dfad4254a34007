"""From IPA to the symbols of espeak-ng's Brazilian voice, on which Piper's voices were trained."""

import pynini
from pynini import cross

from orthoepy.grammar import BOS, EOS, Notation, Rule, Stage, delete, insert, mapping, one_of

from ...common.running_text import RunningText
from ..letters import DATA
from ..phones import NON_VOWEL, ONLY_IPA, ORAL, TILDE

_MARGIN = (NON_VOWEL | TILDE).star
_VOWEL = ORAL | one_of("ẽĩõũ")
_SYLLABLE = _MARGIN + _VOWEL + _MARGIN + "."
BREAK = "." + one_of("ˈˌ").ques
WORD_END = one_of("szʃʒ").ques + EOS
_WEAK_ONSET = (BOS | ".") + NON_VOWEL.star
_NASAL_VOWELS = {"ẽ": "eɪ", "ĩ": "i", "õ": "o", "ũ": "u" + TILDE}
_NASAL_DIPHTHONGS = {"ɐ̃w̃": "ɐ̃ʊ̃", "ɐ̃j̃": "ɐ̃y", "õj̃": f"o{TILDE}J", "ẽj̃": "eɪŋ", "ũj̃": "wiŋ"}

# The rules that have names are those of the newer espeak-ng too, in piper.py.
RHYTHM = Stage(
    "rhythm",
    Rule(
        "every second syllable from the first has secondary stress, except just before the main one",
        insert("ˌ"),
        left=BOS | "ˌ" + _SYLLABLE + _SYLLABLE,
        right=_SYLLABLE + _SYLLABLE.plus + "ˈ",
        examples={"felicidade": "fˌelisidˈadʒy", "universidade": "ˌunivˌeɾəsidˈadʒy"},
    ),
    Rule(
        "so has the first of three syllables, even there",
        insert("ˌ"),
        left=BOS,
        right=_SYLLABLE + "ˈ" + _SYLLABLE,
        examples={"momento": "mˌomˈeɪŋtʊ", "comer": "komˈer"},
    ),
)
WEAK_A = Rule(
    "ɐ in a function word is a", cross("ɐ", "a"), left=BOS + NON_VOWEL.star, right=WORD_END, examples={"nas": "nas"}
)
FINAL_U = Rule(
    "final unstressed u is ʊ",
    cross("u", "ʊ"),
    left=_WEAK_ONSET,
    right=WORD_END,
    examples={"gato": "ɡˈatʊ", "os": "ʊs"},
)
STRESSED_A = Rule(
    "a is ɐ̃ before a nasal onset if stressed",
    insert(TILDE),
    left="ɐ",
    right=".",
    examples={"cama": "kˈɐ̃mæ"},
)
PLAIN_CODAS = Rule(
    "coda t and d are plain", delete(one_of("ʃʒ")), left=one_of("td"), right=".", examples={"ritmo": "xˈitmʊ"}
)
STRESS_ON_VOWEL = Rule(
    "the stress stands before the vowel",
    pynini.union(*(delete(mark) + (NON_VOWEL | one_of("rx")).plus + insert(mark) for mark in "ˈˌ")),
    right=ORAL | "æ",
    examples={"quatro": "kwˈatrʊ"},
)

_STEPS = Stage(
    "espeak",
    ONLY_IPA,
    RHYTHM,
    Rule(
        "final unstressed a is æ, except in a word of one syllable",
        cross("ɐ", "æ"),
        left="." + NON_VOWEL.star,
        right=WORD_END,
        examples={"casa": "kˈazæ"},
    ),
    WEAK_A,
    FINAL_U,
    Rule(
        "final unstressed i is y after a consonant",
        cross("i", "y"),
        left=(BOS | ".") + NON_VOWEL.plus | "i.",
        right=WORD_END,
        examples={"noite": "nˈoɪtʃy", "e": "i"},
    ),
    Rule(
        "unstressed i is a glide before a last vowel",
        cross("i.", "J"),
        left="." + NON_VOWEL.plus,
        right=one_of("æʊy"),
        examples={"série": "sˈɛɾjy"},
    ),
    STRESSED_A,
    Rule("any a is ɐ̃ before ɲ", cross("a", "ɐ̃"), right=BREAK + "ɲ", examples={"ganhar": "ɡɐ̃ɲˈar"}),
    Rule(
        "unstressed a is æ before m or n",
        cross("a", "æ"),
        left=(BOS | one_of(".ˌ")) + NON_VOWEL.star,
        right=BREAK + one_of("mn"),
        examples={"camisa": "kˌæmˈizæ"},
    ),
    Rule(
        "nasal diphthongs have spellings of their own",
        mapping(_NASAL_DIPHTHONGS),
        examples={"pão": "pˈɐ̃ʊ̃", "bem": "bˈeɪŋ", "limões": f"limˈo{TILDE}js", "muito": "mwˈiŋtʊ"},
    ),
    Rule(
        "other nasal vowels end in ŋ",
        mapping(_NASAL_VOWELS) + insert("ŋ"),
        examples={"gente": "ʒˈeɪŋtʃy", "fim": "fˈiŋ", "som": "sˈoŋ"},
    ),
    Rule(
        "ɐ̃ ends in ŋ inside a word",
        insert("ŋ"),
        left="ɐ̃",
        right=one_of("szʃʒ").ques + BREAK + (NON_VOWEL - one_of("mnɲ")),
        examples={"banco": "bˈɐ̃ŋkʊ", "lã": "lˈɐ̃"},
    ),
    Rule("ŋ is m before p or b", cross("ŋ", "m"), right=BREAK + one_of("pb"), examples={"tempo": "tˈeɪmpʊ"}),
    Rule("offglide j is ɪ", cross("j", "ɪ"), left=ORAL, examples={"caixa": "kˈaɪʃæ"}),
    Rule(
        "offglide w is ʊ, except after o and u",
        cross("w", "ʊ"),
        left=one_of("aeɛiɔ"),
        examples={"brasil": "brazˈiʊ", "sou": "sˈow"},
    ),
    Rule(
        "r is a trill in a cluster",
        cross("ɾ", "r"),
        left=NON_VOWEL,
        right=one_of("aɐæeɛiyoɔuʊJ"),
        examples={"prato": "prˈatʊ"},
    ),
    Rule("final r is a trill", cross("ɾ", "r"), right=EOS, examples={"mar": "mˈar"}),
    Rule("coda r takes a schwa", insert("ə"), left="ɾ", right=one_of("sz").ques + ".", examples={"porta": "pˈɔɾətæ"}),
    PLAIN_CODAS,
    Rule(
        "strong r is x, lh is lj, and there are no dots",
        mapping({"h": "x", "χ": "x", "ʁ": "x", "ʎ": "lj", "J": "j", "j̃": "ɪ", "w̃": "ʊ̃", ".": ""}),
        examples={"carro": "kˈaxʊ", "filho": "fˈiljʊ"},
    ),
    STRESS_ON_VOWEL,
    shows="phonemize.espeak",
)

_VOWELS = [*"aæeɛiɪyoɔuʊəɐ", "aː", *(vowel + TILDE for vowel in "ɐouʊ")]
_CONSONANTS = [*"pbtdkɡfvszʃʒxmnɲŋlɾrjw", "tʃ", "dʒ"]


def linking(text: RunningText) -> Stage:
    return text.linking(
        text.main_stress({"ɛ ˌely": "ɛ ˈely"}),
        Rule(
            "final s is z before a voiced sound",
            cross("s", "z"),
            right=text.next_vowel | " " + one_of("bdɡvzʒʤmnl"),
            examples={"ʊs ɡˈatʊs": "ʊz ɡˈatʊs"},
        ),
        Rule(
            "before a vowel, final r is a tap and final y a glide",
            mapping({"r": "ɾ", "y": "j"}),
            left=text.sound - one_of("rk"),
            right=text.next_vowel,
            examples={"por ˈisʊ": "poɾ ˈisʊ"},
        ),
        Rule(
            "the article o is u before a vowel",
            cross("ʊ", "u"),
            left=text.word_start,
            right=text.next_vowel,
            examples={"ʊ ˈɐ̃nʊ": "u ˈɐ̃nʊ"},
        ),
    )


_TEXT = RunningText(DATA, _VOWELS, _CONSONANTS)

ESPEAK = Notation(
    _STEPS,
    vowels=_VOWELS,
    consonants=_CONSONANTS,
    stress_marks="ˈˌ",
    regrouped=["ɐ̃ʊ̃", *(vowel + "ɪ" for vowel in "aeɛoɔu"), *(vowel + "ʊ" for vowel in "aeɛi")],
    weak=_TEXT.weak_forms({"à": "ˌaː", "às": "aːs"}),
    linking=linking(_TEXT),
)
