"""A word becomes a regular spelling, by a list or by rule, and one reader says it. Foreign words go straight to IPA."""

from orthoepy.grammar import Choice, Stage

from ...lexicon import ON_A_BASE
from ...loans import LOAN_SPELLINGS
from ...morphology import STEMS
from ...pronunciation import APOSTROPHE, at_once
from ...stress import STRESS
from ...syllables import SYLLABLES
from ...vowel_quality import VOWEL_QUALITY
from ...x import X
from .lexicon import LETTER_BY_LETTER, LISTED
from .loans import ENGLISH
from .morphology import OPEN_STEMS
from .shared import shared
from .sounds import SOUNDS
from .vowel_quality import EUROPEAN_QUALITY

_QUALITY = at_once(
    shared(Stage("quality", LOAN_SPELLINGS, VOWEL_QUALITY), "an adverb's base keeps its reduced e"), "ɛɔX-"
)
_READ = at_once(Stage("read", EUROPEAN_QUALITY, shared(X), SYLLABLES, STRESS, SOUNDS), "ɛɔX-")

PHONEMIZE = Choice(
    listed=(Stage("listed", LISTED, _READ), ENGLISH),
    derived=(
        Stage("spelt", LETTER_BY_LETTER, _READ),
        Stage("on a base", shared(ON_A_BASE), _READ),
        Stage("on a stem", OPEN_STEMS, _QUALITY, _READ),
    ),
    predicted=Stage("by rule", shared(APOSTROPHE), shared(STEMS), _QUALITY, _READ),
)
