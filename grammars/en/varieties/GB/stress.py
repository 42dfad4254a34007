"""Written syllables and their stress, where they are not the American ones."""

import pynini
from pynini.lib import byte, pynutil

from orthoepy.grammar import Rule, Stage, Transducer, delete, mapping, one_of

from ...letters import LETTERS
from ...readings import ranked, viewed
from ...syllables import PLAIN_LETTERS, STRESS_MARKS, marked_view
from .lexicon import restressed

# Above the cost of any listed variant.
_AMERICAN_COST = 10


def _restressed() -> pynini.Fst:
    spelt = one_of(LETTERS + "'") | mapping((letter.upper(), letter) for letter in LETTERS) | delete(one_of("01234+=!"))
    british = spelt.star.optimize() @ viewed(ranked(list(restressed())), marked_view)
    return british | pynutil.add_weight((byte.GRAPH.star).optimize(), _AMERICAN_COST)


BRITISH_MARKS = Stage(
    "British marks",
    Transducer("a word with a British stress is marked anew", _restressed(), examples={"garage": "ˈgar-age"}),
    shows="stress",
)
STRESS = Stage(
    "stress",
    STRESS_MARKS,
    Rule(
        "no stress is marked after the main one",
        delete("ˌ"),
        left="ˈ" + byte.BYTE.star,
        examples={"military": "ˈmil-i-tar-y"},
    ),
    PLAIN_LETTERS,
    shows="stress",
)
