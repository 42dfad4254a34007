"""Accents, syllables and sounds as one transducer."""

from orthoepy.grammar import Choice, Stage, Transducer, compacted, composed

from .letters import FORCED_BREAK, LETTERS, SAID_AS_YER
from .sounds import BY_LETTER_NAMES, SOUNDS
from .stress import (
    ACCENTS,
    BY_AFFIXES,
    CLITICS,
    LEARNED,
    LISTED,
    NAMES,
    PENULTIMATE,
    STRESSED_SYLLABLES,
    WRITTEN,
)

_PRONUNCIATION = Stage("pronunciation", BY_LETTER_NAMES, STRESSED_SYLLABLES, SOUNDS)
_RULES = composed(_PRONUNCIATION, LETTERS + FORCED_BREAK + SAID_AS_YER).arcsort("ilabel")


def _spoken(accents: Transducer) -> Transducer:
    fst = (accents.fst @ _RULES).optimize()
    # Compacting would copy out all that a model backs off to.
    return Transducer(accents.name, fst if accents.beam else compacted(fst, waits=True), beam=accents.beam)


SPEECH = Stage(
    "speech",
    Choice(
        listed=(_spoken(CLITICS), _spoken(LISTED), _spoken(NAMES)),
        derived=(_spoken(BY_AFFIXES), _spoken(WRITTEN)),
        predicted=(_spoken(LEARNED), _spoken(PENULTIMATE)),
    ),
    explained_by=[ACCENTS, _PRONUNCIATION],
)
