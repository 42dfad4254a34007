"""Stress. An accent is put on one vowel, and later becomes a mark before its syllable."""

import pynini
from pynini import cross, union

from orthoepy.grammar import BOS, Choice, Rule, Stage, Transducer, delete, insert, one_of
from orthoepy.grammar.learn import Model

from .letters import (
    ACCENT,
    ACUTE,
    CONSONANT,
    DATA,
    DERIVED,
    FORCED_BREAK,
    GRAVE,
    GRAVE_VOWELS,
    PLAIN_VOWELS,
    SAID_AS_YER,
    VOWEL,
)
from .lexicon import derived, listed, named
from .morphology import read_lemmas
from .names import in_cyrillic
from .syllables import BEST_BREAKS, PROPOSALS

_BEAM = 9
MODEL = Model.load(DERIVED / "stress.weights")

CLITICS = Transducer(
    "clitics have no stress",
    one_of([*DATA.words("words", "clitic"), *DATA.words("words", "sounded")]),
    examples={"на": "на", "ѝ": "ѝ"},
)
LISTED = Transducer("a listed word has its stress", listed(read_lemmas()), examples={"достъпен": "до-ˈстъ-пен"})
NAMES = Transducer("a foreign name has its bearer's stress", named(in_cyrillic()))
BY_AFFIXES = Transducer(
    "a stem and its affixes set the stress",
    derived(read_lemmas()),
    examples={"градът": "гра-ˈдът", "четете": "че-ˈте-те", "позачетох": "по-за-ˈче-тох"},
)
LEARNED = Transducer(
    "learned weights place the stress",
    MODEL.fst(),
    beam=_BEAM,
    examples={"флумберизация": "флум-бе-ри-ˈза-ци-я"},
)

_OTHER = union(CONSONANT, FORCED_BREAK, delete(ACCENT)).optimize()
_GAP = (union(CONSONANT, FORCED_BREAK) + _OTHER.star).ques
_PLAIN = one_of(PLAIN_VOWELS)


def _written(accent: str, becomes: str) -> pynini.Fst:
    """A vowel written with `accent`, and the consonants after it. Further accents are dropped."""
    vowel = VOWEL + cross(accent, becomes) + delete(ACCENT).star
    if accent == GRAVE:
        vowel |= one_of(GRAVE_VOWELS) + insert(becomes)
    return vowel + _GAP


def _written_stress() -> pynini.Fst:
    unstressed = _PLAIN + _GAP
    grave, acute = _written(GRAVE, GRAVE), _written(ACUTE, GRAVE)
    by_acute = union(unstressed, grave, acute).star + _written(ACUTE, ACUTE) + union(unstressed, grave).star
    by_grave = union(unstressed, grave).star + _written(GRAVE, ACUTE) + unstressed.star
    return (_OTHER.star + union(by_acute, by_grave)).optimize()


WRITTEN = Transducer(
    "the last acute, or else the last grave, is the main stress",
    _written_stress(),
    examples={"кни́гата́": "ˌкни-га-ˈта", "въ̀лна": "ˈвъл-на", "кра̀йбре́жен": "ˌкрай-ˈбре-жен"},
)

_STRESSED = _PLAIN + insert(ACUTE) + _GAP
PENULTIMATE = Transducer(
    "when all else fails, the last syllable but one is stressed",
    union(
        _OTHER.star + union((_PLAIN + _GAP).star + _STRESSED + _PLAIN + _GAP, _STRESSED),
        union(CONSONANT, ACCENT).plus,
    ).optimize(),
    examples={"ка.ра.ка.ла": "ка-ра-ˈка-ла", "бнт": "бнт"},
)

ACCENTS = Stage(
    "accents",
    Choice(listed=(CLITICS, LISTED, NAMES), derived=(BY_AFFIXES, WRITTEN), predicted=(LEARNED, PENULTIMATE)),
)

_SYLLABLE_START = union(BOS, "-")
STRESS_MARKS = Stage(
    "stress marks",
    Rule(
        "the main stress is marked before its syllable",
        insert("ˈ"),
        left=_SYLLABLE_START,
        right=CONSONANT.star + VOWEL + ACUTE,
        examples={"вълна́": "въл-ˈна"},
    ),
    Rule(
        "a second stress is marked before its syllable",
        insert("ˌ"),
        left=_SYLLABLE_START,
        right=CONSONANT.star + VOWEL + GRAVE,
        examples={"свръ̀хзву́к": "ˌсвръх-ˈзвук"},
    ),
    shows="stress",
)
STRESSED_SYLLABLES = Stage("stressed syllables", PROPOSALS, BEST_BREAKS, STRESS_MARKS)
NO_ACCENTS = Rule("the accents are dropped", delete(union(ACCENT, SAID_AS_YER)), examples={"въ́лна": "ˈвъл-на"})
