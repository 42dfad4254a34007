"""The symbols of espeak-ng's American and British English, which Piper voices were trained on.

Both are written from General American, so the British one guesses where that accent has merged two sounds.
"""

import pynini
from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Notation, Rule, Stage, Transducer, delete, insert, mapping, one_of

from ...common.running_text import RunningText
from ..letters import DATA
from ..phones import PHONES, paired

_VOWELS = {vowel: vowel for vowel in PHONES.vowels} | {"ɑ": "ɑː", "ɔ": "ɔː", "i": "iː", "u": "uː", "ɝ": "ɜː"}
_BRITISH_QUALITIES = {"æ": "a", "oʊ": "əʊ", "ɚ": "ə"}
_AMERICAN_VOWELS = [*_VOWELS.values(), "i", "ɐ", "ᵻ", "ɔ", "oː", "iə"]
_BRITISH_VOWELS = [
    *(vowel for vowel in _VOWELS.values() if not vowel.endswith(tuple(_BRITISH_QUALITIES))),
    *("i", "ɐ", "a", "ɒ", "əʊ", "iə", "eə", "ʊə", "aɪə", "aʊə"),
]


def _any(symbols: str) -> pynini.Fst:
    return one_of(symbols.split())


_CONSONANT = one_of(PHONES.consonants)
_STRESS = one_of("ˈˌ")
_VOWEL = one_of([*_AMERICAN_VOWELS, *_BRITISH_VOWELS])
_NEXT_VOWEL = _STRESS.ques + _VOWEL
_NO_VOWEL = _CONSONANT | EOS
_SYLLABLE = _VOWEL + _CONSONANT.star
# What stands before an unstressed vowel that is not the word's first.
_LATER_ONSET = _VOWEL + _CONSONANT.plus
_ONSET_BEFORE_STRESS = _CONSONANT.plus + _STRESS


def stress_before_vowel(name: str, vowels: dict[str, str], examples: dict[str, str]) -> Transducer:
    vowel, consonants = mapping(vowels), one_of("".join(PHONES.consonants)).star
    stresses = (delete(mark) + consonants + insert(mark) for mark in "ˈˌ")
    syllable = union(consonants, *stresses) + vowel + consonants
    # A user's phones may lack a vowel or the dots; each phone then stands for itself.
    loose = (union(_CONSONANT, vowel, _STRESS, delete(".")) + insert("", 1)).plus
    return Transducer(
        f"{name}'s symbols, with the stress before the vowel",
        union(syllable + (delete(".") + syllable).star, loose).optimize(),
        examples=examples,
    )


def _endings(vowel: str, examples: dict[str, str]) -> Rule:
    return Rule(
        f"-es and -ed have {vowel}",
        cross(_any("ə ɪ"), vowel),
        left=_SYLLABLE + _any("s z ʃ ʒ t d"),
        right=_any("z d") + EOS,
        examples=examples,
    )


_BOTH_ACCENTS = Stage(
    "both accents",
    stress_before_vowel("espeak", _VOWELS, {"ˈnɝs": "nˈɜːs", "ˈɛk.stɹə": "ˈɛkstɹə"}),
    Rule(
        "ə is ɐ in an open first syllable",
        cross("ə", "ɐ"),
        left=BOS,
        right=_ONSET_BEFORE_STRESS | EOS,
        examples={"ə.ˈbaʊt": "ɐbˈaʊt"},
    ),
    Rule("ex- keeps its vowel", cross("ɪ", "ɛ"), left=BOS, right=_any("ks ɡz"), examples={"ɪɡ.ˈzɪst": "ɛɡzˈɪst"}),
    Rule(
        "weak i is short at the end and before ə or ɪ",
        cross("iː", "i"),
        left=_LATER_ONSET | "ɜː",
        right=_any("z d").ques + EOS | _any("ə ɪ"),
        examples={"ˈbɪ.zi": "bˈɪzi"},
    ),
    Rule(
        "other weak i is ɪ",
        cross("iː", "ɪ"),
        left=_LATER_ONSET | BOS + _any("b d ɹ pɹ"),
        right=_CONSONANT | _NEXT_VOWEL,
        examples={"ˈmi.di.ˌeɪt": "mˈiːdɪˌeɪt"},
    ),
    Rule(
        "weak ə is ɪ in -ity, -age, -ist, -ic and the like",
        cross("ə", "ɪ"),
        left=_SYLLABLE + (_CONSONANT - "j"),
        right=_any("ti f dʒ k st ʃ") | _any("t s n") + _STRESS | "t" + pynini.accep("s").ques + EOS,
        examples={"ˈvɪ.lədʒ": "vˈɪlɪdʒ"},
    ),
    Rule("the is ðɪ before a vowel", cross("iː", "ɪ"), left=BOS + "ð", right=EOS, examples={"ði": "ðɪ"}),
    Rule("weak jə is jʊ before l", cross("ə", "ʊ"), left="j", right="l", examples={"ˈnɛ.bjə.lə": "nˈɛbjʊlə"}),
    Rule(
        "j is a vowel after l and n",
        cross("j", "i"),
        left=_VOWEL + _any("l n"),
        right="ə",
        examples={"ˈmɪl.jən": "mˈɪliən"},
    ),
    Rule("ɔ and j are one vowel", cross("ɔːj", "ɔɪ"), right=_VOWEL, examples={"ˈsɔ.jə": "sˈɔɪə"}),
    Rule("n is velar before k and ɡ", cross("n", "ŋ"), right=_any("k ɡ"), examples={"ɪn.ˈklud": "ɪŋklˈuːd"}),
    Rule(
        "no secondary stress follows the primary one",
        delete("ˌ"),
        left="ˈ" + _SYLLABLE,
        examples={"ˈbɛd.ˌɹum": "bˈɛdɹuːm"},
    ),
    Rule(
        "no secondary stress precedes the primary one",
        delete("ˌ"),
        right=_SYLLABLE + "ˈ",
        examples={"ˌɪt.ˈsɛlf": "ɪtsˈɛlf"},
    ),
    Rule("r links to a vowel", insert("ɹ"), left=_any("ɚ ɜː"), right=_NEXT_VOWEL, examples={"ˈstɝ.ɪŋ": "stˈɜːɹɪŋ"}),
    Rule("iː and ə are one vowel", cross("iːə", "iə"), left=_STRESS, examples={"aɪ.ˈdi.ə": "aɪdˈiə"}),
    Rule(
        "a weak vowel drops between f or v and r",
        delete(_any("ɚ ə")),
        left="ˈ" + _VOWEL + pynini.accep("n").ques + _any("f v"),
        right="ɹ" + _any("i ə ɪ"),
        examples={"ˈsɛ.vɚ.əl": "sˈɛvɹəl"},
    ),
)

_AMERICAN = Stage(
    "espeak",
    _BOTH_ACCENTS,
    Rule(
        "ə takes the colour of r",
        mapping({"ə": "ɚ", "ɐ": "ɚ"}),
        left=_CONSONANT | BOS,
        right="ɹ",
        examples={"ə.ˈɹaʊnd": "ɚɹˈaʊnd"},
    ),
    Rule("near has ɪ", cross("iː", "ɪ"), left=_STRESS, right="ɹ", examples={"ˈhiɹ": "hˈɪɹ"}),
    Rule(
        "-ible has ᵻ",
        cross("ə", "ᵻ"),
        left=_SYLLABLE + "s",
        right=_any("bəl bli"),
        examples={"ˈpɑ.sə.bəl": "pˈɑːsᵻbəl"},
    ),
    Rule(
        "e- is ᵻ before l and v", cross("ɪ", "ᵻ"), left=BOS, right=_any("l v") + _STRESS, examples={"ɪ.ˈvɛnt": "ᵻvˈɛnt"}
    ),
    _endings("ᵻ", {"ˈɹoʊ.zɪz": "ɹˈoʊzᵻz"}),
    Rule(
        "-ity has ᵻ",
        cross("ɪ", "ᵻ"),
        left=_LATER_ONSET,
        right=_any("ti tiz") + EOS,
        examples={"ˈvæ.nə.ti": "vˈænᵻɾi"},
    ),
    Rule(
        "ɪ is ᵻ in be-, de- and re-, except before k, ɡ and z",
        cross(_any("ɪ ə"), "ᵻ"),
        left=BOS + _any("b d ɹ"),
        right=(_CONSONANT - _any("k ɡ z")) + _CONSONANT.star + _STRESS,
        examples={"bɪ.ˈliv": "bᵻlˈiːv"},
    ),
    Rule("the vowel of cloth is short", cross("ɔː", "ɔ"), right=_any("f θ s ŋ"), examples={"ˈlɔŋ": "lˈɔŋ"}),
    Rule(
        "the vowel of force is closer",
        cross("ɔː", "oː"),
        right="ɹ" + (_VOWEL | _any("z d").ques + EOS),
        examples={"ˈmɔɹ": "mˈoːɹ"},
    ),
    Rule(
        "t is a glottal stop before a syllabic n",
        cross("tən", "ʔn̩"),
        left=_STRESS + _VOWEL,
        right=_NO_VOWEL,
        examples={"ˈbʌ.tən": "bˈʌʔn̩"},
    ),
    Rule(
        "t is a tap before a weak vowel",
        cross("t", "ɾ"),
        left=_VOWEL + pynini.accep("ɹ").ques,
        right=_VOWEL,
        examples={"ˈbʌ.tɚ": "bˈʌɾɚ"},
    ),
    shows="notation.espeak",
)

_BRITISH = Stage(
    "espeak-gb",
    _BOTH_ACCENTS,
    Rule(
        "the vowel of near glides before r and a vowel",
        mapping({"ɪ": "iə", "iː": "iə"}),
        left=_STRESS,
        right="ɹ" + _VOWEL,
        examples={"ˈhɪ.ɹɪŋ": "hˈiəɹɪŋ"},
    ),
    _endings("ɪ", {"ˈweɪ.dʒəz": "wˈeɪdʒɪz"}),
    Rule(
        "what and was have the vowel of lot",
        cross("ʌ", "ɒ"),
        left=BOS + "w" + _STRESS.ques,
        right=_any("t z"),
        examples={"ˈwʌt": "wˈɒt"},
    ),
    Rule(
        "the vowel of lot is round",
        cross("ɑː", "ɒ"),
        right=(_CONSONANT - _any("ɹ ð")) | "ɹ" + _VOWEL,
        examples={"ˈlɑt": "lˈɒt", "ˈspɑ": "spˈɑː", "ˈfɑ.ðɚ": "fˈɑːðə"},
    ),
    Rule("cloth has the vowel of lot", cross("ɔː", "ɒ"), right=_any("f θ s ŋ ɡ"), examples={"ˈlɔŋ": "lˈɒŋ"}),
    Rule(
        "vowels glide to ə before a silent r",
        mapping({"ɪ": "iə", "ɛ": "eə", "iː": "iə"}),
        left=_STRESS | _CONSONANT | BOS,
        right="ɹ" + _NO_VOWEL,
        examples={"ˈnɪɹ": "nˈiə", "ˈskwɛɹ": "skwˈeə"},
    ),
    Rule(
        "ʊ glides to ə before any r",
        insert("ə"),
        left=(_STRESS | _CONSONANT) + "ʊ",
        right="ɹ",
        examples={"ˈdʒʊ.ɹi": "dʒˈʊəɹi"},
    ),
    Rule(
        "hurry has the vowel of strut",
        cross("ɜː", "ʌ"),
        right="ɹ" + _any("i ə ɪd ɪʃ oʊ"),
        examples={"ˈhɝ.i": "hˈʌɹi"},
    ),
    Rule(
        "j stands before uː after n, st and an inner d",
        insert("j"),
        left=_any("n st") | _SYLLABLE + "d",
        right=_STRESS.ques + "uː" + (EOS | _NEXT_VOWEL | _CONSONANT - _any("n l")),
        examples={"ˈnuz": "njˈuːz", "ˈnun": "nˈuːn"},
    ),
    Rule("r is silent unless a vowel follows", delete("ɹ"), left=_VOWEL, right=_NO_VOWEL, examples={"ˈkɑɹ": "kˈɑː"}),
    Rule("trap, goat and letter", mapping(_BRITISH_QUALITIES), examples={"ˈæ.ɹoʊ": "ˈaɹəʊ", "ˈlɛ.tɚ": "lˈɛtə"}),
    shows="notation.espeak-gb",
)

_AMERICAN_SYMBOLS = [*_AMERICAN_VOWELS, "n̩"], [*PHONES.consonants, "ɾ", "ʔ"]
_AMERICAN_TEXT = RunningText(DATA, *_AMERICAN_SYMBOLS)
_BRITISH_TEXT = RunningText(DATA, _BRITISH_VOWELS, PHONES.consonants)
_PRONOUNS = ["ɪt", "juː", "hɜː", "mˌiː", "hˌɪm", "ˌʌs", "ðˌɛm"]


def closed_before_vowel(text: RunningText, the: str) -> Rule:
    return Rule(
        "the and to close their vowels before another",
        mapping({"ðə": the, "tə": "tʊ"}),
        left=text.word_start,
        right=text.next_vowel,
        examples={"ðə ˈɛnd": f"{the} ˈɛnd"},
    )


def linking(text: RunningText, the: str, to: str, *more: Rule) -> Stage:
    """`the` is that word before a vowel, and `to` that word at a pause."""
    return text.linking(
        closed_before_vowel(text, the),
        Rule("to is full at a pause", cross("tə", to), left=text.word_start, right=EOS),
        text.final_stress(_PRONOUNS, {"tˈɛl ðɪs": "tˈɛl ðˈɪs", "tˈɛl hˌɪm": "tˈɛl hˌɪm"}),
        text.main_stress({"ðɪs ɪz": "ðɪs ˈɪz"}),
        *more,
    )


def _linking_r(text: RunningText, vowels: str, examples: dict[str, str]) -> Rule:
    return Rule("r links to the next word", insert("ɹ"), left=_any(vowels), right=text.next_vowel, examples=examples)


_AMERICAN_R = _linking_r(_AMERICAN_TEXT, "ɚ ɜː", {"hɜː ˈaɪz": "hɜːɹ ˈaɪz"})
_BRITISH_R = _linking_r(_BRITISH_TEXT, "ə ɜː ɑː ɔː", {"fˈɑː ˈɒf": "fˈɑːɹ ˈɒf"})
_TAP = Rule(
    "the t of it and at is a tap before a vowel",
    cross("t", "ɾ"),
    left=_AMERICAN_TEXT.word_start + _any("ɪ æ"),
    right=_AMERICAN_TEXT.next_vowel,
    examples={"æt ˈɔːl": "æɾ ˈɔːl"},
)
_BOTH_FORMS = paired("a ɐ an ɐn has hɐz than ðɐn been bˌɪn into ˌɪntʊ with wɪð but bˌʌt")

ESPEAK_NOTATIONS = {
    "espeak": Notation(
        _AMERICAN,
        vowels=_AMERICAN_SYMBOLS[0],
        consonants=_AMERICAN_SYMBOLS[1],
        stress_marks="ˈˌ",
        regrouped=["əl", "ɑːɹ", "ɔːɹ", "oːɹ", "ɛɹ", "ɪɹ", "ʊɹ", "aɪə", "aʊ ɚ"],
        weak=_AMERICAN_TEXT.weak_forms(
            _BOTH_FORMS
            | paired("from fɹʌm")
            | paired("and ænd of ʌv was wʌz for fɔːɹ or ɔːɹ her hɜː were wɜː your jʊɹ you're jʊɹ on ˌɔn our ˌaʊɚ")
        ),
        linking=linking(_AMERICAN_TEXT, "ðɪ", "tuː", _AMERICAN_R, _TAP),
    ),
    "espeak-gb": Notation(
        _BRITISH,
        vowels=_BRITISH_VOWELS,
        consonants=PHONES.consonants,
        stress_marks="ˈˌ",
        regrouped=["əl", "aʊ ə"],
        weak=_BRITISH_TEXT.weak_forms(
            _BOTH_FORMS | paired("and and of ɒv was wɒz for fɔː or ɔː her hɜː were wɜː your jɔː from fɹɒm been bˌiːn")
        ),
        linking=linking(_BRITISH_TEXT, "ðɪ", "tuː", _BRITISH_R),
    ),
}
