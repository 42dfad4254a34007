"""Dutch."""

from orthoepy.grammar import Cascade, Grammar, Stage

from ..common.xsampa import xsampa
from .analysis import MORPHS
from .g2p import CONTACT, LETTERS_TO_SOUNDS, RESPELL
from .letters import LETTERS
from .phones import PHONES
from .stems import STEM_RULES
from .stress import WORD_STRESS
from .syllables import DICTIONARY_STYLE, LETTERS_ONLY, SHOW_NUCLEI, SHOW_STRESS, SPOKEN_STYLE

_MARKED = Cascade(MORPHS, STEM_RULES)
_LETTERS = Stage("stressed letters", WORD_STRESS, LETTERS_ONLY)

GRAMMAR = Grammar(
    code="nl",
    name="Dutch",
    letters=LETTERS,
    folds={"ĳ": "ij"},
    elisions=["'t", "'s", "'n", "'k", "'m", "'r", "'ns"],
    phones=PHONES,
    tasks={
        "syllabify": Cascade(_MARKED, _LETTERS, SPOKEN_STYLE),
        "syllabify.dictionary": Cascade(_MARKED, _LETTERS, DICTIONARY_STYLE),
        "stress": Cascade(_MARKED, _LETTERS, SHOW_STRESS),
        "phonemize": Cascade(_MARKED, Stage("respelling", WORD_STRESS, RESPELL), LETTERS_TO_SOUNDS, CONTACT),
        "nuclei": SHOW_NUCLEI,
    },
    notations={"xsampa": xsampa(PHONES)},
)
