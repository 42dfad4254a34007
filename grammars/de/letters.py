"""The letters of German, and its tables."""

from orthoepy.grammar import one_of

from ..common.tables import tables_beside

DATA, DERIVED = tables_beside(__file__)

VOWEL_LETTERS = "aeiouyäöüé"
CONSONANT_LETTERS = "bcdfghjklmnpqrstvwxzß"
LETTERS = VOWEL_LETTERS + CONSONANT_LETTERS
VOWEL_LETTER, CONSONANT_LETTER, LETTER = map(one_of, (VOWEL_LETTERS, CONSONANT_LETTERS, LETTERS))
