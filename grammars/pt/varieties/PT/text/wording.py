"""What Portugal gives the shared shapes, and the tasks for running text."""

from dataclasses import replace

from orthoepy.grammar import mapping

from .....common.text.context import given_cues
from .....common.text.tasks import text_tasks
from ....text import wording
from ....text.spans import spans as portuguese_spans
from ..letters import DATA, DERIVED
from .foreign import foreign_offers
from .homographs import HOMOGRAPHS
from .initialisms import INITIALISM, PLURALS, SPELL
from .numbers import NUMERALS
from .spans import spans

WORDING = replace(wording.WORDING, data=DATA, derived=DERIVED, numerals=NUMERALS)

_INHERITED = set(given_cues(wording.WORDING.data))
CUES = [*wording.CUES, *(cue for cue in given_cues(DATA) if cue not in _INHERITED)]
TEXT_TASKS = text_tasks(
    WORDING,
    spell=SPELL,
    initialism=INITIALISM,
    readings=HOMOGRAPHS,
    plurals=PLURALS,
    words=mapping({written: respelt for written, respelt in DATA.rows("hyphenated")}),  # noqa: C416
    sounds=foreign_offers(),
    spans=[*portuguese_spans(WORDING), *spans(WORDING)],
)
