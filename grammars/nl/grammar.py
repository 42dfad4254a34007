"""Dutch: a word becomes a marked spelling, from which rules give its syllables, stress and sounds."""

from orthoepy.grammar import Cascade, Grammar, Stage

from ..common.vocabulary import vocabulary
from . import compounds
from .letters import FOLDS, LETTERS
from .morphology import MORPHS
from .notations import NOTATIONS
from .phones import PHONES
from .pronunciation import PRONUNCIATION, STEMS
from .stress import UNRANKED_STRESS, WORD_STRESS
from .syllables import DICTIONARY_STYLE, LETTERS_ONLY, LINE_BREAKS, SHOW_NUCLEI, SHOW_STRESS, SPOKEN_STYLE
from .text.wording import CLASSES, CUES, TEXT_TASKS, WORDING

_MARKED = Cascade(MORPHS, STEMS)
_LETTERS = Stage("plain letters", UNRANKED_STRESS, LETTERS_ONLY)

GRAMMAR = Grammar(
    code="nl",
    name="Dutch",
    tag="nl-NL",
    letters=LETTERS,
    folds=FOLDS,
    elisions=["'t", "'s", "'n", "'k", "'m", "'r", "'ns"],
    phones=PHONES,
    notations=NOTATIONS,
    cues=CUES,
    classes=CLASSES,
    vocabulary=vocabulary("nl", WORDING),
    readability={"flesch_douma": (206.84, -0.93, -77)},
    compounds=compounds.SETTINGS,
    tasks={
        "syllabify": Cascade(_MARKED, Stage("spoken syllables", _LETTERS, SPOKEN_STYLE)),
        "syllabify.dictionary": Cascade(_MARKED, Stage("dictionary syllables", _LETTERS, DICTIONARY_STYLE)),
        "hyphenate": Cascade(_MARKED, Stage("line breaks", _LETTERS, LINE_BREAKS)),
        "stress": Cascade(_MARKED, Stage("stressed letters", WORD_STRESS, LETTERS_ONLY), SHOW_STRESS),
        "phonemize": PRONUNCIATION,
        "nuclei": SHOW_NUCLEI,
        **TEXT_TASKS,
        **compounds.TASKS,
    },
)
