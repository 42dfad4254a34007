"""Letter names, and the words that are read by them."""

import pynini
from pynini import cross, union

from orthoepy.grammar import Transducer, delete, insert, mapping, one_of

from ..common.numbers import otherwise
from .letters import ACCENT, ACUTE, CONSONANT, FORCED_BREAK, GRAVE, GRAVE_VOWELS, LETTER, SAID_AS_YER, VOWEL
from .morphology import accented
from .tables import listed, rows

_NAMES = rows("letter-names")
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


def _by_names() -> pynini.Fst:
    def named(names: dict[str, str]) -> pynini.Fst:
        return (CONSONANT @ mapping(names)) + delete(ACCENT).star

    alone = named({letter: accented(name) for letter, name, _ in _NAMES})
    # A second stress keeps the vowels of the earlier names full.
    earlier = named({letter: accented(name).replace(ACUTE, GRAVE) for letter, name in _IN_ABBREVIATIONS.items()})
    last = named({letter: accented(name) for letter, name in _IN_ABBREVIATIONS.items()})
    word = delete(ACCENT).star + union(alone, (earlier + insert(FORCED_BREAK)).plus + last)
    symbol = union(LETTER, FORCED_BREAK, SAID_AS_YER)
    sounded = one_of([*listed("words", "clitic"), *listed("words", "sounded")])
    return otherwise(union(sounded, symbol.star + VOWEL + symbol.star), union(word, cross(ACCENT.plus, "ударе́ние")))


BY_LETTER_NAMES = Transducer(
    "a word with no vowel is spelt out",
    _by_names(),
    examples={"бнт": "ˌbɛ.ˌnɛ.ˈtɛ", "ж": "ˈʒɤ"},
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
    union(_unpronounceable(), one_of(listed("words", "initialism"))).optimize(),
    examples={"бнт": "бнт", "егн": "егн", "бта": "бта", "оон": "оон"},
)
