"""The American tables that hold phones, in British ones: homographs, letter names, and words such as résumé."""

import unicodedata

from orthoepy.grammar import Transducer, mapping

from .....common.loans import with_s_forms
from .....common.numbers import otherwise
from ....letters import DATA as AMERICAN_DATA
from ....letters import LETTERS
from ....readings import ENDING_S
from ....text import homographs, initialisms, words
from ..letters import DATA
from ..pronunciation import in_british


def _homographs() -> dict[str, list[tuple[str, str]]]:
    """A word that has one reading in Britain, such as address, is none."""
    found = {
        word: [(tags, f"[[{in_british(word, said.strip('[]'))}]]") for tags, said in ways]
        for word, ways in homographs.HOMOGRAPHS.items()
    }
    return {word: ways for word, ways in found.items() if len({said for _, said in ways}) > 1}


def _whole_words() -> dict[str, str]:
    def letters(word: str) -> str:
        """A word is not to take the reading of the same letters without their accent or hyphen: résumé, resume."""
        return "".join(each for each in unicodedata.normalize("NFD", word) if each in LETTERS)

    converted = {
        word: in_british(letters(word), ipa, corrects=False) for word, ipa in AMERICAN_DATA.rows("whole_words")
    }
    return with_s_forms(converted | dict(DATA.rows("whole_words")))


_PLURAL = (("s", ENDING_S),)
_NAMES = dict(AMERICAN_DATA.rows("letter_names"))

HOMOGRAPHS = _homographs()
WORDS = otherwise(mapping((word, f"[[{ipa}]]") for word, ipa in _whole_words().items()), words.WORDS)
SPELL = Transducer(
    "letter names",
    mapping((letter, f"[[{in_british(letter, ipa, corrects=False)}]]") for letter, ipa in _NAMES.items()),
    examples={"z": "[[ˈzɛd]]", "r": "[[ˈɑː]]"},
)
PLURALS = initialisms.PLURALS._replace(
    last=mapping((letter, f"[[{in_british(letter, ipa, _PLURAL, corrects=False)}]]") for letter, ipa in _NAMES.items())
)
