"""What the International Phonetic Alphabet says of its symbols, whatever the language."""

import re
import unicodedata

VOWEL_LETTERS = frozenset("aeiouyæøœɐɑɒɔɘəɚɛɜɝɞɤɨɪɯɵɶʉʊʌʏᵻᵿ")
TIE_BARS = "\u0361\u035c\u200d"
SYLLABIC, NON_SYLLABIC = "\u0329\u030d", "\u032f"
# The letters that stand for one another at the end of a diphthong.
OFFGLIDES = ("iɪ", "uʊ", "yʏ")
# Length, aspiration, release, voicing and finer place. Accents are not among them: those belong to a spelling.
DETAILS = (
    "ːˑʰʱʷʲˠˤⁿˡᵊ\u0303\u0306\u030a\u0311\u0318\u0319\u031a\u031c\u031d\u031e\u031f\u0320\u0324\u0325\u032a\u032c\u032f"
    "\u0330\u0334\u0339\u033a\u033b\u033d"
)
# The apostrophe ʼ is left out, since words are spelt with it.
_OWN_SYMBOL = re.compile("[\u0250-\u02bb\u02c8-\u02e9æðŋœøθβχᵻᵿᵊ\u0329\u032f\u0361]")
_MODIFIERS = "\u0300-\u036f\u02b0-\u02c7\u02d0-\u02ff\u1d2c-\u1d6a\u1d9b-\u1dff\u2070-\u207f¹²³:"
_SEGMENT = re.compile(rf"[ˈˌ']|[^\s.‿()](?:[{TIE_BARS}].|[{_MODIFIERS}])*")
XSAMPA = {
    **dict(zip("A6Q{O@E37I1U}VY29M8&", "ɑɐɒæɔəɛɜɤɪɨʊʉʌʏøœɯɵɶ", strict=True)),
    **dict(zip("BCDgGH5FJN4RSZT?LXKWP", "βçðɡɣɥɫɱɲŋɾʁʃʒθʔʎχɬʍʋ", strict=True)),
    **{"@`": "ɚ", "3`": "ɝ", "@\\": "ɘ", "r\\": "ɹ", "r\\`": "ɻ", "h\\": "ɦ", "v\\": "ʋ", "J\\": "ɟ", "R\\": "ʀ"},
    **{"s\\": "ɕ", "z\\": "ʑ", "j\\": "ʝ", ":": "ː", "'": "ʲ", "_j": "ʲ", "_w": "ʷ", "_h": "ʰ", '"': "ˈ", "%": "ˌ"},
    # Nasal, non-syllabic, syllabic, and tied.
    **{"~": "\u0303", "_~": "\u0303", "_^": NON_SYLLABIC, "=": "\u0329", "_=": "\u0329", "_": "\u0361"},
}


def from_xsampa(text: str) -> str:
    return re.sub(r"_[~^=jwh]|.\\?`?", lambda symbol: XSAMPA.get(symbol[0], symbol[0]), text)


def has_ipa_symbol(text: str) -> bool:
    """Whether `text` holds a symbol that ordinary spelling seldom has."""
    return _OWN_SYMBOL.search(text) is not None


def is_vowel(phone: str) -> bool:
    return unicodedata.normalize("NFD", phone.lstrip("ˈˌ'").lower())[:1] in VOWEL_LETTERS


def segments(transcription: str) -> list[str]:
    """Each letter with its diacritics and what is tied to it. Stress goes on the next vowel, and breaks are dropped."""
    found: list[str] = []
    mark = ""
    for segment in _SEGMENT.findall(transcription):
        if segment in "ˈˌ'":
            mark = segment.replace("'", "ˈ")
        elif mark and (is_vowel(segment) or not set(segment).isdisjoint(SYLLABIC)):
            found.append(mark + segment)
            mark = ""
        else:
            found.append(segment)
    return found
