"""General American English: its stages, joined into tasks."""

from orthoepy.grammar import Cascade, Grammar, Stage

from ..common.xsampa import xsampa
from .context import CONTEXT, HOMOGRAPHS
from .espeak import ESPEAK_NOTATIONS
from .initialisms import INITIALISM, SPELL
from .notations import ARPABET
from .numbers import NUMBER
from .phones import LETTERS, PHONES
from .sources import readings
from .speech import COUNT, SANDHI, SPEECH, spoken_view
from .syllables import LINE_BREAKS, NUCLEI, PLAIN_LETTERS, STRESS_MARKS, SYLLABLES, marked_view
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
