"""Letter names, and the words in capitals that are read by them."""

import pynini

from orthoepy.grammar import Transducer, mapping, one_of

from ...common.text.capitals import Plurals
from ..letters import CONSONANTS, DATA, LETTERS, VOWELS, any_of
from ..syllables import INITIAL_ONSET

_LETTER, _VOWEL, _CONSONANT = one_of(LETTERS), one_of(VOWELS), one_of(CONSONANTS)
_CODA = one_of("lrmn").ques + (_CONSONANT - one_of("hjqvz") | any_of("ch ck ng sch sk sp ft cht kt ct pt dt th"))


def _initialisms() -> pynini.Fst:
    ending = (_CODA.ques + any_of("s t st ts").ques | "j" + _CODA.ques + any_of("s t st").ques).optimize()
    pronounceable = (INITIAL_ONSET.ques + (_VOWEL + _LETTER.star).ques + _VOWEL + ending).optimize()
    spelt = pynini.closure(_LETTER, 2, 3) | (_LETTER + _LETTER.plus).optimize() - pronounceable
    return (
        (spelt | one_of(DATA.words("capitals", "spelt"))).optimize() - one_of(DATA.words("capitals", "said"))
    ).optimize()


INITIALISM = Transducer(
    "capitals are spelt out if they are few or unpronounceable, and no word",
    _initialisms(),
    examples={"cda": "cda", "eu": "eu", "abvv": "abvv"},
)
SPELL = Transducer(
    "letter names",
    mapping((letter, f"[[ˈ{name}]]") for letter, _, name in DATA.rows("letter_names")),
    examples={"z": "[[ˈzɛt]]"},
)


def last_name(ending: str) -> pynini.Fst:
    """Names the last letter of an initialism with the sounds of an ending, as in CEO's and VVD'er."""

    def joined(name: str) -> str:
        if ending == "s":
            return name.removesuffix("s") + ending
        return f"{name[:-1]}.{name[-1]}{ending}" if name[-1] in "flmnrst" and ending[0] == "ə" else f"{name}.{ending}"

    return mapping((letter, f"[[ˈ{joined(name)}]]") for letter, _, name in DATA.rows("letter_names"))


PLURALS = Plurals(last_name("s"))
