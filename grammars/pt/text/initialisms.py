"""Which words in capitals are spelt out, and the names of their letters."""

import pynini

from orthoepy.grammar import Transducer, mapping, one_of

from ...common.text.capitals import Plurals
from ..letters import CONSONANT_LETTERS, DATA, LETTERS, VOWEL_LETTERS, any_of
from ..lexicon import LETTER_NAMES, OWN_FORMS, own_forms
from ..loans import WELL_KNOWN


def _spelt() -> pynini.Fst:
    letter, vowel, consonant = map(one_of, (LETTERS, VOWEL_LETTERS.replace("y", ""), CONSONANT_LETTERS))
    onset = consonant | one_of("bcdfgkptv") + "r" | one_of("bcfgkp") + "l" | one_of("clnpst") + "h"
    coda = one_of("lmnrsxz") | any_of("ns ls")
    native = (onset.ques + vowel + coda.ques).plus
    # Speech adds an i to a last stop, as in PIB and CUT, but not in a word of two letters, nor in one like AMB.
    with_last_stop = (
        (native - (vowel + coda)).optimize() + (one_of("bcdfgkpt") + pynini.accep("s").ques | any_of("ck ll"))
    ) @ (letter ** (3, 6))
    # A longer word in capitals is more likely a name or a heading, unless it cannot even begin.
    bad_start = (consonant**2 - (onset | "ps" | "s" + consonant).optimize()) + letter ** (0, 4)
    doubtful = letter ** (2, 4) | bad_start | consonant ** (2, 8)
    named = (WELL_KNOWN | OWN_FORMS).keys() - own_forms("initialism").keys()
    loans = (word for word in named if len(word) == 4 or (len(word) == 3 and word.endswith("y")))
    words = one_of([*DATA.words("initialisms", "word"), *(word for word, *_ in DATA.rows("exceptions")), *loans])
    sayable = (native | with_last_stop | words).optimize()
    return (doubtful.optimize() - sayable | one_of(DATA.words("initialisms", "spelt"))).optimize()


INITIALISM = Transducer(
    "capitals that make no Portuguese syllables are spelt out",
    _spelt(),
    examples={"cpi": "cpi", "ibge": "ibge", "bndes": "bndes", "eua": "eua"},
)
SPELL = Transducer("a letter has a name", mapping(LETTER_NAMES), examples={"f": "éfi", "h": "agá"})
PLURALS = Plurals(
    mapping((letter, name if name.endswith("s") else f"{name}s") for letter, name in LETTER_NAMES.items())
)
