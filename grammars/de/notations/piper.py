"""The symbols of the espeak-ng inside piper-tts 1.8, which is newer than that of espeak.py."""

from pynini import cross

from orthoepy.grammar import Rule, Stage, one_of

from .espeak import SYMBOLS, notation

PIPER = notation(
    Stage(
        "piper",
        SYMBOLS,
        Rule(
            "r is a vowel after a short u",
            cross("ɾ", "ɐ"),
            left=one_of("ˈˌbdfhjklmnprstvxzçŋɡʃʒɾ") + "ʊ",
            examples={"kurz": "kˈʊɐts", "fünf": "fˈʏnf", "straße": "ʃtrˈɑːsə"},
        ),
        shows="phonemize.piper",
    ),
    {"ʊ": ["ʊ", "ʊɐ"]},
)
