"""What German gives the shared shapes, and the tasks for running text."""

from ...common.text.context import given_cues, learned_cues, word_classes
from ...common.text.tasks import text_tasks
from ...common.text.wording import Agreement, Wording
from ..letters import DATA, DERIVED, LETTERS, VOWEL_LETTERS
from .english import ENGLISH, english_and_names
from .homographs import HOMOGRAPHS
from .initialisms import INITIALISM, SPELL, initialisms
from .numbers import NUMERALS
from .spans import spans
from .words import WORDS

_GENDERS = ("masculine", "feminine", "neuter")
_ONE = {
    "nominative": ("ein", "eine", "ein"),
    "accusative": ("einen", "eine", "ein"),
    "dative": ("einem", "einer", "einem"),
    "genitive": ("eines", "einer", "eines"),
}
# An ordinal has the strong ending unless an article before it shows the case. The first of equals wins.
_ORDINALS = {
    "masculine": "er",
    "feminine": "e",
    "neuter": "es",
    "weak-e": "e",
    "weak-en": "en",
    "weak-oblique": "en",
    "accusative masculine": "en",
    "dative masculine": "em",
    "dative neuter": "em",
    "dative feminine": "er",
}
_DAYS = {"": "er", "weak-e": "e", "weak-en accusative": "en", "after-weekday": "en", "dative": "em"}
_REGNALS = {
    "": "der",
    "her": "die",
    "ruler-accusative": "den",
    "ruler-dative": "dem",
    "his-genitive": "des",
    "her ruler-dative": "der-dative",
}


def _one(case: str) -> dict[str, str]:
    return dict(zip(_GENDERS, _ONE[case], strict=True))


def _gender(unit: str) -> str:
    return "feminine" if unit.endswith("e") else "masculine"


WORDING = Wording(
    data=DATA,
    derived=DERIVED,
    letters=LETTERS,
    vowels=VOWEL_LETTERS,
    numerals=NUMERALS,
    decimal_mark=",",
    thousands_marks=". '",
    suffixes={t + "e": "ordinal-e" for t in ("t", "st")},
    agreements=[
        Agreement("nominative", _one("nominative")),
        Agreement("accusative", _one("accusative"), cost=0.125, only_for_one=("measure", "money")),
        Agreement("dative", _one("dative"), "dative", cost=0.125, only_for_one=("money",)),
    ],
    gender=_gender,
    counts={f"{case} {gender}": form for case in _ONE for gender, form in _one(case).items()},
    ordinals={tags: f"ordinal-{ending}" for tags, ending in _ORDINALS.items()},
    days={tags: f"ordinal-{ending}" for tags, ending in _DAYS.items()},
    regnals={tags: f"regnal-{article}" for tags, article in _REGNALS.items()},
    ordinal_mark=".",
    whole_words=("wifi", "hifi", "iphone", "ipad", "ebay", "youtube", "whatsapp", "paypal", "tiktok", "playstation"),
)

CUES = [*given_cues(DATA), *learned_cues(DERIVED), *ENGLISH.cues]
CLASSES = ENGLISH.classes(word_classes(WORDING, dict(DERIVED.rows("endings")), cumulative=True))
TEXT_TASKS = text_tasks(
    WORDING,
    spell=SPELL,
    initialism=INITIALISM,
    readings=HOMOGRAPHS,
    words=WORDS,
    spans=spans(WORDING),
    sounds=[*initialisms(WORDING), *english_and_names()],
)
