"""A word becomes a regular spelling, by a list or by rule, and one reader says it. Foreign words go straight to IPA."""

from orthoepy.grammar import Choice, Stage

from ...lexicon import ON_A_BASE
from ...morphology import MISSING_ACCENTS, STEMS
from ...phonotactics import NATIVE
from ...pronunciation import APOSTROPHE, at_once
from ...stress import STRESS
from ...syllables import SYLLABLES
from ...vowel_quality import VOWEL_QUALITY
from ...x import X
from .foreign_spellings import FOREIGN_SPELLINGS
from .lexicon import LETTER_BY_LETTER, LISTED
from .loans import ENGLISH
from .morphology import OPEN_STEMS
from .names import NAMES
from .shared import shared
from .sounds import SOUNDS
from .vowel_quality import EUROPEAN_QUALITY

_MARKS = "ɛɔXYÜ-"
_QUALITY = at_once(
    shared(Stage("quality", MISSING_ACCENTS, VOWEL_QUALITY), "an adverb's base keeps its reduced e"), _MARKS
)
# Two steps, since as one they would be too large for the build to optimise the branches that hold them.
_READ = Stage(
    "read", at_once(EUROPEAN_QUALITY, _MARKS), at_once(Stage("sounds", shared(X), SYLLABLES, STRESS, SOUNDS), _MARKS)
)

PHONEMIZE = Choice(
    listed=(Stage("listed", LISTED, _READ), ENGLISH, NAMES),
    derived=(
        Stage("spelt", LETTER_BY_LETTER, _READ),
        Stage("on a base", shared(ON_A_BASE), _READ),
        Stage("on a stem", OPEN_STEMS, _QUALITY, _READ),
        Stage("native", NATIVE, shared(APOSTROPHE), shared(STEMS), _QUALITY, _READ),
    ),
    predicted=Stage("foreign", shared(APOSTROPHE), FOREIGN_SPELLINGS, _READ),
)
