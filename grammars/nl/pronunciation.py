"""Composes each analysis of a word with the rules that say it, which makes `phonemize` one transducer."""

from collections.abc import Iterable

import pynini

from orthoepy.grammar import Choice, Stage, Transducer, compacted, composed

from ..common.loans import adapted
from .foreign import FOREIGN
from .letters import SYMBOLS
from .morphology import ANALYSES, MORPHS, TYPICAL_WORDS
from .names import BY_ORIGIN
from .sounds import CONTACT, LETTERS_TO_SOUNDS, RESPELL
from .stems import MUTE_E, STEM_RULES
from .stress import RANKING, STRESS_SHIFTS

# The shifts look far ahead. Composed with the other rules first, they would make those five times as large.
_SHIFTS = Stage("shifts", MUTE_E, STRESS_SHIFTS)
_SOUNDS = Stage("sounds", RANKING, RESPELL, LETTERS_TO_SOUNDS, CONTACT)
_UNKNOWN_STEMS = composed(STEM_RULES, SYMBOLS).arcsort("ilabel")


def _merged(fst: pynini.Fst) -> pynini.Fst:
    """Merges the states that have the same future. Determinising first would copy the stems for each set of guesses."""
    arcs = pynini.EncodeMapper(fst.arc_type(), encode_labels=True, encode_weights=True)
    return fst.encode(arcs).minimize(allow_nondet=True).decode(arcs)


def _pronounced() -> dict[str, Transducer]:
    shifts, sounds = (composed(stage, SYMBOLS).arcsort("ilabel") for stage in (_SHIFTS, _SOUNDS))

    def said(source: str, analysis: Transducer) -> Transducer:
        marked = analysis.fst @ _UNKNOWN_STEMS if source == "predicted" else analysis.fst
        # Listed words have few guesses, so waiting would only take room.
        fst = compacted(_merged(marked @ shifts) @ sounds, TYPICAL_WORDS, waits=source != "listed")
        return Transducer(analysis.name, fst, explained_by=[MORPHS, STEM_RULES, _SHIFTS, _SOUNDS])

    return {source: said(source, analysis) for source, analysis in ANALYSES.items()}


STEMS = Stage("stems", Transducer("unknown stems", _UNKNOWN_STEMS, explained_by=[STEM_RULES]), MUTE_E)
_NATIVE = _pronounced()
PRONUNCIATION = Choice(
    listed=[FOREIGN, _NATIVE["listed"]], derived=_NATIVE["derived"], predicted=[BY_ORIGIN, _NATIVE["predicted"]]
)


def listed_sounds(words: Iterable[str]) -> dict[str, str]:
    """How those of the words that are listed as Dutch are said."""
    return adapted(_NATIVE["listed"], {word: word for word in words})
