"""German: its stages, joined into tasks."""

from orthoepy.grammar import Cascade, Grammar

from ..common.vocabulary import vocabulary
from ..common.xsampa import xsampa
from . import compounds
from .letters import FOLDS, LETTERS
from .notations.espeak import ESPEAK
from .notations.mfa import MFA
from .notations.piper import PIPER
from .phones import PHONES
from .pronunciation import PHONEMIZE, STRESS
from .syllables import LINE_BREAKS, NUCLEI, WITHOUT_STRESS
from .text.wording import CLASSES, CUES, TEXT_TASKS, WORDING

SYLLABIFY = Cascade(STRESS, WITHOUT_STRESS)

GRAMMAR = Grammar(
    code="de",
    name="German",
    tag="de-DE",
    letters=LETTERS,
    folds=FOLDS,
    phones=PHONES,
    notations={"xsampa": xsampa(PHONES), "espeak": ESPEAK, "piper": PIPER, "mfa": MFA},
    cues=CUES,
    classes=CLASSES,
    vocabulary=vocabulary("de", WORDING),
    readability={"amstad": (180, -1, -58.5)},
    capital_nouns=True,
    compounds=compounds.SETTINGS,
    tasks={
        "stress": STRESS,
        "syllabify": SYLLABIFY,
        "hyphenate": Cascade(SYLLABIFY, LINE_BREAKS),
        "nuclei": NUCLEI,
        "phonemize": PHONEMIZE,
        **TEXT_TASKS,
        **compounds.TASKS,
    },
)
