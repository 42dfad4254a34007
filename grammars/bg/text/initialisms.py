"""Letter names, and the words that are read by them."""

import pynini
from pynini import union

from orthoepy.grammar import Transducer, mapping, one_of

from ...common.text.wording import LATIN
from ..letters import CONSONANT, DATA, GRAVE_VOWELS, LETTER, VOWEL
from ..morphology import accented

_NAMES = DATA.rows("letter_names")
_IN_ABBREVIATIONS = {letter: name for letter, _, name in _NAMES}
_ENGLISH = "ей би си ди и еф джи ейч ай джей кей ел ем ен о́у пи кю ар ес ти ю ви да́бълю екс уа́й зет"
LATIN_NAMES = {letter: accented(name) for letter, name in zip(LATIN, _ENGLISH.split(), strict=True)}

SPELL = Transducer(
    "a letter's name in an abbreviation",
    # The accent keeps се, не and и from being taken for clitics.
    mapping(
        (letter, accented(_IN_ABBREVIATIONS[GRAVE_VOWELS.get(letter, letter)]))
        for letter in [*_IN_ABBREVIATIONS, *GRAVE_VOWELS]
    )
    | mapping(LATIN_NAMES),
    examples={"б": "бе́", "к": "ка́", "g": "джи́"},
)


def _unpronounceable() -> pynini.Fst:
    """Words with no vowel, three letters with only a first one, and short words with no good onset or coda."""
    sonorant, sibilant = one_of("лмнрй"), one_of("сзшж")
    obstruent = CONSONANT - sonorant
    onset = (
        union(
            CONSONANT.ques,
            (sibilant.ques + obstruent) + one_of("лрв"),
            union(sibilant, "в") + CONSONANT + one_of("лрв").ques,
            one_of("кгхмд") + one_of("нмлр"),
            one_of(["дж", "пс", "пт", "пч", "джв"]),
        )
        + pynini.accep("ь").ques
    )
    coda = union(
        CONSONANT.ques,
        one_of("лрй") + (CONSONANT - "р") + one_of("ст").ques,
        one_of("нм") + one_of("бгдзкпстфцчш") + one_of("ст").ques,
        one_of(["сс", "лл", "нн", "тт", "ст", "ск", "зд", "жд", "фт", "хт", "кс", "пс", "кт", "пт", "дж", "бщ", "кст"]),
    )
    sayable = (onset + VOWEL + (LETTER.star + VOWEL).ques + coda).optimize()
    letter = union(VOWEL, CONSONANT)
    closed = (VOWEL + CONSONANT + CONSONANT).optimize() - one_of(DATA.words("words", "word"))
    return union(CONSONANT + CONSONANT.plus, closed, pynini.closure(letter, 2, 5).optimize() - sayable).optimize()


def _latin() -> pynini.Fst:
    """Up to three letters, and longer runs that start as no word does."""
    letter, consonant = one_of(LATIN), one_of(set(LATIN) - set("aeiouy"))
    onset = (
        consonant.ques | one_of("bcdfgkpstw") + one_of("hlrw") | "s" + consonant + one_of("hlr").ques | "chr" | "thr"
    )
    sayable = (onset + one_of("aeiouy") + letter.star).optimize()
    spelt = pynini.closure(letter, 2, 3) | pynini.closure(letter, 4, 6).optimize() - sayable
    return (spelt | one_of(DATA.words("words", "spelt"))).optimize() - one_of(DATA.words("words", "acronym"))


INITIALISM = Transducer(
    "capitals that cannot be said as a word are spelt out",
    union(_unpronounceable(), _latin(), one_of(DATA.words("words", "initialism"))).optimize(),
    examples={"бнт": "бнт", "егн": "егн", "бта": "бта", "оон": "оон"},
)
