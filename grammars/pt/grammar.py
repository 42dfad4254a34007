"""Brazilian Portuguese: its stages, composed into tasks."""

from orthoepy.grammar import Choice, Grammar, Rule, Stage, delete

from ..common.xsampa import xsampa
from .g2p import IPA, RIO, SOUNDS
from .letters import LETTERS
from .lexicon import DERIVED, LISTED
from .phones import PHONES
from .respelling import RESPELL, RESPELLING
from .stems import LISTED_BREAKS, STEMS
from .stress import STRESS
from .syllables import AS_WRITTEN, LINE_BREAKS, NUCLEI, SYLLABLES
from .vowel_quality import VOWEL_QUALITY
from .x import X

APOSTROPHE = Rule("an apostrophe is silent", delete("'"), examples={"d'água": "ˈda.ɡwɐ"})
QUALITY = Choice(listed=LISTED, derived=DERIVED, predicted=Stage("by rule", APOSTROPHE, STEMS, VOWEL_QUALITY))
SPOKEN = Stage("spoken", QUALITY, X, SYLLABLES, STRESS, SOUNDS, shows="phonemize")

GRAMMAR = Grammar(
    code="pt",
    name="Brazilian Portuguese",
    tag="pt-BR",
    letters=LETTERS,
    folds={"ñ": "nh", "ß": "ss", "æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "t", "ı": "i"},
    dialects=("sao-paulo", "rio"),
    phones=PHONES,
    notations={"respell": RESPELL, "xsampa": xsampa(PHONES)},
    tasks={
        "syllabify": Stage("syllabify", LISTED_BREAKS, SYLLABLES, AS_WRITTEN),
        "stress": Stage("stress", LISTED_BREAKS, SYLLABLES, STRESS, AS_WRITTEN),
        "hyphenate": Stage("hyphenate", LISTED_BREAKS, SYLLABLES, LINE_BREAKS, AS_WRITTEN),
        "nuclei": NUCLEI,
        "phonemize": Stage("phonemize", SPOKEN, IPA),
        "phonemize.respell": Stage("respell", SPOKEN, RESPELLING),
        "phonemize.rio": Stage("Rio", SPOKEN, RIO, IPA),
        "phonemize.rio.respell": Stage("Rio, respelt", SPOKEN, RIO, RESPELLING),
    },
)
