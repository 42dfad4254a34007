"""What Bulgarian gives the shared shapes, and the tasks for running text."""

from ...common.text.context import given_cues, learned_cues, word_classes
from ...common.text.tasks import text_tasks
from ...common.text.wording import LATIN, Manner, Wording
from ..letters import DATA, DERIVED, LETTERS, PLAIN_VOWELS
from ..transliteration import LATIN_LETTERS
from .homographs import COMPARATIVE, HOMOGRAPHS
from .initialisms import INITIALISM, SPELL
from .numbers import NUMERALS
from .spans import spans
from .words import SETTLED, WORDS


def _gender(name: str) -> str:
    """By its first word, which is the noun or agrees with it."""
    last = name.split()[0][-1]
    return "feminine" if last in "ая" else "neuter" if last in "ое" else "masculine"


_AGREEING = {"masculine": "masculine", "feminine": "feminine"}

WORDING = Wording(
    data=DATA,
    derived=DERIVED,
    letters=LETTERS,
    vowels=PLAIN_VOWELS,
    foreign_letters=LATIN_LETTERS,
    numerals=NUMERALS,
    decimal_mark=",",
    thousands_marks=" .",
    suffixes=dict.fromkeys(
        ["-ви", "-ри", "-ти", "-ми", "-и", "-ен", "-тен", "-ден", "ви", "ри", "ти", "ми"], "ordinal"
    ),
    manners=[Manner("", _AGREEING)],
    gender=_gender,
    counts={**_AGREEING, "personal": "personal"},
    ordinals={"masculine unmarked": "ordinal", **{tag: f"{tag}-ordinal" for tag in ("feminine", "neuter", "plural")}},
    regnals={"": "regnal", "after-feminine": "feminine-ordinal"},
    whole_words=[word for word in SETTLED if word.isalpha()],
)

CUES = [*given_cues(DATA), *learned_cues(DERIVED)]
CLASSES = word_classes(WORDING, dict(DERIVED.rows("endings")) | dict.fromkeys(LATIN, "latin"), cumulative=True)
TEXT_TASKS = text_tasks(
    WORDING,
    spell=SPELL,
    initialism=INITIALISM,
    readings=HOMOGRAPHS,
    words=WORDS,
    spans=spans(WORDING),
    sounds=[COMPARATIVE],
)
