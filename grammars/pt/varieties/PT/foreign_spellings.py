"""Foreign spellings in words that no table lists: the language's rules, without what only Brazilians add."""

from pynini import cross

from orthoepy.grammar import BOS, Rule, Stage

from ... import foreign_spellings
from ...letters import CONSONANT, VOWEL
from ...vowel_quality import OPENS
from .shared import shared

FOREIGN_SPELLINGS = Stage(
    "foreign spellings",
    Rule("Gaelic Mc is mak", cross("mc", "mak"), left=BOS, examples={"mcgrolla": "mɐk.ˈɡɾɔ.lɐ"}),
    shared(
        foreign_spellings.FOREIGN_SPELLINGS,
        "Gaelic Mc is maqui",
        "h is a strong r",
        "at the start too",
        "a first nasal takes an i before another consonant",
        "any other first consonant takes one where it can start no cluster",
    ),
    Rule(
        "e and o are not raised before the last syllable",
        OPENS,
        right=CONSONANT.plus + VOWEL,
        examples={"popovescu": "pɔ.pɔ.ˈvɛʃ.ku", "hokkaru": "ɔ.ˈka.ɾu"},
    ),
    shows="phonemize",
)
