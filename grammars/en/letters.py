"""The letters of English, and where its tables are."""

from ..common.tables import tables_beside

DATA, DERIVED = tables_beside(__file__)

LETTERS = "abcdefghijklmnopqrstuvwxyz"
VOWEL_LETTERS = "aeiouy"
CONSONANT_LETTERS = "".join(letter for letter in LETTERS if letter not in VOWEL_LETTERS)
