"""A word becomes a regular spelling, by a list or by rule, and one reader says that spelling."""

from orthoepy.grammar import Choice, Rule, Stage, Transducer, composed, delete

from .foreign_spellings import FOREIGN_SPELLINGS
from .letters import LETTERS
from .lexicon import LISTED, ON_A_BASE
from .loans import ENGLISH
from .morphology import MISSING_ACCENTS, STEMS
from .names import NAMES
from .phonotactics import NATIVE
from .sounds import SOUNDS
from .stress import STRESS
from .syllables import SYLLABLES
from .vowel_quality import VOWEL_QUALITY
from .x import X


def at_once(stage: Stage, symbols: str) -> Transducer:
    """A stage composed on its own, which is far quicker than taking each word list through it rule by rule."""
    return Transducer(stage.name, composed(stage, LETTERS + symbols), explained_by=(stage,))


APOSTROPHE = Rule("an apostrophe is silent", delete("'"), examples={"d'água": "ˈda.ɡwɐ"})
BY_RULE = Stage("by rule", APOSTROPHE, STEMS, MISSING_ACCENTS, VOWEL_QUALITY)
SPELLING = Choice(
    listed=(LISTED, ENGLISH, NAMES),
    derived=(ON_A_BASE, Stage("native", NATIVE, BY_RULE)),
    predicted=Stage("foreign", APOSTROPHE, FOREIGN_SPELLINGS),
)
READ = at_once(Stage("read", X, SYLLABLES, STRESS, SOUNDS), "ɛɔXYÜ-")
