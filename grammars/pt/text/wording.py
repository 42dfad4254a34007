"""What Portuguese gives the shared shapes, and the tasks for running text."""

from ...common.text.context import given_cues, learned_cues, word_classes
from ...common.text.tasks import text_tasks
from ...common.text.wording import Agreement, Wording
from ..letters import DATA, DERIVED, LETTERS, VOWEL_LETTERS
from .foreign import FOREIGN_CUES, IN_ENGLISH, foreign_offers
from .homographs import HOMOGRAPHS
from .initialisms import INITIALISM, PLURALS, SPELL
from .numbers import NUMERALS
from .spans import spans
from .words import WORDS

WORDING = Wording(
    data=DATA,
    derived=DERIVED,
    letters=LETTERS,
    vowels=VOWEL_LETTERS,
    numerals=NUMERALS,
    decimal_mark=",",
    thousands_marks=". ",
    suffixes={
        **dict.fromkeys(("º", ".º", "o", ".°"), "ordinal"),
        **dict.fromkeys(("ª", ".ª", "a"), "feminine-ordinal"),
    },
    agreements=[Agreement("", {"masculine": "masculine", "feminine": "feminine", "mil": "thousands"})],
    gender=lambda name: "feminine" if name.split()[0].endswith(("a", "dade")) else "masculine",
    counts={"masculine": "masculine", "feminine": "feminine"},
    ordinals={"": "ordinal", "one-feminine": "feminine-ordinal"},
    regnals={"": "regnal", "queen": "feminine-regnal"},
    whole_words=("ifood", "ipad", "iphone", "tiktok", "whatsapp", "wifi", "youtube", "youtuber"),
)

_ENDINGS = {ending: classes for classes, endings in DATA.rows("class_endings") for ending in endings.split()}

CUES = [*given_cues(DATA), *learned_cues(DERIVED), *FOREIGN_CUES]
CLASSES = IN_ENGLISH.classes(word_classes(WORDING, _ENDINGS))
TEXT_TASKS = text_tasks(
    WORDING,
    spell=SPELL,
    initialism=INITIALISM,
    readings=HOMOGRAPHS,
    plurals=PLURALS,
    words=WORDS,
    spans=spans(WORDING),
    sounds=foreign_offers(),
)
