"""The symbols of espeak-ng's German, which Piper voices were trained on."""

from pynini import cross, union

from orthoepy.grammar import EOS, Notation, Rule, Stage, Transducer, delete, insert, mapping, one_of

from ..phones import CONSONANTS, VOICED_OBSTRUENTS, VOICELESS_OBSTRUENTS, VOWELS

_VOWELS = {
    **{vowel: vowel for vowel in VOWELS},
    **{vowel: vowel + "ː" for vowel in "eiouøy"},
    **{"aː": "ɑː", "ʏ": "y", "ɐ": "ɜ", "aɪ̯": "aɪ", "aʊ̯": "aʊ", "ɔʏ̯": "ɔø", "ʊɪ̯": "ʊɪ", "ɛɪ̯": "eɪ", "ɔʊ̯": "oː"},
    **{"ɔː": "ɔ", "œː": "œ", "ɑ̃ː": "ɑ̃", "ɛ̃ː": "ɛ̃", "ɔ̃ː": "ɔ̃", "œ̃ː": "œ̃"},
}
_CONSONANTS = {
    **{consonant: consonant for consonant in CONSONANTS if consonant not in ("pf", "ts", "tʃ", "dʒ")},
    **{"ʁ": "r", "ɐ̯": "ɾ", "ʔ": "", "i̯": "j", "y̯": "j", "u̯": "v", "o̯": "v"},
}
_CONSONANT = mapping(_CONSONANTS)


def _symbols() -> Transducer:
    stresses = (delete(mark) + _CONSONANT.star + insert(mark) for mark in "ˈˌ")
    syllable = union(_CONSONANT.star, *stresses) + mapping(_VOWELS) + _CONSONANT.star
    # A user's phones may lack a vowel or the dots; each phone then stands for itself.
    loose = union(_CONSONANT, mapping(_VOWELS), one_of("ˈˌ"), delete(".")).plus + insert("", 1)
    return Transducer(
        "espeak's symbols, with the stress before the vowel",
        union(syllable + (delete(".") + syllable).star, loose).optimize(),
        examples={"häuser": "hˈɔøzɜ", "nation": "natsjˈoːn"},
    )


_OBSTRUENT = one_of(VOICED_OBSTRUENTS + VOICELESS_OBSTRUENTS) - "f" - "ʃ" - "s"

ESPEAK = Notation(
    Stage(
        "espeak",
        _symbols(),
        Rule("r is a tap after a stop", cross("r", "ɾ"), left=_OBSTRUENT, examples={"straße": "ʃtɾˈɑːsə"}),
        Rule(
            "r is a tap at the end of a syllable",
            cross("r", "ɾ"),
            right=union(EOS, one_of(filter(None, _CONSONANTS.values()))),
            examples={"karte": "kˈaɾtə"},
        ),
        shows="phonemize.espeak",
    ),
    vowels=sorted(set(_VOWELS.values())),
    consonants=sorted({*_CONSONANTS.values(), "pf", "ts", "tʃ", "dʒ"} - {""}),
    stress_marks="ˈˌ",
)
