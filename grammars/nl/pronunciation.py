"""Composes each analysis of a word with the rules that say it, which makes `phonemize` one transducer."""

import pynini

from orthoepy.grammar import Choice, Stage, Transducer, compacted, composed

from .letters import SYMBOLS
from .morphology import ANALYSES, MORPHS, minimal
from .sounds import CONTACT, LETTERS_TO_SOUNDS, RESPELL
from .stems import MUTE_E, STEM_RULES
from .stress import RANKING, STRESS_SHIFTS

# The shifts look far ahead. Composed with the other rules first, they would make those five times as large.
_SHIFTS = Stage("shifts", MUTE_E, STRESS_SHIFTS)
_SOUNDS = Stage("sounds", RANKING, RESPELL, LETTERS_TO_SOUNDS, CONTACT)
_UNKNOWN_STEMS = composed(STEM_RULES, SYMBOLS).arcsort("ilabel")


def _pronounced() -> Choice:
    shifts, sounds = (composed(stage, SYMBOLS).arcsort("ilabel") for stage in (_SHIFTS, _SOUNDS))

    def said(source: str, analysis: Transducer) -> Transducer:
        marked = pynini.compose(analysis.fst, _UNKNOWN_STEMS) if source == "predicted" else analysis.fst
        fst = compacted(pynini.compose(minimal(pynini.compose(marked, shifts)), sounds))
        return Transducer(analysis.name, fst, explained_by=[MORPHS, STEM_RULES, _SHIFTS, _SOUNDS])

    return Choice(**{source: said(source, analysis) for source, analysis in ANALYSES.items()})


STEMS = Stage("stems", Transducer("unknown stems", _UNKNOWN_STEMS, explained_by=[STEM_RULES]), MUTE_E)
PRONUNCIATION = _pronounced()
