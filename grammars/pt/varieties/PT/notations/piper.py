"""The symbols of the espeak-ng inside piper-tts 1.8, where they differ from the older ones of espeak.py."""

from pynini import cross

from orthoepy.grammar import EOS, Cascade, Notation, Rule, Stage, Transducer, insert, mapping, one_of

from .....common.running_text import RunningText
from ....phones import TILDE
from ..letters import DATA
from . import espeak

_VOWELS = [*espeak.VOWELS, "iʲ", "ɪʲ", *(vowel + TILDE for vowel in "eiɪ")]
_CONSONANTS = [consonant for consonant in espeak.CONSONANTS if consonant != "ɹ"]
_TEXT = RunningText(DATA, _VOWELS, _CONSONANTS)
_CODA = "ŋ" | "m" + one_of("pb")

_NEWER = Stage(
    "piper",
    Transducer("a word is in the older symbols", one_of([*espeak.VOWELS, *espeak.CONSONANTS, *"ˈˌ "]).plus.optimize()),
    Rule("every weak r is a tap", mapping({"ɹ": "ɾ", "ə": ""}), examples={"partir": "pɐɾtˈiɾ"}),
    Rule("ʲ leads from i to a vowel", insert("ʲ"), left=one_of("iɪ"), right=one_of("ˈˌ").ques + _TEXT.vowel),
    Rule(
        "diphthongs end in ʊ or ɪ",
        mapping({"ow": "oʊ", f"o{TILDE}j": f"o{TILDE}ɪ̃", "wˈiŋt": f"ˈu{TILDE}ɪ̃t"}),
        examples={"vou": "vˈoʊ", "meio": "mˈeɪʲʊ"},
    ),
    Rule(
        "a nasal vowel has a tilde",
        mapping({"i": f"i{TILDE}", "o": f"o{TILDE}", "u": f"o{TILDE}"}),
        right=_CODA,
        examples={"cinco": f"sˈi{TILDE}ŋkʊ"},
    ),
    Rule("-em ends in m", cross("ŋ", "m"), right=EOS, examples={"bem": "bˈeɪm"}),
    Rule(
        "any other nasal e is no diphthong",
        cross("ɪ", TILDE),
        left="e",
        right="m" + one_of("pb") | "ŋ" + (_TEXT.sound - "ʃ") | "ŋʃ" + (_TEXT.sound | one_of("ˈˌ")),
        examples={"gente": f"ʒˈe{TILDE}ntɨ"},
    ),
    Rule("ŋ stays only before k and ɡ", cross("ŋ", "n"), right=_TEXT.sound - one_of("kɡ")),
    shows="phonemize.piper",
)

PIPER = Notation(
    Cascade(espeak.ESPEAK.step, _NEWER),
    vowels=_VOWELS,
    consonants=_CONSONANTS,
    stress_marks="ˈˌ",
    weak=_TEXT.weak_forms(),
    linking=espeak.linking(_TEXT),
)
