"""Bulgarian: the stages, and the tasks made of them."""

from orthoepy.grammar import Cascade, Grammar, Stage

from ..common.vocabulary import vocabulary
from ..common.xsampa import xsampa
from .letters import FOLDS, FORCED_BREAK, LETTERS
from .notations.espeak import ESPEAK
from .notations.mfa import MFA
from .phones import PHONES
from .pronunciation import SPEECH
from .sandhi import SANDHI
from .stops import SYLLABLES_OF_ONE_WORD
from .stress import ACCENTS, NO_ACCENTS, STRESSED_SYLLABLES
from .syllables import COUNT, LINE_BREAKS, NUCLEI
from .text.wording import CLASSES, CUES, TEXT_TASKS, WORDING

GRAMMAR = Grammar(
    code="bg",
    name="Bulgarian",
    letters=LETTERS,
    folds=FOLDS,
    joiners=FORCED_BREAK,
    encoding="cp1251",
    phones=PHONES,
    notations={"xsampa": xsampa(PHONES), "espeak": ESPEAK, "mfa": MFA},
    cues=CUES,
    classes=CLASSES,
    vocabulary=vocabulary("bg", WORDING),
    tasks={
        "syllabify": SYLLABLES_OF_ONE_WORD,
        "count": COUNT,
        "stress": Cascade(ACCENTS, Stage("written stress", STRESSED_SYLLABLES, NO_ACCENTS)),
        "phonemize": SPEECH,
        "hyphenate": LINE_BREAKS,
        "nuclei": NUCLEI,
        "sandhi": SANDHI,
        **TEXT_TASKS,
    },
)
