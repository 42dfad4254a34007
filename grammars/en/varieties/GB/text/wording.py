"""What British English gives the shared shapes, and the tasks for running text."""

from dataclasses import replace

from .....common.text.tasks import text_tasks
from ....text import wording as american
from ....text.initialisms import INITIALISM
from ..letters import DATA
from .numbers import NUMERALS
from .sounds import HOMOGRAPHS, PLURALS, SPELL, WORDS
from .spans import spans
from .spellings import Respelt

WORDING = replace(
    american.WORDING,
    data=Respelt(DATA.folder, american.WORDING.data),
    derived=Respelt(american.WORDING.derived.folder),
    numerals=NUMERALS,
    month_first=False,
)

_TASKS = text_tasks(
    WORDING,
    spell=SPELL,
    initialism=INITIALISM,
    readings=HOMOGRAPHS,
    plurals=PLURALS,
    words=WORDS,
    spans=spans(WORDING),
)
TEXT_TASKS = _TASKS | {"protect": american.TEXT_TASKS["protect"]}
