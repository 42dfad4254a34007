"""Bulgarian: the stages, and the tasks made of them."""

from orthoepy.grammar import Cascade, Choice, Grammar, Stage

from ..common.xsampa import xsampa
from .letters import FOLDS, FORCED_BREAK, LETTERS
from .notations.espeak import ESPEAK
from .notations.mfa import MFA
from .phones import PHONES
from .sandhi import SANDHI
from .sounds import BY_LETTER_NAMES, SOUNDS
from .stress import BY_AFFIXES, CLITICS, LEARNED, LISTED, NO_ACCENTS, PENULTIMATE, STRESS_MARKS, WRITTEN
from .syllables import BEST_BREAKS, LINE_BREAKS, NUCLEI, PROPOSALS, SYLLABLES
from .text.homographs import CONTEXT, HOMOGRAPHS
from .text.initialisms import INITIALISM, SPELL
from .text.numbers import NUMBER

# Composed with the rules after it, this step would be stored twice and grow fourfold; so it is stored apart.
ACCENTS = Stage(
    "accents",
    Choice(
        listed=(CLITICS, LISTED),
        derived=(BY_AFFIXES, WRITTEN),
        predicted=(LEARNED, PENULTIMATE),
    ),
)


STRESSED_SYLLABLES = Stage("stressed syllables", PROPOSALS, BEST_BREAKS, STRESS_MARKS)

GRAMMAR = Grammar(
    code="bg",
    name="Bulgarian",
    letters=LETTERS,
    folds=FOLDS,
    joiners=FORCED_BREAK,
    encoding="cp1251",
    phones=PHONES,
    notations={"xsampa": xsampa(PHONES), "espeak": ESPEAK, "mfa": MFA},
    homographs=HOMOGRAPHS,
    tasks={
        "syllabify": SYLLABLES,
        "stress": Cascade(ACCENTS, Stage("written stress", STRESSED_SYLLABLES, NO_ACCENTS)),
        "phonemize": Cascade(ACCENTS, Stage("pronunciation", BY_LETTER_NAMES, STRESSED_SYLLABLES, SOUNDS)),
        "hyphenate": LINE_BREAKS,
        "nuclei": NUCLEI,
        "spell": SPELL,
        "initialism": INITIALISM,
        "number": NUMBER,
        "context": CONTEXT,
        "sandhi": SANDHI,
    },
)
