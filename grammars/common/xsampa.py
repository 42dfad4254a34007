"""X-SAMPA, the ASCII spelling of IPA, for any language's phones."""

import unicodedata

from orthoepy.grammar import Notation, Phones, Transducer, mapping

_SPELLINGS = {
    **dict(zip("ɑɐɒæɔəɛɜɤɪɨʊʉʌʏøœɯɵ", "A6Q{O@E37I1U}VY29M8", strict=True)),
    **dict(zip("βçðɡɣɥɫɱɲŋɾʀʁʃʒθʔʎχɬ", "BCDgGH5FJN4RRSZT?LXK", strict=True)),
    **{"ɚ": "@`", "ɝ": "3`", "ɘ": "@\\", "ɹ": "r\\", "ɻ": "r\\`", "ɦ": "h\\", "ʋ": "v\\", "ɟ": "J\\", "ʀ": "R\\"},
    **{"ɕ": "s\\", "ʑ": "z\\", "ʝ": "j\\", "ʍ": "W", "ː": ":", "ʲ": "'", "ʷ": "_w", "ʰ": "_h"},
    # Nasal, non-syllabic (below and above), syllabic (below and above), and the tie bar, which X-SAMPA may omit.
    **{"\u0303": "~", "\u032f": "_^", "\u0311": "_^", "\u0329": "=", "\u030d": "=", "\u0361": ""},
    **{"ˈ": '"', "ˌ": "%"},
}


def _spell_character(character: str) -> str:
    if character in _SPELLINGS or character.isascii():
        return _SPELLINGS.get(character, character)
    return "".join(part if part.isascii() else _SPELLINGS[part] for part in unicodedata.normalize("NFD", character))


def _spell(phone: str) -> str:
    return "".join(map(_spell_character, phone))


def xsampa(phones: Phones) -> Notation:
    characters = sorted(set("".join([*phones.vowels, *phones.consonants, "ˈˌ. "])))
    return Notation(
        Transducer("IPA in X-SAMPA", mapping((each, _spell(each)) for each in characters).plus.optimize()),
        vowels=[_spell(vowel) for vowel in phones.vowels],
        consonants=[_spell(consonant) for consonant in phones.consonants],
        syllable_mark=".",
        stress_marks='"%',
    )
