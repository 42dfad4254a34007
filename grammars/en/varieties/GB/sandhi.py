"""How words sound beside each other."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, insert, one_of

from .phones import PHONES

_WORD_START = BOS | " "
_BEFORE_VOWEL = " " + one_of("ˈˌ").ques + one_of(PHONES.vowels)
_IN_WORD = one_of("".join([*PHONES.vowels, *PHONES.consonants, "ˈˌ."]))
SANDHI = Stage(
    "linking",
    # With no arcs for other symbols, it is a third of the size.
    Transducer("a phrase is in British phones", (_IN_WORD | " ").plus.optimize()),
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
        examples={"tə ˈiːt": "tu ˈiːt", "tə ˈɡəʊ": "tə ˈɡəʊ"},
    ),
    Rule(
        "r links ə, ɑː, ɔː and ɜː to a vowel, whether it is written or not",
        insert("ɹ"),
        # The article is the one word that is only ə.
        left=_IN_WORD + "ə" | one_of(["ɑː", "ɔː", "ɜː"]),
        right=_BEFORE_VOWEL,
        examples={"ˈfɑː ə.ˈweɪ": "ˈfɑːɹ ə.ˈweɪ", "ˈlɔː ænd ˈɔː.də": "ˈlɔːɹ ænd ˈɔː.də", "ˈfɑː ˈɡɒn": "ˈfɑː ˈɡɒn"},
    ),
)
