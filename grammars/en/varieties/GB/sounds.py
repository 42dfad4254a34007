"""From spelt sounds to British IPA, with syllables and stress marks."""

from dataclasses import replace
from itertools import takewhile

import pynini
from pynini import accep, cross, union

from orthoepy.grammar import Rule, Stage, Transducer, delete, insert, mapping

from ... import sounds as american
from ...phones import CONSONANTS
from .affixes import AFFIXES
from .phones import ONSETS, SYMBOLS
from .spelt import ANY, CONSONANT, LETTER, NO_VOWEL, QUALITY, VOWEL, sequences
from .vowels import BASIC_RULES, VOWELS

_LETTERS = Stage(
    "letters",
    Rule("wh is w", delete("h"), right="w", examples={"which": "ˈwɪtʃ"}),
    Rule("the spelling has done its work", delete(LETTER)),
)
_AT_SEAMS = "words part at their seam"


def _shared_rules() -> Stage:
    """The American rules that come before syllables: they voice endings, and add a schwa where one is needed."""
    stages = (stage for stage in american.SPEECH.steps if isinstance(stage, Stage))
    rules = (rule for stage in stages for rule in stage.steps if isinstance(rule, Rule))
    shared = takewhile(lambda rule: rule.name != _AT_SEAMS, rules)
    # Their examples are American.
    return Stage("endings", *(replace(rule, examples={}) for rule in shared))


_CLOSING_R = Stage(
    "closing r",
    Rule(
        "vowels glide to ə before a closing r",
        mapping({"I": "7", "i": "7", "y": "7", "E": "8", "e": "8", "U": "9", "u": "9", "Y": "4", "W": "5"})
        | mapping({"Y@": "4", "W@": "5", "o": "O", "6": "O", "a": "A", "V": "R"}),
        right="r" + NO_VOWEL,
        examples={"near": "ˈnɪə", "square": "ˈskwɛə", "cure": "ˈkjʊə", "fire": "ˈfaɪə"},
    ),
    Rule(
        "r is silent unless a vowel follows",
        delete("r"),
        left=QUALITY,
        right=accep("=").ques + (NO_VOWEL - "="),
        examples={"car": "ˈkɑː", "farther": "ˈfɑː.ðə", "starry": "ˈstɑː.ɹi"},
    ),
)

_NEXT_SYLLABLE = sequences(ONSETS).ques + VOWEL
_SYLLABLES = Stage(
    "spoken syllables",
    Rule(
        _AT_SEAMS,
        cross("=", "."),
        left=QUALITY + (CONSONANT | "=").star,
        right=_NEXT_SYLLABLE,
        examples={"mislead": "mɪs.ˈliːd"},
    ),
    Rule("other seams leave no trace", delete("=")),
    Rule("a syllable takes the longest onset", insert("."), left=QUALITY + CONSONANT.star, right=_NEXT_SYLLABLE),
)


def _as_ipa() -> pynini.Fst:
    consonants = mapping((american.spoken_view("", name), ipa) for name, ipa in CONSONANTS.items()).star
    marked = (insert(mark) + consonants + delete(own) for mark, own in (("ˈ", '"'), ("ˌ", "%")))
    syllable = union(consonants, *marked) + mapping((symbol, ipa) for ipa, symbol in SYMBOLS.items()) + consonants
    return (syllable + ("." + syllable).star).optimize()


ACCENT = Stage("accent", AFFIXES, VOWELS, _LETTERS, shows="phonemize")
BASIC_ACCENT = Stage("basic accent", *BASIC_RULES, _LETTERS, shows="phonemize")
SPEECH = Stage(
    "speech",
    _shared_rules(),
    Rule(
        "no stress is marked after the main one",
        delete("%"),
        left='"' + ANY.star,
        examples={"bedroom": "ˈbɛd.ɹuːm"},
    ),
    _CLOSING_R,
    _SYLLABLES,
    Transducer("stress marks lead their syllables", _as_ipa(), examples={"about": "ə.ˈbaʊt"}),
    shows="phonemize",
)
