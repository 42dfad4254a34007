"""The Dutch alphabet, and the marks that say what spelling leaves open.

A marked spelling such as `gə=bˈak+ˈovən` is what the analysis hands to the rules:

    +        a seam between the parts of a compound
    =        the edge of a prefix or suffix, across which no consonant moves
    ˈ ˌ      stress, just before the vowel
    ə        an e that is a schwa
    {ou:oe}  letters and their sound, in Dutch spelling helped by ə ɑ ɛ ɪ ɔ ʏ ɡ ʃ ʒ; either side may be empty
    ^        a suffix that draws the stress to the last part
    ( )      a stem that is in no table
"""

import pynini

from orthoepy.grammar import BOS, EOS, Transducer, one_of

from ..common.tables import tables_beside

DATA, DERIVED = tables_beside(__file__)

VOWELS = "aeiouyáéíóúèêäëïöü"
CONSONANTS = "bcdfghjklmnpqrstvwxzç"
LETTERS = VOWELS + CONSONANTS
FOLDS = {"ĳ": "ij", "ß": "ss", "æ": "ae", "œ": "oe", "ø": "ö"}
SOUND_VOWELS = "əɑɛɪɔʏ"
SOUND_CONSONANTS = "ɡʃʒ"
# While syllables are made, a vowel letter that is no nucleus is written as a capital.
NON_NUCLEAR = {letter: letter.upper() for letter in "aeiouy"}

VOWEL = one_of(VOWELS + SOUND_VOWELS)
CONSONANT = one_of([*CONSONANTS, *SOUND_CONSONANTS, *NON_NUCLEAR.values(), "'"])
STRESS = one_of("ˈˌ")
SEAM = one_of("+=")
PART_START = (BOS | SEAM | "(").optimize()
PART_END = (EOS | SEAM | ")").optimize()
SYMBOLS = LETTERS + SOUND_VOWELS + SOUND_CONSONANTS + "".join(NON_NUCLEAR.values()) + "'+=ˈˌ{:}^()<>-"


def anything_but(symbols: str = "") -> pynini.Fst:
    """Any stretch of a marked spelling that holds none of `symbols`."""
    return one_of(set(SYMBOLS) - set(symbols)).star.optimize()


def reads(name: str, *units: "str | pynini.Fst") -> Transducer:
    """The first step of a stage. It lets only runs of `units` through, which keeps the stage's FST small."""
    return Transducer(name, pynini.union(*units).star.optimize())


def any_of(words: str) -> pynini.Fst:
    return one_of(words.split())
