"""What English gives the shared shapes, and the tasks for running text."""

from pynini import union

from orthoepy.grammar import Offer, delete, one_of

from ...common.numbers import DIGIT, NONZERO
from ...common.text.context import given_cues, learned_cues, word_classes
from ...common.text.pieces import YEAR, numeral
from ...common.text.tasks import text_tasks
from ...common.text.wording import Manner, Wording
from ..letters import DATA, DERIVED, LETTERS, VOWEL_LETTERS
from .homographs import HOMOGRAPHS
from .initialisms import INITIALISM, PLURALS, SPELL
from .numbers import NUMERALS

WORDING = Wording(
    data=DATA,
    derived=DERIVED,
    letters=LETTERS,
    vowels=VOWEL_LETTERS,
    numerals=NUMERALS,
    decimal_mark=".",
    thousands_marks=",",
    suffixes={suffix: "ordinal" for plain in ("st", "nd", "rd", "th") for suffix in (plain, plain.upper())},
    manners=[Manner("", {}), Manner("attributive", {}, many="one", cost=1)],
    month_first=True,
    whole_words=("hifi", "scifi", "wifi"),
)

_DECADE = union(YEAR @ (DIGIT**3 + "0"), delete("'").ques + NONZERO + "0", NONZERO + "00")
_DECADES = Offer("decade", numeral("decade", _DECADE) + delete(one_of(["s", "'s"])), cost=-0.5)

CUES = [*given_cues(DATA), *learned_cues(DERIVED)]
TEXT_TASKS = text_tasks(
    WORDING,
    spell=SPELL,
    initialism=INITIALISM,
    classes=word_classes(WORDING),
    readings=HOMOGRAPHS,
    plurals=PLURALS,
    spans=[_DECADES],
)
