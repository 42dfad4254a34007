"""The phones of General American English, and their ARPAbet names."""

from orthoepy.grammar import Phones


def paired(text: str) -> dict[str, str]:
    return dict(zip(text.split()[::2], text.split()[1::2], strict=True))


CONSONANTS = paired(
    "B b CH tʃ D d DH ð F f G ɡ HH h JH dʒ K k L l M m N n NG ŋ P p R ɹ S s SH ʃ T t TH θ V v W w Y j Z z ZH ʒ"
)
_QUALITIES = paired("AA ɑ AE æ AH ʌ AO ɔ AW aʊ AY aɪ EH ɛ ER ɝ EY eɪ IH ɪ IY i OW oʊ OY ɔɪ UH ʊ UW u")
VOWELS = {name + stress: ipa for name, ipa in _QUALITIES.items() for stress in "012"} | {"AH0": "ə", "ER0": "ɚ"}
# The nuclei of "fire" and "hour", which are one syllable each.
TRIPHTHONGS = {"AY": "aɪɚ", "AW": "aʊɚ"}
STRESS_MARKS = {"0": "", "1": "ˈ", "2": "ˌ"}

SIBILANTS = {"S", "Z", "SH", "ZH", "CH", "JH"}
VOICELESS = {"P", "T", "K", "F", "TH", "S", "SH", "CH"}
# The short vowels, which cannot end a word when stressed.
CHECKED = {"AE", "EH", "IH", "AH", "UH"}

ONSETS = [
    *(name for name in CONSONANTS if name != "NG"),
    *(f"{first} R" for first in ("P", "B", "T", "D", "K", "G", "F", "TH", "SH", "S P", "S T", "S K")),
    *(f"{first} L" for first in ("P", "B", "K", "G", "F", "S", "S P", "S K")),
    *(f"{first} W" for first in ("T", "D", "K", "G", "S", "TH", "HH", "S K")),
    *(f"{first} Y" for first in ("P", "B", "K", "G", "F", "V", "M", "HH", "S P", "S K")),
    *(f"S {second}" for second in ("P", "T", "K", "F", "M", "N")),
]
# These pairs start only names, loans and interjections: Schmidt, Vladimir, tsunami, pueblo, hmm.
BORROWED_ONSETS = [
    *(f"{first} {glide}" for first in CONSONANTS for glide in "WY" if first not in ("NG", "W", "Y")),
    *(f"SH {second}" for second in "PTKMNLV"),
    *(f"{first} V" for first in "SKDTZ"),
    *("V L", "V R", "Z L", "S R", "S TH", "T S", "D Z", "HH M", "P S"),
]

_OTHER_SPELLINGS = {
    **paired("g ɡ r ɹ ɫ l ɾ t ʍ w t͡ʃ tʃ d͡ʒ dʒ ʧ tʃ ʤ dʒ iː i uː u ɑː ɑ ɔː ɔ ɒ ɑ ɜ ɝ ɜː ɝ ɝː ɝ ɐ ə ᵻ ɪ ɨ ɪ"),
    **paired("e eɪ o oʊ əʊ oʊ aɪ̯ aɪ aʊ̯ aʊ eɪ̯ eɪ oʊ̯ oʊ ɔɪ̯ ɔɪ"),
    # The Montreal Forced Aligner's diphthongs and allophones.
    **paired("aj aɪ aw aʊ ej eɪ ow oʊ ɔj ɔɪ ʉ u ʉː u ɒː ɔ pʰ p tʰ t kʰ k c k cʰ k ɟ ɡ ɲ n ʎ l ç h ʔ t d̪ ð t̪ θ"),
    **paired("pʲ p bʲ b tʲ t dʲ d fʲ f vʲ v mʲ m ɾʲ t"),
    **paired("ɱ m ɾ̃ n"),
    # There a rounded consonant stands for one with /w/, and a palatal one before /u/ for one with /j/.
    **{f"{written}ʷ": f"{stop} w" for written, stop in paired("p p t t k k c k ɡ ɡ ɟ ɡ").items()},
    **{
        written + vowel: f"{consonant} j u"
        for written, consonant in paired("pʲ p bʲ b fʲ f vʲ v mʲ m c k cʰ k ɟ ɡ ç h").items()
        for vowel in ("ʉ", "ʉː")
    },
    # Wiktionary's narrow and British symbols, and the /x/ of loans.
    **paired("a æ aː ɑ ai aɪ au aʊ ɵ ə ɪ̈ ɪ ʊ̈ ʊ ə˞ ɚ ɜ˞ ɝ ˞ ɹ ɻ ɹ x k χ k"),
}

PHONES = Phones(
    vowels=[*dict.fromkeys(VOWELS.values()), *TRIPHTHONGS.values()],
    consonants=list(CONSONANTS.values()),
    onsets=[" ".join(CONSONANTS[name] for name in onset.split()) for onset in ONSETS],
    aliases={
        **_OTHER_SPELLINGS,
        **CONSONANTS,
        **_QUALITIES,
        **{name: STRESS_MARKS[name[-1]] + ipa for name, ipa in VOWELS.items()},
    },
)
