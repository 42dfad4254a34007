"""The symbols of espeak-ng's American and British English, which Piper voices were trained on.

Both are written from General American, so the British one guesses where that accent has merged two sounds.
"""

import pynini
from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Notation, Rule, Stage, Transducer, delete, insert, mapping, one_of

from ..phones import PHONES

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


def _symbols() -> Transducer:
    vowel, consonants = mapping(_VOWELS), one_of("".join(PHONES.consonants)).star
    stresses = (delete(mark) + consonants + insert(mark) for mark in "ˈˌ")
    syllable = union(consonants, *stresses) + vowel + consonants
    # A user's phones may lack a vowel or the dots; each phone then stands for itself.
    loose = (union(_CONSONANT, vowel, _STRESS, delete(".")) + insert("", 1)).plus
    return Transducer(
        "espeak's symbols, with the stress before the vowel",
        union(syllable + (delete(".") + syllable).star, loose).optimize(),
        examples={"ˈnɝs": "nˈɜːs", "ˈɛk.stɹə": "ˈɛkstɹə"},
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
    _symbols(),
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
    Rule(
        "the vowel of near glides before r and a vowel",
        mapping({"ɪ": "iə", "iː": "iə"}),
        left=_STRESS,
        right="ɹ" + _VOWEL,
        examples={"ˈhɪ.ɹɪŋ": "hˈiəɹɪŋ"},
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
    _endings("ᵻ", {"ˈɹoʊ.zɪz": "ɹˈoʊzᵻz"}),
    Rule(
        "-ity has ᵻ",
        cross("ɪ", "ᵻ"),
        left=_LATER_ONSET,
        right=_any("ti tiz") + EOS,
        examples={"ˈvæ.nə.ti": "vˈænᵻɾi"},
    ),
    Rule(
        "ɪ is ᵻ in be-, de- and re-",
        cross("ɪ", "ᵻ"),
        left=BOS + _any("b d ɹ"),
        right=_ONSET_BEFORE_STRESS,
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

ESPEAK_NOTATIONS = {
    "espeak": Notation(
        _AMERICAN, vowels=[*_AMERICAN_VOWELS, "n̩"], consonants=[*PHONES.consonants, "ɾ", "ʔ"], stress_marks="ˈˌ"
    ),
    "espeak-gb": Notation(_BRITISH, vowels=_BRITISH_VOWELS, consonants=PHONES.consonants, stress_marks="ˈˌ"),
}
