"""Letter names, and the words that are read by them."""

import pynini
from pynini import union

from orthoepy.grammar import Transducer, mapping, one_of

from ..letters import CONSONANT, DATA, GRAVE_VOWELS, LETTER, VOWEL
from ..morphology import accented

_NAMES = DATA.rows("letter_names")
_IN_ABBREVIATIONS = {letter: name for letter, _, name in _NAMES}

SPELL = Transducer(
    "a letter's name in an abbreviation",
    # The accent keeps се, не and и from being taken for clitics.
    mapping(
        (letter, accented(_IN_ABBREVIATIONS[GRAVE_VOWELS.get(letter, letter)]))
        for letter in [*_IN_ABBREVIATIONS, *GRAVE_VOWELS]
    ),
    examples={"б": "бе́", "к": "ка́"},
)


def _unpronounceable() -> pynini.Fst:
    """Words with no vowel, and short ones whose consonants make no onset or no coda."""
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
        one_of(["ст", "ск", "зд", "жд", "фт", "хт", "кс", "пс", "кт", "пт", "дж", "бщ", "кст"]),
    )
    sayable = (onset + VOWEL + (LETTER.star + VOWEL).ques + coda).optimize()
    letter = union(VOWEL, CONSONANT)
    return union(CONSONANT + CONSONANT.plus, pynini.closure(letter, 2, 5).optimize() - sayable).optimize()


INITIALISM = Transducer(
    "capitals that cannot be said as a word are spelt out",
    union(_unpronounceable(), one_of(DATA.words("words", "initialism"))).optimize(),
    examples={"бнт": "бнт", "егн": "егн", "бта": "бта", "оон": "оон"},
)
