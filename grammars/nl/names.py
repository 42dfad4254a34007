"""How Dutch speakers say foreign names, from the sounds that their bearers give them."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, mapping, one_of

from ..common.names import CONSONANTS, FALLBACKS, by_origin
from .loans import DEVOICING

_CODA = one_of(CONSONANTS).star + (EOS | ".")
_LACKED = {phone: FALLBACKS[phone] for phone in ("ʊ", "ɨ", "ɑ̃", "ɛ̃", "ɔ̃", "θ", "ʎ")}
# Until the last rule, a capital stands for a Dutch vowel that the shared inventory writes otherwise.
_DIPHTHONGS = {
    "aj": "I",
    "aw": "O",
    "ɔw": "O",
    "ɛj": "Y",
    "ej": "Y",
    "ɔj": "J",
    "oj": "J",
    "uj": "U",
    "ɛw": "W",
    "ew": "W",
}
_IPA = {
    **{"A": "aː", "a": "aː", "e": "eː", "o": "oː", "ø": "øː", "h": "ɦ", "w": "ʋ"},
    **{"I": "ɑi̯", "O": "ɑu̯", "Y": "ɛi̯", "J": "ɔi̯", "U": "ui̯", "W": "eːu̯"},
}

NAMES_IN_DUTCH = Stage(
    "foreign names in Dutch",
    Rule(
        "a nasal before a stop at the start is said by its name",
        mapping((stress + nasal, f"ɛ{nasal}.{stress}") for nasal in "mnŋ" for stress in ("", "ˈ")),
        left=BOS,
        right=one_of("bpdtɡkz"),
    ),
    Rule("a long a stays long", cross("aː", "A")),
    Rule("a sound that Dutch lacks becomes the nearest", mapping(_LACKED)),
    Rule("a glide joins the vowel before it", mapping(_DIPHTHONGS | {"ow": "o", "ij": "i", "uw": "u"}), right=_CODA),
    Rule("a is lax in a closed syllable", cross("a", "ɑ"), right=one_of(CONSONANTS)),
    Rule("the sounds are written in IPA", mapping(_IPA)),
    DEVOICING,
)
BY_ANY_ORIGIN = Stage("names by any origin", by_origin(), NAMES_IN_DUTCH)
# Each origin is one more search for every unknown word, so these are kept for the listed names only.
_SPARED = ("serbian", "romanian", "french", "german", "japanese", "chinese")
BY_ORIGIN = Stage("names by their origin", by_origin(*_SPARED), NAMES_IN_DUTCH)
