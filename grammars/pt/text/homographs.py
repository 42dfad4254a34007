"""Readings that the neighbouring words decide. The input is `before|token|after`."""

import pynini
from pynini import union
from pynini.lib import byte

from orthoepy.grammar import Transducer, delete, mapping, one_of

from ...common.numbers import DIGIT, otherwise, without_separators
from ..letters import DATA, OPENED, PLAIN, any_of
from .numbers import CARDINAL, FEMININE, ordinal

_ROMAN_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_ROMAN = {"x" * (value // 10) + _ROMAN_UNITS[value % 10]: str(value) for value in range(1, 30)}
# These are a letter or a word more often than a numeral.
_AMBIGUOUS = ("i", "v", "x", "vi", "xi")
ROMAN_NUMERALS = [numeral for numeral in _ROMAN if numeral not in _AMBIGUOUS]
HOMOGRAPHS = [*(noun.translate(PLAIN) for noun in DATA.words("homographs")), *ROMAN_NUMERALS, "vi", "xi"]

_WORD = pynini.difference(byte.BYTE, one_of(" |")).plus.optimize()
_ANY_WORDS = (_WORD | " ").star
_BEFORE_A_VERB = "não nunca me te lhe"
_SUBJECTS = {"first person": "eu", "third person": "ele ela você quem se"}


def _after(words: pynini.Fst, reading: pynini.Fst) -> pynini.Fst:
    return delete((_WORD + " ").ques + words + "|") + reading + delete("|" + _WORD.ques)


def _verbs() -> pynini.Fst:
    def opened(person: str) -> pynini.Fst:
        return mapping((noun.translate(PLAIN), noun.translate(OPENED)) for noun in DATA.words("homographs", person))

    after_subject = (_after(any_of(f"{words} {_BEFORE_A_VERB}"), opened(person)) for person, words in _SUBJECTS.items())
    return union(*after_subject, mapping({f"|gosto|{word}": "gósto" for word in ("de", "do", "da", "muito")}))


def _roman_numerals() -> pynini.Fst:
    """Up to ten they are ordinals, as in Pedro II; centuries are cardinals."""
    value, clear = mapping(_ROMAN), one_of(ROMAN_NUMERALS)
    reading = clear @ value @ otherwise(DIGIT @ ordinal("o"), CARDINAL)
    anywhere = delete(_ANY_WORDS + "|") + reading + delete("|" + _WORD.ques)
    return otherwise(_after(any_of("século séculos"), value @ CARDINAL), anywhere)


def _feminine_numerals() -> pynini.Fst:
    def nouns(number: str) -> pynini.Fst:
        feminine = _WORD.ques + one_of(DATA.words("gender", f"feminine {number}"))
        others = _WORD.ques + one_of(DATA.words("gender", "masculine")) + pynini.accep("s").ques
        return feminine.optimize() - (others | one_of(DATA.words("gender", "no noun"))).optimize()

    # Four bare digits are a year more often than a count.
    count = (DIGIT ** (1, 3) + ("." + DIGIT**3).ques) @ without_separators(".") @ FEMININE
    agreeing = count + delete("|" + nouns("plural")) | "1" @ FEMININE + delete("|" + nouns("singular"))
    return delete(_ANY_WORDS + "|") + agreeing


CONTEXT = Transducer(
    "a verb follows its subject, and a numeral agrees with its noun",
    union(_verbs(), _roman_numerals(), _feminine_numerals()).optimize(),
    examples={
        "eu|jogo|bola": "jógo",
        "|gosto|de": "gósto",
        "dom pedro|ii|": "segundo",
        "no século|xix|": "dezenove",
        "há|202|pessoas": "duzentas e duas",
        "|1|vez": "uma",
    },
)
