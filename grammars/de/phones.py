"""The phones of German."""

from orthoepy.grammar import Phones

LAX = ["a", "ɛ", "ɪ", "ɔ", "œ", "ʊ", "ʏ"]
TENSE = ["aː", "eː", "ɛː", "iː", "oː", "øː", "uː", "yː", "e", "i", "o", "ø", "u", "y"]
REDUCED = ["ə", "ɐ"]
DIPHTHONGS = ["aɪ̯", "aʊ̯", "ɔʏ̯", "ʊɪ̯"]
LOAN_VOWELS = ["ɔː", "œː", "ɛɪ̯", "ɔʊ̯", "ɑ̃", "ɑ̃ː", "ɛ̃", "ɛ̃ː", "ɔ̃", "ɔ̃ː", "œ̃", "œ̃ː"]
VOWELS = LAX + TENSE + REDUCED + DIPHTHONGS + LOAN_VOWELS

VOICED_OBSTRUENTS = ["b", "d", "ɡ", "v", "z", "ʒ", "dʒ", "ð"]
VOICELESS_OBSTRUENTS = ["p", "t", "k", "f", "s", "ʃ", "ç", "x", "h", "ʔ", "pf", "ts", "tʃ", "θ"]
SONORANTS = ["m", "n", "ŋ", "l", "ʁ", "j"]
GLIDES = ["i̯", "u̯", "o̯", "y̯"]
VOCALISED_R = "ɐ̯"
CONSONANTS = [*VOICED_OBSTRUENTS, *VOICELESS_OBSTRUENTS, *SONORANTS, *GLIDES, VOCALISED_R]

_SIMPLE_ONSETS = VOICED_OBSTRUENTS + VOICELESS_OBSTRUENTS + SONORANTS
_CLUSTERS = [
    *(f"{first} ʁ" for first in ("p", "b", "t", "d", "k", "ɡ", "f", "v", "ʃ", "pf", "ʃ p", "ʃ t")),
    *(f"{first} l" for first in ("p", "b", "d", "k", "ɡ", "f", "ʃ", "pf", "ʃ p")),
    *("k n", "ɡ n", "d n", "b n", "ʃ n", "ʃ m", "ʃ p", "ʃ t", "ʃ v", "k v", "ts v"),
]
ONSETS = [
    *_SIMPLE_ONSETS,
    *_CLUSTERS,
    *(f"{onset} {glide}" for onset in _SIMPLE_ONSETS + _CLUSTERS for glide in GLIDES),
    *GLIDES,
]

ALIASES = {
    **dict.fromkeys(("r", "ʀ", "ɾ", "ɹ"), "ʁ"),
    **dict.fromkeys(("ɔɪ̯", "ɔɪ", "ɔʏ", "ɔy", "ɔø"), "ɔʏ̯"),
    **dict.fromkeys(("aɪ", "aj", "ai̯"), "aɪ̯"),
    **dict.fromkeys(("aʊ", "aw", "au̯"), "aʊ̯"),
    **{"g": "ɡ", "χ": "x", "ɑ": "a", "ɑː": "aː", "w": "v", "ɪ̯": "i̯", "ʊ̯": "u̯", "õ": "ɔ̃", "ã": "ɑ̃"},
    **{"t͡s": "ts", "p͡f": "pf", "t͡ʃ": "tʃ", "d͡ʒ": "dʒ", "ʦ": "ts", "ʧ": "tʃ", "ʤ": "dʒ"},
    **{"n̩": "ə n", "m̩": "ə m", "l̩": "ə l", "ŋ̍": "ə n", "ŋ̩": "ə n"},
    **{"pʰ": "p", "tʰ": "t", "kʰ": "k", "cʰ": "k", "c": "k", "ɟ": "ɡ", "ɲ": "n"},
}

PHONES = Phones(vowels=VOWELS, consonants=CONSONANTS, onsets=ONSETS, aliases=ALIASES)
