"""A word becomes a regular spelling, by a list or by rule, and one reader says that spelling."""

from collections.abc import Mapping

import pynini

from orthoepy.grammar import Choice, Rule, Stage, Transducer, composed, delete, one_of

from ..common.loans import as_lexicon
from .foreign_spellings import FOREIGN_SPELLINGS
from .letters import LETTERS
from .lexicon import LISTED, ON_A_BASE
from .loans import BORROWED
from .morphology import MISSING_ACCENTS, STEMS
from .names import NAMED
from .phonotactics import NATIVE, native_looking
from .sounds import SOUNDS
from .stress import STRESS
from .syllables import SYLLABLES
from .vowel_quality import VOWEL_QUALITY
from .x import X


def at_once(stage: Stage, symbols: str) -> Transducer:
    """A stage composed on its own, which is far quicker than taking each word list through it rule by rule."""
    return Transducer(stage.name, composed(stage, LETTERS + symbols), explained_by=(stage,))


def _with_possessives(respellings: Mapping[str, str]) -> pynini.Fst:
    return as_lexicon(respellings).fst() + pynini.cross("'s", "s").ques


APOSTROPHE = Rule("an apostrophe is silent", delete("'"), examples={"d'água": "ˈda.ɡwɐ"})
BY_RULE = Stage("by rule", APOSTROPHE, STEMS, MISSING_ACCENTS, VOWEL_QUALITY)

_FOREIGN = BORROWED | NAMED
# Those that a native branch would take: prime, and arts, which would be read by its letters.
_LOOKALIKES = native_looking(_FOREIGN) | set((one_of(_FOREIGN) @ ON_A_BASE.fst).paths().istrings())
LOOKALIKE = Transducer(
    "a foreign word that looks Portuguese takes the nearest sounds",
    _with_possessives({word: _FOREIGN[word] for word in sorted(_LOOKALIKES)}),
    examples={"prime": "ˈpɾaj.mi", "napoli": "ˈna.po.li"},
)
FOREIGN = Transducer(
    "a foreign word takes the nearest Portuguese sounds",
    _with_possessives({word: respelt for word, respelt in _FOREIGN.items() if word not in _LOOKALIKES}),
    examples={"player": "ˈplej.eɾ", "laptops": "lep.ˈtɔ.pis", "unusually": "a.ˈnju.ʒu.a.li", "merkel": "ˈmɛɾ.kew"},
)
# Most of the foreign lexicon comes after the native rules, so that a native word never searches it.
SPELLING = Choice(listed=(LISTED, LOOKALIKE), derived=(ON_A_BASE, Stage("native", NATIVE, BY_RULE))).otherwise(
    listed=FOREIGN, predicted=Stage("foreign", APOSTROPHE, FOREIGN_SPELLINGS)
)
READ = at_once(Stage("read", X, SYLLABLES, STRESS, SOUNDS), "ɛɔXYÜ-")
