"""Brazilian Portuguese: its stages, composed into tasks."""

from orthoepy.grammar import Cascade, Choice, Grammar, Stage

from ..common.vocabulary import vocabulary
from ..common.xsampa import xsampa
from .letters import FOLDS, LETTERS
from .listed_stress import LISTED_STRESS, WRITTEN_FOREIGN_STRESS
from .loan_syllables import LOAN_SYLLABLES
from .morphology import LISTED_BREAKS
from .notations.espeak import ESPEAK
from .notations.kokoro import KOKORO
from .notations.mfa import MFA
from .notations.piper import PIPER
from .notations.respelling import RESPELL, RESPELLING
from .phones import BROAD_SYMBOLS, PHONES
from .phonotactics import NATIVE
from .pronunciation import READ, SPELLING, at_once
from .sandhi import RESPELT_RIO_SANDHI, RESPELT_SANDHI, RIO_SANDHI, SANDHI
from .sounds import IPA, RIO
from .stress import STRESS
from .syllables import AS_WRITTEN, LINE_BREAKS, NUCLEI, SYLLABLES
from .text.wording import CLASSES, CUES, TEXT_TASKS, WORDING

DIVIDED = Stage("divided by rule", LISTED_BREAKS, SYLLABLES)
NATIVE_DIVIDED = Stage("native", NATIVE, DIVIDED)
SYLLABIFIED = Stage("syllabify", Choice(listed=LOAN_SYLLABLES, derived=NATIVE_DIVIDED, predicted=DIVIDED), AS_WRITTEN)
STRESSED = Choice(
    listed=(
        Stage("listed stress", Choice(listed=(LOAN_SYLLABLES, DIVIDED)), AS_WRITTEN, LISTED_STRESS),
        Stage("loan", LOAN_SYLLABLES, STRESS, AS_WRITTEN),
    ),
    derived=Stage("stress", NATIVE_DIVIDED, STRESS, AS_WRITTEN),
    predicted=(
        Stage("foreign stress", WRITTEN_FOREIGN_STRESS, AS_WRITTEN),
        Stage("stress", DIVIDED, STRESS, AS_WRITTEN),
    ),
)
PHONEMIZE = Stage("phonemize", SPELLING, READ, at_once(IPA, BROAD_SYMBOLS), shows="phonemize")
# The respelling keeps letters that IPA loses, such as the l of algum, so it cannot follow `phonemize`.
BROAD = Cascade(Stage("spelling", SPELLING, shows="phonemize"), READ)
IN_RIO, RESPELT = at_once(RIO, BROAD_SYMBOLS + "."), at_once(RESPELLING, BROAD_SYMBOLS)

GRAMMAR = Grammar(
    code="pt",
    name="Brazilian Portuguese",
    tag="pt-BR",
    letters=LETTERS,
    folds=FOLDS,
    dialects=("sao-paulo", "rio"),
    phones=PHONES,
    notations={
        "respell": RESPELL,
        "xsampa": xsampa(PHONES),
        "espeak": ESPEAK,
        "piper": PIPER,
        "kokoro": KOKORO,
        "mfa": MFA,
    },
    cues=CUES,
    classes=CLASSES,
    vocabulary=vocabulary("pt", WORDING),
    readability={"flesch_martins": (248.835, -1.015, -84.6)},
    tasks={
        "syllabify": SYLLABIFIED,
        "stress": STRESSED,
        "hyphenate": Stage("hyphenate", DIVIDED, LINE_BREAKS, AS_WRITTEN),
        "nuclei": NUCLEI,
        "phonemize": PHONEMIZE,
        "phonemize.respell": Cascade(BROAD, RESPELT),
        "phonemize.rio": Cascade(PHONEMIZE, IN_RIO),
        "phonemize.rio.respell": Cascade(BROAD, IN_RIO, RESPELT),
        "sandhi": SANDHI,
        "sandhi.rio": RIO_SANDHI,
        "sandhi.respell": RESPELT_SANDHI,
        "sandhi.rio.respell": RESPELT_RIO_SANDHI,
        **TEXT_TASKS,
    },
)
