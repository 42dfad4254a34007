"""The alphabet, and the classes that rules are written with.

Between spelling and IPA a form holds a few more symbols: ɛ and ɔ for open vowels, capitals for vowel letters
that are glides, X for an x that is [ks], "-" at each break and "ˈ" before the stressed syllable.
"""

import pynini

from orthoepy.grammar import BOS, EOS, one_of

from ..common.tables import tables_beside

DATA, DERIVED = tables_beside(__file__)

ACCENTS = "áéíóúâêô"
TILDES = "ãõ"
VOWEL_LETTERS = "aeiouyàü" + ACCENTS + TILDES
CONSONANT_LETTERS = "bcçdfghjklmnpqrstvwxz"
LETTERS = VOWEL_LETTERS + CONSONANT_LETTERS
FOLDS = {"ñ": "nh", "ß": "ss", "æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "t", "ı": "i"}
# The tables in data/ show a vowel's quality by an accent that the word is not written with.
PLAIN = str.maketrans("éêóô", "eeoo")
OPENED = str.maketrans("êô", "éó")
UNACCENTED = str.maketrans("áàâãéêíóôõúç", "aaaaeeiooouc")


def any_of(strings: str) -> pynini.Fst:
    """Accepts any of the strings, which spaces part."""
    return one_of(strings.split())


VOWEL = one_of(VOWEL_LETTERS + "ɛɔ")
ACCENT = one_of(ACCENTS)
CONSONANT = one_of(CONSONANT_LETTERS + "X")
GLIDE = one_of("EIOUÜY")
A, E, I, O, U = map(one_of, ("aáàâã", "eéêɛ", "iíy", "oóôõɔ", "uúü"))  # noqa: E741
FRONT = (E | I).optimize()
MARGIN = (CONSONANT | GLIDE | "'").optimize()
SEGMENT = (VOWEL | MARGIN).optimize()
BREAK = any_of("- -ˈ")
SYLLABLE_START = (BOS | "-").optimize()
SYLLABLE_END = (EOS | "-").optimize()
WORD_END = (pynini.accep("s").ques + EOS).optimize()
