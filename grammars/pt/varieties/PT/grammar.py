"""European Portuguese: the language's grammar with the sounds of Lisbon and the words of Portugal."""

from dataclasses import replace

from orthoepy.grammar import Cascade

from ....common.vocabulary import vocabulary
from ....common.xsampa import xsampa
from ... import grammar
from .notations.espeak import ESPEAK
from .notations.mfa import MFA
from .notations.piper import PIPER
from .phones import PHONES
from .pronunciation import PHONEMIZE
from .sandhi import SANDHI
from .text.wording import CUES, TEXT_TASKS, WORDING

_NOTATIONS = {"xsampa": xsampa(PHONES), "espeak": ESPEAK, "piper": PIPER, "mfa": MFA}
_WRITTEN = {
    name: task for name, task in grammar.GRAMMAR.tasks.items() if name.partition(".")[0] not in ("phonemize", "sandhi")
}

GRAMMAR = replace(
    grammar.GRAMMAR,
    name="European Portuguese",
    tag="pt-PT",
    regions=("AO", "CH", "CV", "FR", "GQ", "GW", "LU", "MO", "MZ", "ST", "TL"),
    dialects=(),
    vocabulary=vocabulary("pt", WORDING),
    phones=PHONES,
    notations=_NOTATIONS,
    cues=CUES,
    tasks={
        **_WRITTEN,
        "phonemize": PHONEMIZE,
        **{f"phonemize.{name}": Cascade(PHONEMIZE, notation.step) for name, notation in _NOTATIONS.items()},
        "sandhi": SANDHI,
        **TEXT_TASKS,
    },
)
