"""Dutch: a word becomes a marked spelling, from which rules give its syllables, stress and sounds."""

from orthoepy.grammar import Cascade, Grammar, Stage

from . import compounds
from .analysis import MORPHS
from .g2p import CONTACT, LETTERS_TO_SOUNDS, RESPELL
from .initialisms import INITIALISM, SPELL
from .letters import LETTERS
from .notations import NOTATIONS
from .numerals import NUMBER
from .phones import PHONES
from .stems import STEM_RULES
from .stress import WORD_STRESS
from .syllables import DICTIONARY_STYLE, LETTERS_ONLY, LINE_BREAKS, SHOW_NUCLEI, SHOW_STRESS, SPOKEN_STYLE

_MARKED = Cascade(MORPHS, STEM_RULES)
_LETTERS = Stage("stressed letters", WORD_STRESS, LETTERS_ONLY)

GRAMMAR = Grammar(
    code="nl",
    name="Dutch",
    tag="nl-NL",
    letters=LETTERS,
    folds={"ĳ": "ij", "ß": "ss", "æ": "ae", "œ": "oe", "ø": "ö"},
    elisions=["'t", "'s", "'n", "'k", "'m", "'r", "'ns"],
    phones=PHONES,
    notations=NOTATIONS,
    compounds=compounds.SETTINGS,
    tasks={
        "syllabify": Cascade(_MARKED, _LETTERS, SPOKEN_STYLE),
        "syllabify.dictionary": Cascade(_MARKED, _LETTERS, DICTIONARY_STYLE),
        "hyphenate": Cascade(_MARKED, _LETTERS, LINE_BREAKS),
        "stress": Cascade(_MARKED, _LETTERS, SHOW_STRESS),
        "phonemize": Cascade(_MARKED, Stage("respelling", WORD_STRESS, RESPELL), LETTERS_TO_SOUNDS, CONTACT),
        "nuclei": SHOW_NUCLEI,
        "number": NUMBER,
        "initialism": INITIALISM,
        "spell": SPELL,
        **compounds.TASKS,
    },
)
