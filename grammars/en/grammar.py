"""General American English: its stages, joined into tasks."""

from orthoepy.grammar import Cascade, Grammar, Stage

from ..common.vocabulary import vocabulary
from ..common.xsampa import xsampa
from .letters import LETTERS
from .notations.arpabet import ARPABET
from .notations.espeak import ESPEAK_NOTATIONS
from .notations.kokoro import KOKORO
from .notations.mfa import MFA
from .phones import PHONES
from .sandhi import SANDHI
from .sounds import SPEECH
from .sources import AS_MARKED_LETTERS, AS_SOUNDS, READING
from .syllables import LINE_BREAKS, NUCLEI, PLAIN_LETTERS, STRESS_MARKS, SYLLABLES
from .text.wording import CLASSES, CUES, TEXT_TASKS, WORDING
from .zimba import ZIMBA

# One lexicon and model serve the written tasks. Only `phonemize` holds them again, composed with its rules.
PHONEMIZE = Stage("phonemize", READING, AS_SOUNDS, SPEECH, streamed=True)
MARKED_SYLLABLES = Cascade(READING, AS_MARKED_LETTERS, SYLLABLES)
SYLLABIFY = Cascade(MARKED_SYLLABLES, PLAIN_LETTERS)

GRAMMAR = Grammar(
    code="en",
    name="American English",
    tag="en-US",
    letters=LETTERS,
    folds={"æ": "ae", "œ": "oe", "ß": "ss", "ð": "th", "þ": "th"},
    phones=PHONES,
    notations={"arpabet": ARPABET, "xsampa": xsampa(PHONES), **ESPEAK_NOTATIONS, "kokoro": KOKORO, "mfa": MFA},
    cues=CUES,
    classes=CLASSES,
    vocabulary=vocabulary("en", WORDING),
    readability={"flesch_reading_ease": (206.835, -1.015, -84.6), "flesch_kincaid_grade": (-15.59, 0.39, 11.8)},
    tasks={
        "phonemize": PHONEMIZE,
        "count": Cascade(PHONEMIZE, PHONES.tally),
        "count.zimba": ZIMBA,
        "syllabify": SYLLABIFY,
        "stress": Cascade(MARKED_SYLLABLES, Stage("stress", STRESS_MARKS, PLAIN_LETTERS)),
        "hyphenate": Cascade(SYLLABIFY, LINE_BREAKS),
        "nuclei": NUCLEI,
        "sandhi": SANDHI,
        **TEXT_TASKS,
    },
)
