"""What English gives the shared shapes, and the tasks for running text."""

from ...common.text.context import given_cues, learned_cues, telling_endings, word_classes
from ...common.text.tasks import text_tasks
from ...common.text.wording import Agreement, Wording
from ..letters import DATA, DERIVED, LETTERS, VOWEL_LETTERS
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
    decimal_mark=".",
    thousands_marks=",",
    suffixes={suffix: "ordinal" for plain in ("st", "nd", "rd", "th") for suffix in (plain, plain.upper())},
    agreements=[Agreement("amount", {}), Agreement("attributive", {}, many="one", cost=1)],
    month_first=True,
    whole_words=("hifi", "scifi", "wifi"),
)

# Cues look past adverbs for the word behind, and past adjectives for the word ahead.
_PASSED_OVER = {"adverb": "adverb link", "adjective": "adjective modifier"}
_PARTS_OF_SPEECH = {word: _PASSED_OVER.get(name, name) for word, name in DERIVED.rows("parts_of_speech")}
# Classes that say what a word is about and not how it is used, so that it keeps its part of speech beside them.
_TOPICS = {
    *("opener", "timing", "extent", "street", "paired", "rating", "inched", "not-thousands", "earning", "deadline"),
    *("calculate", "age", "unit-of-army", "first-or-second", "scripture", "indexed", "estimate"),
}


def _with_parts_of_speech(classes: dict[str, str]) -> dict[str, str]:
    listed = ((word, classes.get(f"^{word}", "").split()) for word in _PARTS_OF_SPEECH)
    topical = {word: names for word, names in listed if names and _TOPICS.issuperset(names)}
    return classes | {f"^{word}": " ".join([*names, _PARTS_OF_SPEECH[word]]) for word, names in topical.items()}


CUES = [*given_cues(DATA), *learned_cues(DERIVED)]
CLASSES = _with_parts_of_speech(word_classes(WORDING, telling_endings(_PARTS_OF_SPEECH)))
TEXT_TASKS = text_tasks(
    WORDING,
    spell=SPELL,
    initialism=INITIALISM,
    readings=HOMOGRAPHS,
    plurals=PLURALS,
    words=WORDS,
    spans=spans(WORDING),
)
