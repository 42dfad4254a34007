"""Foreign names as the Portuguese say them: the bearer's stress and consonants, with Portuguese vowels."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, mapping, one_of

from ....common.loans import adapted, as_lexicon
from ....common.names import FALLBACKS
from ...names import name_sounds
from .adaptation import BREAK, CODA_END, CONSONANT, IN_LISBON, VOWEL
from .lexicon import READINGS

_WEAK_ONSET = (BOS | ".") + CONSONANT.star

_ADAPTED = Stage(
    "a name's sounds",
    Rule("x is k in a coda", cross("x", "k"), right=CODA_END),
    Rule("each sound takes the nearest", mapping(FALLBACKS | {"θ": "s", "x": "ʁ", "ɲ": "ɲ", "ʎ": "ʎ", "ə": "ɨ"})),
    Rule(
        "unstressed a is raised at the end of a syllable",
        cross("a", "ɐ"),
        left=_WEAK_ONSET,
        right="." | one_of("sr").ques + EOS,
    ),
    Rule("and so is a last o", cross("o", "u"), left=_WEAK_ONSET, right=one_of("s").ques + EOS),
    Rule("a closes before a nasal", cross("a", "ɐ"), right=BREAK.ques + one_of("mnɲ")),
    Rule("coda s is hushed", mapping({"s": "ʃ", "z": "ʒ"}), left=VOWEL, right="."),
    Rule("", cross("s", "ʃ"), left=VOWEL, right=CONSONANT.star + EOS),
    IN_LISBON,
)
NAMED = adapted(_ADAPTED, {word: ipa for word, ipa in name_sounds().items() if word not in READINGS})
NAMES = Transducer(
    "a foreign name keeps its bearer's stress",
    as_lexicon(NAMED).fst(),
    examples={"berlusconi": "bɛɾ.luʃ.ˈko.ni"},
)
