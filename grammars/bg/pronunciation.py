"""Accents, syllables and sounds as one transducer."""

from orthoepy.grammar import Choice, Stage, Transducer, compacted, composed

from .letters import FORCED_BREAK, LETTERS, SAID_AS_YER
from .lookahead import followed_by
from .sounds import BY_LETTER_NAMES, SOUNDS
from .stress import (
    ACCENTS,
    BY_AFFIXES,
    CLITICS,
    FREQUENT,
    LEARNED,
    LISTED,
    MODEL,
    PENULTIMATE,
    STRESSED_SYLLABLES,
    WRITTEN,
)

_PRONUNCIATION = Stage("pronunciation", BY_LETTER_NAMES, STRESSED_SYLLABLES, SOUNDS)
_RULES = composed(_PRONUNCIATION, LETTERS + FORCED_BREAK + SAID_AS_YER).arcsort("ilabel")


def _spoken(accents: Transducer) -> Transducer:
    return Transducer(accents.name, compacted((accents.fst @ _RULES).optimize(), waits=True))


SPEECH = Stage(
    "speech",
    Choice(
        listed=(_spoken(CLITICS), _spoken(LISTED)),
        derived=(_spoken(BY_AFFIXES), _spoken(WRITTEN)),
        predicted=(
            _spoken(FREQUENT),
            Transducer(LEARNED.name, followed_by(MODEL, _RULES), beam=LEARNED.beam),
            _spoken(PENULTIMATE),
        ),
    ),
    explained_by=[ACCENTS, _PRONUNCIATION],
)
