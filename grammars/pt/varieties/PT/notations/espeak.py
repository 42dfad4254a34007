"""From IPA to the symbols of espeak-ng's voice `pt`, on which Piper's European voice was trained."""

import pynini
from pynini import cross

from orthoepy.grammar import BOS, EOS, Notation, Rule, Stage, delete, insert, mapping, one_of

from .....common.running_text import RunningText
from ....phones import TILDE
from ..letters import DATA
from ..phones import NON_VOWEL, ONLY_IPA, VOWEL

_MARGIN = (NON_VOWEL | TILDE).star
_SYLLABLE = (_MARGIN + VOWEL + _MARGIN + ".").optimize()
_BREAK = "." + one_of("ˈˌ").ques
_WORD_END = pynini.accep("ʃ").ques + EOS
_NASAL_DIPHTHONGS = {"ɐ̃w̃": "ɐ̃ʊ̃", "ɐ̃j̃": "eɪŋ", "õj̃": f"o{TILDE}J", "ũj̃": "wiŋ"}
_NASAL_VOWELS = {"ẽ": "eɪŋ", "ĩ": "iŋ", "õ": "oŋ", "ũ": f"u{TILDE}ŋ"}

_STEPS = Stage(
    "espeak",
    ONLY_IPA,
    Rule("têm and vêm have one syllable", delete(".ɐ̃j̃"), left="ɐ̃j̃", examples={"têm": "tˈeɪŋ"}),
    Rule(
        "initial ɨ drops before a hushed s in a longer word",
        cross("ɨʃ.", "ʃ") + _SYLLABLE | cross("ɨʃ.ˈ", "ˈʃ") + _SYLLABLE,
        left=BOS,
        examples={"escola": "ʃkˈɔlɐ", "estar": "ɨʃtˈaɹ"},
    ),
    Rule(
        "a glide before the stress is a vowel",
        mapping({"j": "i.", "w": "u."}),
        left="." + (NON_VOWEL - one_of("kɡ")),
        right=_SYLLABLE.plus + "ˈ",
        examples={"nacional": "nˌɐsiunˈɑl"},
    ),
    Rule(
        "every second syllable has secondary stress, but only the first of three just before the main one",
        insert("ˌ"),
        left=BOS | "ˌ" + _SYLLABLE + _SYLLABLE,
        right=_SYLLABLE + _SYLLABLE.plus + "ˈ",
        examples={"universidade": "ˌunivˌɨɾəsidˈadɨ"},
    ),
    Rule(
        "",
        insert("ˌ"),
        left=BOS,
        right=(_SYLLABLE + "ˈ" + _SYLLABLE).optimize() - (_MARGIN + "ɐ.ˈ" + one_of("mnɲ") + _SYLLABLE).optimize(),
        examples={"momento": "mˌumˈeɪŋtʊ", "comer": "kumˈeɹ"},
    ),
    Rule(
        "a first ɨ is e under secondary stress",
        cross("ɨ", "e"),
        left=BOS + "ˌ" + (NON_VOWEL.plus - "d"),
        examples={"verdade": "vˌeɾədˈadɨ"},
    ),
    Rule(
        "õ is u before the stress",
        cross("õ", "uŋ"),
        right=(VOWEL | NON_VOWEL | one_of(".ˌ" + TILDE)).star + "ˈ",
        examples={"contar": "kuŋtˈaɹ"},
    ),
    Rule(
        "final unstressed u is ʊ",
        cross("u", "ʊ"),
        left=(BOS | ".") + NON_VOWEL.star,
        right=_WORD_END,
        examples={"gato": "ɡˈatʊ"},
    ),
    Rule("final stressed o is that of -ou", insert("w"), left="o", right=EOS, examples={"falou": "fɐlˈow"}),
    Rule(
        "ei keeps its e, as does e before a palatal",
        mapping({"ɐj.ʒ": "e.ʒ", "ɐ.ʎ": "e.ʎ", "tɐ.ɲ": "te.ɲ", "vɐ.ɲ": "ve.ɲ"}),
        left="ˈ" + NON_VOWEL.star,
        examples={"tenho": "tˈeɲʊ", "vejo": "vˈeʒʊ"},
    ),
    Rule("", cross("ɐ", "e"), right="j", examples={"leite": "lˈeɪtɨ"}),
    Rule(
        "the diphthong of mãe and -ães is not that of -em",
        cross("j̃", "J"),
        left="ˈmɐ̃" | "ˈ" + one_of("pkɾʎ") + "ɐ̃",
        right="ʃ",
        examples={"pães": "pˈɐ̃jʃ"},
    ),
    Rule("", cross("j̃", "J"), left=BOS + "ˈmɐ̃", examples={"mãe": "mˈɐ̃j"}),
    Rule("nasal diphthongs have spellings of their own", mapping(_NASAL_DIPHTHONGS), examples={"bem": "bˈeɪŋ"}),
    Rule(
        "other nasal vowels end in ŋ, but for a last ɐ̃",
        mapping(_NASAL_VOWELS) | "ɐ̃" + insert("ŋ") + pynini.accep("ʃ").ques + ".",
        examples={"fim": "fˈiŋ", "banco": "bˈɐ̃ŋkʊ", "lã": "lˈɐ̃"},
    ),
    Rule("ŋ is m before p or b", cross("ŋ", "m"), right=_BREAK + one_of("pb"), examples={"tempo": "tˈeɪmpʊ"}),
    Rule(
        "stressed ɐ is nasal before a nasal onset",
        insert(TILDE),
        left="ˈ" + NON_VOWEL.star + "ɐ",
        right="." + one_of("mnɲ"),
        examples={"cama": "kˈɐ̃mɐ"},
    ),
    Rule("a is back before a dark l", cross("a", "ɑ"), right="ɫ", examples={"alto": "ˈɑltʊ"}),
    Rule("offglide j is ɪ", cross("j", "ɪ"), left=VOWEL, examples={"caixa": "kˈaɪʃɐ"}),
    Rule("offglide w is ʊ, except after o", cross("w", "ʊ"), left=one_of("aeɛi"), examples={"céu": "sˈɛʊ"}),
    Rule("r is ɹ in a cluster", cross("ɾ", "ɹ"), left=NON_VOWEL, examples={"prato": "pɹˈatʊ"}),
    Rule(
        "coda r is ɹ at the end, and takes a schwa elsewhere",
        cross("ɾ", "ɹ"),
        right=_WORD_END,
        examples={"mar": "mˈaɹ"},
    ),
    Rule("", insert("ə"), left="ɾ", right=pynini.accep("ʃ").ques + ".", examples={"porta": "pˈɔɾətɐ"}),
    Rule("no l is dark, and there are no dots", mapping({"ɫ": "l", "J": "j", "j̃": "ɪ", "w̃": "ʊ̃", ".": ""})),
    Rule(
        "the stress stands before the vowel",
        pynini.union(*(delete(mark) + (NON_VOWEL | "ɹ").plus + insert(mark) for mark in "ˈˌ")),
        right=VOWEL | "ɑ",
        examples={"quatro": "kwˈatɹʊ"},
    ),
    shows="phonemize.espeak",
)

VOWELS = [*"aɑeɛiɨɪoɔuʊəɐ", *(vowel + TILDE for vowel in "ɐouʊ")]
CONSONANTS = [*"pbtdkɡfvszʃʒʁmnɲŋlʎɾɹjw", "tʃ", "dʒ"]


def linking(text: RunningText) -> Stage:
    return text.linking(
        text.main_stress({"ɛ ˌelɨ": "ɛ ˈelɨ"}),
        Rule(
            "final ʃ is z before a vowel",
            cross("ʃ", "z"),
            right=text.next_vowel,
            examples={"ʊʃ ˈɐ̃nʊʃ": "ʊz ˈɐ̃nʊʃ"},
        ),
        Rule(
            "and ʒ before a voiced consonant",
            cross("ʃ", "ʒ"),
            right=" " + one_of("bdɡvzʒmnlʁ"),
            examples={"dˈoɪʃ mˈil": "dˈoɪʒ mˈil"},
        ),
    )


_TEXT = RunningText(DATA, VOWELS, CONSONANTS)

ESPEAK = Notation(
    _STEPS,
    vowels=VOWELS,
    consonants=CONSONANTS,
    stress_marks="ˈˌ",
    regrouped=["ɐ̃ʊ̃", *(vowel + "ɪ" for vowel in "aeɛoɔu"), *(vowel + "ʊ" for vowel in "aeɛi")],
    weak=_TEXT.weak_forms(),
    linking=linking(_TEXT),
)
