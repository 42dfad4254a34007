"""Foreign names as Brazilians say them: the bearer's stress and consonants, with Portuguese vowels."""

import re
from functools import cache

from pynini import cross

from orthoepy.grammar import EOS, Rule, Stage, insert, mapping, one_of

from ..common.loans import adapted, whole_english
from ..common.names import FALLBACKS, VOWELS, bearers, english_names
from .adaptation import AS_SPELLING, CONSONANT, ONSET, VOWEL
from .borrowing import as_names
from .letters import FOLDS, LETTERS
from .phonotactics import native_looking

_ROMANCE = ("catalan", "italian", "romanian", "spanish")
_NEAREST = FALLBACKS | {"θ": "s", "x": "h", "h": "h", "ɲ": "ɲ", "ʎ": "ʎ"}
_ORAL = CONSONANT - one_of("mnɲ")

_SOUNDS = Stage(
    "a name's sounds",
    Rule("x is k in a coda", cross("x", "k"), right=CONSONANT | "." | EOS),
    Rule("h is silent there", cross("h", ""), right=CONSONANT | "." | EOS),
    Rule("ŋ is ng before a vowel", insert("ɡ"), left="ŋ" + one_of(".").ques, right=one_of(VOWELS)),
    Rule("each sound takes the nearest", mapping(_NEAREST)),
    Rule("j merges with an i before it", cross("j", ""), left="i" + one_of([".", ".ˈ"]).ques),
    Rule("a final ks takes no i", cross("ks", "X"), right=EOS),
    Rule("a last r or l after a consonant takes an i", insert("i"), left=CONSONANT + one_of("rl"), right=EOS),
    Rule(
        "a stressed e or o opens, as in a native word",
        mapping({"e": "ɛ", "o": "ɔ"}),
        left="ˈ" + ONSET,
        right="." + _ORAL + ONSET + (VOWEL - "o"),
    ),
)


def _reads_as_portuguese(word: str, origin: str, ipa: str) -> bool:
    """Brazilians read Ortega, Lorenzo and Montreal as their own, but not Alejandro or Giorgia."""
    if origin in _ROMANCE and re.search(r"x|dʒ|tʃ", ipa):
        return False
    is_penult = bool(re.search("[aeo]s?$", word) and re.search(r"ˈ[^.]*\.[^.]*$", ipa))
    return word.endswith(("as", "os", "al", "ur")) or (origin in _ROMANCE and is_penult)


@cache
def name_sounds() -> dict[str, str]:
    """The names that are read as their bearers say them, with those sounds."""
    table = {word: entry for word, entry in bearers(LETTERS, FOLDS, at_home="pt").items() if entry[0] != "portuguese"}
    english = whole_english(least_zipf=3.5).keys() | set(english_names())
    alike = native_looking(word for word, (origin, ipa) in table.items() if _reads_as_portuguese(word, origin, ipa))
    return {word: table[word][1] for word in sorted(as_names(table) - alike - english) if len(word) > 2}


def _with_silent_e(word: str, ipa: str) -> str:
    """Brazilians say it after a nasal or an s: Antoine, Maurice."""
    is_silent = ipa.endswith(("m", "n") if word.endswith("s") else ("m", "n", "s", "z"))
    return f"{ipa}i" if word.endswith(("e", "es")) and is_silent else ipa


NAMED = adapted(AS_SPELLING, adapted(_SOUNDS, {word: _with_silent_e(word, ipa) for word, ipa in name_sounds().items()}))
