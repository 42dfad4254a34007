"""How words sound beside each other."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, one_of

from .phones import PHONES

_WORD_START = BOS | " "
_BEFORE_VOWEL = " " + one_of("ˈˌ").ques + one_of(PHONES.vowels)
SANDHI = Stage(
    "linking",
    Rule(
        "the is ði before a vowel",
        cross("ðə", "ði"),
        left=_WORD_START,
        right=_BEFORE_VOWEL,
        examples={"ðə ˈɛnd": "ði ˈɛnd"},
    ),
    Rule(
        "to is tu before a vowel or a pause",
        cross("tə", "tu"),
        left=_WORD_START,
        right=_BEFORE_VOWEL | EOS,
        examples={"tə ˈit": "tu ˈit", "tə ˈɡoʊ": "tə ˈɡoʊ"},
    ),
)
