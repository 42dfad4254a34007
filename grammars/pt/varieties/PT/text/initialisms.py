"""Portugal's initialisms, and its names for the letters."""

from orthoepy.grammar import Transducer, mapping, one_of

from .....common.text.capitals import Plurals
from ....letters import any_of
from ....text import initialisms
from ..letters import OWN_DATA
from ..lexicon import LETTER_NAMES

_WORDS, _SPELT = (one_of(OWN_DATA.words("initialisms", label)) for label in ("word", "spelt"))
# Two vowels are spelt unless they are a word: OE, but EU.
_VOWELS = (one_of("aeiou") ** 2).optimize() - any_of("ai ao ei eu ia oi ou ui")

INITIALISM = Transducer(
    initialisms.INITIALISM.name,
    (initialisms.INITIALISM.fst - _WORDS | _SPELT | _VOWELS).optimize(),
    examples={"tvi": "tvi"},
)
SPELL = Transducer("a letter has a name", mapping(LETTER_NAMES), examples={"k": "cápa"})
PLURALS = Plurals(mapping((letter, name.removesuffix("s") + "s") for letter, name in LETTER_NAMES.items()))
