"""The symbols of the American voices of Kokoro 1.0, by the conventions of misaki, which it was trained with."""

from pynini import cross
from pynini.lib import byte

from orthoepy.grammar import BOS, EOS, Notation, Rule, Stage, Transducer, delete, insert, mapping, one_of

from ...common.running_text import RunningText
from ..letters import DATA
from ..phones import PHONES, paired
from .espeak import closed_before_vowel, stress_before_vowel

_SPELLINGS = {vowel: vowel for vowel in PHONES.vowels} | paired("eɪ A aɪ I aʊ W ɔɪ Y oʊ O ɚ əɹ ɝ ɜɹ aɪɚ Iəɹ aʊɚ Wəɹ")
_AFFRICATES = {"tʃ": "ʧ", "dʒ": "ʤ"}
_VOWELS = [*"AIOWYiuæɑɔəɛɜɪʊʌɐᵊᵻ"]
_CONSONANTS = [*(_AFFRICATES.get(consonant, consonant) for consonant in PHONES.consonants), "T"]
_VOWEL, _CONSONANT, _STRESS = one_of(_VOWELS), one_of(_CONSONANTS), one_of("ˈˌ")
_NO_VOWEL = _CONSONANT | EOS
# What stands before an unstressed vowel that is not the word's first.
_LATER_ONSET = _VOWEL + _CONSONANT.plus
_TEXT = RunningText(DATA, _VOWELS, _CONSONANTS)

_WEAK_VOWELS = Stage(
    "weak vowels",
    Rule(
        "-es and -ed have ᵻ",
        cross(one_of("əɪ"), "ᵻ"),
        left=_VOWEL + _CONSONANT.star + one_of("szʃʒʧʤtd"),
        right=one_of("zd") + EOS,
        examples={"ˈɹoʊ.zɪz": "ɹˈOzᵻz"},
    ),
    Rule(
        "so has -est",
        cross("ə", "ᵻ"),
        left=_VOWEL + (_CONSONANT.star + (_CONSONANT - one_of("nɹv"))).ques,
        right="st" + EOS,
        examples={"ˈbɪ.ɡəst": "bˈɪɡᵻst", "ˈɑ.nəst": "ˈɑnəst"},
    ),
    Rule("pre- has i", cross("ɪ", "i"), left=BOS + "pɹ", examples={"pɹɪ.ˈvɛnt": "pɹivˈɛnt"}),
    Rule(
        "be-, de-, re- and se- have ə",
        cross("ɪ", "ə"),
        left=BOS + one_of("bdɹs"),
        right=_CONSONANT + one_of(["", *"ptklɹjw"]) + one_of(["", "ɹ"]) + _STRESS,
        examples={"bɪ.ˈliv": "bəlˈiv"},
    ),
    Rule(
        "so has e-, but not ex-, in- and im-",
        cross("ɪ", "ə"),
        left=BOS,
        right=one_of("flsv") + _CONSONANT.star + _STRESS,
        examples={"ɪ.ˈvɛnt": "əvˈɛnt", "ɪɡ.ˈzɪst": "ɪɡzˈɪst"},
    ),
    Rule(
        "weak ɪ is ə inside a word, and in -is and -it",
        cross("ɪ", "ə"),
        left=_LATER_ONSET,
        right=(_CONSONANT - one_of("ŋʃʤ")) + _CONSONANT.star + (_STRESS | _VOWEL)
        | one_of(["s", "t", "ts", "d", "n", "nz"]) + EOS,
        examples={"ˈmɛ.dɪ.ˌkeɪt": "mˈɛdəkˌAt", "ˈɔ.fɪs": "ˈɔfəs", "ˈmju.zɪk": "mjˈuzɪk"},
    ),
    Rule(
        "weak u is əw before a vowel",
        cross("u", "əw"),
        left=_LATER_ONSET,
        right=_STRESS.ques + one_of("əA"),
        examples={"ˈæ.nju.əl": "ˈænjəwəl"},
    ),
)

_SYLLABIC_CONSONANTS = Stage(
    "syllabic consonants",
    Rule(
        "t stays before a syllabic n",
        cross("tən", "tn"),
        left=_VOWEL + one_of(["", "ɹ"]),
        right=one_of(["", "z", "d", "li"]) + EOS,
        examples={"ˈbʌ.tən": "bˈʌtn"},
    ),
    Rule(
        "ə is faint before a syllabic l",
        cross("ə", "ᵊ"),
        left=_VOWEL + _CONSONANT.star + (_CONSONANT - one_of("jwɹ")),
        right="l" + (_NO_VOWEL | _VOWEL),
        examples={"ˈlɪ.təl": "lˈɪTᵊl", "ˈfæ.mə.li": "fˈæmᵊli"},
    ),
    Rule(
        "and before l after a stressed vowel",
        cross("ə", "ᵊ"),
        left=_STRESS + _VOWEL,
        right="l",
        examples={"ˈdaɪ.əl": "dˈIᵊl"},
    ),
    Rule(
        "so it is before a syllabic n, which follows p, f, t, d, s or z",
        cross("ə", "ᵊ"),
        left=_VOWEL + _CONSONANT.star + one_of("pftdsz"),
        right="n" + _NO_VOWEL,
        examples={"ˈɹi.zən": "ɹˈizᵊn", "ˈsɛ.vən": "sˈɛvən"},
    ),
    Rule(
        "so it is before n and a weak vowel",
        cross("ə", "ᵊ"),
        left=_VOWEL + _CONSONANT.star + one_of("ptdszʃʧ"),
        right="n" + _VOWEL,
        examples={"ˈkʌm.pə.ni": "kˈʌmpᵊni"},
    ),
    Rule("the next ə is then whole", cross("ᵊ", "ə"), left="ᵊn", examples={"ˈpɝ.sə.nəl": "pˈɜɹsᵊnəl"}),
)

_STEPS = Stage(
    "kokoro",
    stress_before_vowel("Kokoro", _SPELLINGS, {"ˈnɝs": "nˈɜɹs", "ˈɡoʊt": "ɡˈOt"}),
    Rule("an affricate is one character", mapping(_AFFRICATES), examples={"ˈtʃɔɪs": "ʧˈYs"}),
    Rule("ʃ is an affricate after n", cross("ʃ", "ʧ"), left="n", right="ən", examples={"ˈmɛn.ʃən": "mˈɛnʧən"}),
    Rule("marry sounds as merry", cross("æ", "ɛ"), right="ɹ", examples={"ˈkæ.ɹi": "kˈɛɹi"}),
    _WEAK_VOWELS,
    _SYLLABIC_CONSONANTS,
    Rule(
        "t is a tap before a weak vowel, but not before a syllabic n",
        cross("t", "T"),
        left=_VOWEL + one_of(["", "ɹ"]),
        right=(_VOWEL - "ᵊ") | "ᵊl",
        examples={"ˈbʌ.tɚ": "bˈʌTəɹ", "ɪm.ˈpɔɹ.tənt": "ɪmpˈɔɹtᵊnt"},
    ),
    Rule(
        "a diphthong has no secondary stress just before the primary one",
        delete("ˌ"),
        right=one_of("IW") + _CONSONANT.star + "ˈ",
        examples={"ˌmaɪ.ˈsɛlf": "mIsˈɛlf"},
    ),
    Rule(
        "a short full vowel has secondary stress after the primary one",
        insert("ˌ"),
        left="ˈ" + _LATER_ONSET,
        right=one_of("æɛɑɔʌʊ") + _CONSONANT,
        examples={"ˈɪm.pækt": "ˈɪmpˌækt"},
    ),
    Rule(
        "so has the syllable before -teen",
        insert("ˌ"),
        left=BOS + _CONSONANT.star,
        right=(_VOWEL - one_of("əᵊ")) + _CONSONANT.star + "tˈin" + one_of(["", "θ"]) + EOS,
        examples={"sɪk.ˈstin": "sˌɪkstˈin"},
    ),
    shows="notation.kokoro",
)


def _weak_monosyllables() -> Transducer:
    """A longer function word keeps its stress: about, into."""
    forms = paired("a ɐ an ɐn am ɐm i ˌI than ðən been bɪn and ænd of ʌv was wʌz from fɹʌm for fɔɹ or ɔɹ her hɜɹ")
    forms |= paired("were wɜɹ on ˌɔn but bˌʌt when wˌɛn what wˌʌt shall ʃˌæl per pɜɹ that's ðˈæts")
    margin = (_CONSONANT | _STRESS).star
    monosyllable = (byte.BYTE - "|").plus + "|" + margin + (_VOWEL | "Wə") + margin
    return Transducer("short function words are weak", (monosyllable @ _TEXT.weak_forms(forms).fst).optimize())


# Any other word, such as a modal or a demonstrative, is stressed there.
_WEAK_AT_A_PAUSE = (
    "ˌI ju hi ʃi ɪt wi ðA hɜɹ mˌi hˌɪm ˌʌs ðˌɛm ɐ ðə ɪz ɑɹ wʌz wɜɹ tu ʌv fɔɹ æt wɪð fɹʌm ˌɔn ˌʌp dˌWn "
    "ænd ɔɹ æz ɪf bˌʌt sˌO ðˌO nˌɑt hˌu wˌɪʧ"
)

# misaki stresses any weak word that has a capital. These stand first in a sentence more often than after a comma.
_OPENING = paired("hi hˌi ʃi ʃˌi ɪt ˌɪt ɪts ˌɪts wi wˌi ju jˌu ðA ðˌA ðɪs ðˌɪs hɪz hˌɪz Im ˌIm Iv ˌIv ɪf ˌɪf")

KOKORO = Notation(
    _STEPS,
    vowels=_VOWELS,
    consonants=_CONSONANTS,
    stress_marks="ˈˌ",
    weak=_weak_monosyllables(),
    linking=_TEXT.linking(
        closed_before_vowel(_TEXT, "ði"),
        Rule("to and am are full at a pause", mapping({"tə": "tu", "ɐm": "æm"}), left=_TEXT.word_start, right=EOS),
        _TEXT.final_stress(_WEAK_AT_A_PAUSE.split(), {"tˈɛl ðɪs": "tˈɛl ðˈɪs", "tˈɛl hˌɪm": "tˈɛl hˌɪm"}),
        Rule(
            "a word that opens a sentence has secondary stress",
            mapping(_OPENING),
            left=BOS,
            right=" ",
            examples={"ʃi wˈɛnt": "ʃˌi wˈɛnt"},
        ),
    ),
)
