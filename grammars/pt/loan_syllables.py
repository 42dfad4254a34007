"""Vowel letters that a loan says as one sound, which Portuguese spelling would put in two syllables."""

import re

from orthoepy.grammar import Rule, Stage, Transducer, delete, one_of

from .adaptation import as_letters
from .letters import ACCENTS, DATA, VOWEL
from .loans import WELL_KNOWN
from .syllables import SYLLABLES

_VOWEL = f"[aeiou{ACCENTS}]"
_HIATUS = re.compile(f"(?:[aeio{ACCENTS}]|(?<![qg])u)[aeo{ACCENTS}]")
_TWO_VOWELS = re.compile("(?:[aeio]|(?<![qg])u)(?:[aeo]|[iu][lmnrz](?![aeiou]))|i[iu]")


def _is_said_without_hiatus(word: str, respelt: str) -> bool:
    if re.search("[aeiou]ing$", word):
        return False
    # A respelling has only u and i for the consonants of tweet, your and view.
    if "w" in word:
        respelt = re.sub(f"[uÜ](?={_VOWEL})", "", respelt)
    if re.search("^y|ew", word):
        respelt = re.sub(f"[iY](?={_VOWEL})", "", respelt)
    return not _HIATUS.search(as_letters(respelt.replace("kÜ", "qu")))


def _words() -> list[str]:
    respellings = WELL_KNOWN | {word: best for word, best, *_ in DATA.rows("exceptions")}
    return [
        word
        for word, respelt in respellings.items()
        if _TWO_VOWELS.search(word) and _is_said_without_hiatus(word, respelt)
    ]


LOAN_SYLLABLES = Stage(
    "loan syllables",
    Transducer("a loan that is said without a hiatus", one_of(_words()), examples={"google": "goo-gle"}),
    SYLLABLES,
    Rule("its vowels stay together", delete("-"), left=VOWEL - "y", right=VOWEL, examples={"email": "e-mail"}),
    shows="syllabify",
)
