"""The symbols of espeak-ng's German, which Piper voices were trained on."""

from collections.abc import Mapping, Sequence

from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Notation, Rule, Stage, Transducer, delete, insert, mapping, one_of

from ...common.running_text import RunningText, alternating_stress
from ..letters import DATA
from ..phones import CONSONANTS, PHONES, VOICED_OBSTRUENTS, VOICELESS_OBSTRUENTS, VOWELS

_VOWELS = {
    **{vowel: vowel for vowel in VOWELS},
    **{vowel: vowel + "ː" for vowel in "eiouøy"},
    **{"aː": "ɑː", "ɐ": "ɜ", "aɪ̯": "aɪ", "aʊ̯": "aʊ", "ɔʏ̯": "ɔø", "ʊɪ̯": "ʊɪ", "ɛɪ̯": "eɪ", "ɔʊ̯": "oː"},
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
SYMBOLS = Stage(
    "symbols",
    alternating_stress(PHONES, "əɐ"),
    _symbols(),
    Rule(
        "da- is long",
        cross("a", "ɑː"),
        left=BOS + "d",
        right=one_of(["b", "f", "h", "m", "r", "ts", "ɡ"]) + "ˈ",
        examples={"dabei": "dɑːbˈaɪ"},
    ),
    Rule("o and a long ö do not make the ɔø of eu", cross("ɔ", "oː"), right=one_of("ˈˌ").ques + "øː"),
    Rule(
        "r is a tap at the end of a syllable",
        cross("r", "ɾ"),
        right=union(EOS, one_of(filter(None, _CONSONANTS.values()))),
        examples={"karte": "kˈaɾtə"},
    ),
    shows="phonemize.espeak",
)


def notation(steps: Stage, vowels: Mapping[str, Sequence[str]]) -> Notation:
    """For `steps` that start with SYMBOLS. `vowels` are those that they write in place of some of its own."""
    written = sorted({each for vowel in _VOWELS.values() for each in vowels.get(vowel, [vowel])})
    consonants = sorted({*_CONSONANTS.values(), "pf", "ts", "tʃ", "dʒ"} - {""})
    text = RunningText(DATA, written, consonants)
    return Notation(
        steps,
        vowels=written,
        consonants=consonants,
        stress_marks="ˈˌ",
        regrouped=["t ʃ"],
        weak=text.weak_forms({"der": "dɛɾ", "er": "ɛɾ", "vor": "fˌɔɾ", "werden": "vˌɛɾdən", "werde": "vˌɛɾdə"}),
        linking=text.linking(text.main_stress({"ɪç ˌaʊx": "ɪç ˈaʊx"})),
    )


ESPEAK = notation(
    Stage(
        "espeak",
        SYMBOLS,
        Rule("a short ü is y", cross("ʏ", "y"), examples={"fünf": "fˈynf"}),
        Rule("r is a tap after a stop", cross("r", "ɾ"), left=_OBSTRUENT, examples={"straße": "ʃtɾˈɑːsə"}),
        shows="phonemize.espeak",
    ),
    {"ʏ": ["y"]},
)
