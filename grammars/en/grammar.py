"""General American English: its stages, joined into tasks."""

from orthoepy.grammar import Cascade, Grammar, Stage

from ..common.xsampa import xsampa
from .letters import LETTERS
from .notations.arpabet import ARPABET
from .notations.espeak import ESPEAK_NOTATIONS
from .phones import PHONES
from .sandhi import SANDHI
from .sounds import COUNT, SPEECH, spoken_view
from .sources import readings
from .syllables import LINE_BREAKS, NUCLEI, PLAIN_LETTERS, STRESS_MARKS, SYLLABLES, marked_view
from .text.homographs import CONTEXT, HOMOGRAPHS
from .text.initialisms import INITIALISM, SPELL
from .text.numbers import NUMBER
from .zimba import ZIMBA

# Composed with the rules, the learned weights would grow fourfold, once for each task.
SOUNDS = Stage("sounds", readings(spoken_view, with_variants=True))
MARKED_LETTERS = Stage("marked letters", readings(marked_view, with_variants=False))
SYLLABIFY = Cascade(MARKED_LETTERS, Stage("syllables", SYLLABLES, PLAIN_LETTERS))

GRAMMAR = Grammar(
    code="en",
    name="American English",
    tag="en-US",
    letters=LETTERS,
    folds={"æ": "ae", "œ": "oe", "ß": "ss", "ð": "th", "þ": "th"},
    phones=PHONES,
    notations={"arpabet": ARPABET, "xsampa": xsampa(PHONES), **ESPEAK_NOTATIONS},
    homographs=HOMOGRAPHS,
    tasks={
        "phonemize": Cascade(SOUNDS, SPEECH),
        "count": Cascade(SOUNDS, COUNT),
        "count.zimba": ZIMBA,
        "syllabify": SYLLABIFY,
        "stress": Cascade(MARKED_LETTERS, Stage("stress", SYLLABLES, STRESS_MARKS, PLAIN_LETTERS)),
        "hyphenate": Cascade(SYLLABIFY, LINE_BREAKS),
        "nuclei": NUCLEI,
        "sandhi": SANDHI,
        "number": NUMBER,
        "context": CONTEXT,
        "initialism": INITIALISM,
        "spell": SPELL,
    },
)
