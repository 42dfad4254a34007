"""What Dutch gives the shared shapes, and the tasks for running text."""

from ...common.text.context import given_cues, learned_cues, word_classes
from ...common.text.tasks import text_tasks
from ...common.text.wording import Agreement, Wording
from ..letters import DATA, DERIVED, LETTERS, VOWELS
from . import foreign, homographs
from .initialisms import INITIALISM, PLURALS, SPELL
from .numbers import NUMERALS
from .spans import sounds, spans
from .words import WORDS

_ORDINAL_SUFFIXES = ("e", "de", "ste", "ᵉ", "ᵈᵉ", "ˢᵗᵉ", "-de", "-ste", "DE", "STE")
# Only a half agrees with its noun, and the nouns that are halved most are diminutives or in data/word_classes.tsv.
_ENDINGS = {"je": "neuter", "ment": "neuter", "sel": "neuter", "jes": "counted", "ers": "counted", "ingen": "counted"}

WORDING = Wording(
    data=DATA,
    derived=DERIVED,
    letters=LETTERS,
    vowels=VOWELS,
    numerals=NUMERALS,
    decimal_mark=",",
    thousands_marks=". ",
    suffixes=dict.fromkeys(_ORDINAL_SUFFIXES, "ordinal"),
    agreements=[Agreement("", {})],
    counts={"common": "cardinal"},
    whole_words=DATA.words("capitals", "whole"),
)

CUES = [*given_cues(DATA), *learned_cues(DERIVED), *homographs.CUES, *foreign.CUES]
CLASSES = foreign.ENGLISH.classes(word_classes(WORDING, _ENDINGS))
TEXT_TASKS = text_tasks(
    WORDING,
    spell=SPELL,
    initialism=INITIALISM,
    readings=homographs.HOMOGRAPHS,
    plurals=PLURALS,
    words=WORDS,
    spans=spans(WORDING),
    sounds=[*sounds(WORDING), *foreign.offers()],
)
