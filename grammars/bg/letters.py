"""The alphabet, its classes, and the marks that pass between the stages."""

from pynini import union

from orthoepy.grammar import one_of

from ..common.tables import tables_beside

DATA, DERIVED = tables_beside(__file__)

ACUTE, GRAVE = "\u0301", "\u0300"
# Follows the accent of an ending that is written а or я but said with ъ: чета́, града́.
SAID_AS_YER = "°"
FORCED_BREAK = "."

PLAIN_VOWELS = "аеиоуъюя"
# Unicode composes these two with their grave.
GRAVE_VOWELS = {"ѐ": "е", "ѝ": "и"}
VOWELS = PLAIN_VOWELS + "".join(GRAVE_VOWELS)
CONSONANTS = "бвгджзйклмнпрстўфхцчшщь"
LETTERS = VOWELS + CONSONANTS + ACUTE + GRAVE

# Pre-1945 spelling, and the Russian and Serbian letters met in names.
FOLDS = {"ѣ": "е", "ѫ": "ъ", "ы": "и", "э": "е", "і": "и", "ј": "й"}

VOWEL = one_of(VOWELS)
CONSONANT = one_of(CONSONANTS)
ACCENT = one_of(ACUTE + GRAVE)
MARK = one_of(ACUTE + GRAVE + SAID_AS_YER)
LETTER = one_of(LETTERS)
# Whatever may stand between two vowels of a word.
NON_VOWEL = union(CONSONANT, MARK).optimize()
