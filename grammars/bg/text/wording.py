"""What Bulgarian gives the shared shapes, and the tasks for running text."""

from ...common.text.context import given_cues, learned_cues, word_classes
from ...common.text.tasks import text_tasks
from ...common.text.wording import LATIN, Agreement, Wording
from ..letters import DATA, DERIVED, LETTERS, PLAIN_VOWELS
from ..transliteration import LATIN_LETTERS
from .homographs import COMPARATIVE, HOMOGRAPHS, NAME
from .initialisms import INITIALISM, SPELL
from .numbers import NUMERALS
from .spans import spans
from .words import SETTLED, in_latin_letters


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
    agreements=[Agreement("", _AGREEING)],
    gender=_gender,
    counts={**_AGREEING, "personal": "personal"},
    ordinals={"masculine unmarked": "ordinal", **{tag: f"{tag}-ordinal" for tag in ("feminine", "neuter", "plural")}},
    regnals={"": "regnal", "after-feminine": "feminine-ordinal", "after-neuter": "neuter-ordinal"},
    whole_words=[word for word in SETTLED if word.isalpha()],
)


def _classes() -> dict[str, str]:
    endings = dict(DERIVED.rows("endings")) | dict.fromkeys(LATIN, "latin")
    # An adjective shows the gender of a noun that is not known: 1 нова Tesla.
    for ending in [each for each, names in endings.items() if "adjective" in names.split()]:
        endings[ending] += " feminine-adjective" if ending.endswith(("а", "я")) else " masculine-adjective"
    classes = word_classes(WORDING, endings, cumulative=True)
    # Седем and сто. Larger numbers are round, or else written in groups.
    heads = [7, 17, *range(70, 80), *range(100, 200), *range(700, 800)]
    numbers = {*heads, *range(7000, 8000), *(head * 1000 for head in heads)}
    return classes | {f"^{number}": "number link starts-with-s" for number in numbers}


CUES = [*given_cues(DATA, "homograph_cues"), *learned_cues(DERIVED)]
CLASSES = _classes()
TEXT_TASKS = text_tasks(
    WORDING,
    spell=SPELL,
    initialism=INITIALISM,
    readings=HOMOGRAPHS,
    spans=spans(WORDING),
    sounds=[COMPARATIVE, NAME, in_latin_letters(WORDING)],
)
