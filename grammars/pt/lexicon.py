"""Words that the rules would get wrong, and words built on them. Each is rewritten in a spelling that the rules read rightly."""

from collections.abc import Iterator

import pynini

from orthoepy.grammar import Transducer, delete, mapping

from .letters import CONSONANT_LETTERS
from .tables import items, rows

_PLAIN = str.maketrans("éêóô", "eeoo")
_UNSTRESSED = str.maketrans("áâéêíóôú", "aaɛeiɔou")
_PARADIGMS = {name: [ending.strip("-") for ending in endings.split()] for name, endings in rows("paradigms")}
LETTER_NAMES = dict(map(tuple, rows("letter-names")))


def _inflected() -> Iterator[str]:
    for paradigm, stems in rows("vowels"):
        yield from (stem + ending for stem in stems.split() for ending in _PARADIGMS[paradigm])


def _readings() -> dict[str, list[str]]:
    """Each listed word's spellings, the usual one first."""
    readings: dict[str, list[str]] = {}
    for word, *spellings in rows("exceptions"):
        readings[word] = spellings
    for marked in dict.fromkeys(_inflected()):
        readings.setdefault(marked.translate(_PLAIN), []).append(marked)
    return readings


READINGS = _readings()


def _listed() -> pynini.Fst:
    entries = [
        (word, spelling, str(rank)) for word, spellings in READINGS.items() for rank, spelling in enumerate(spellings)
    ]
    return pynini.string_map(entries).optimize()


def _suffixed() -> Iterator[tuple[str, str]]:
    """Adverbs and diminutives, in which the base loses its stress but not its quality."""
    for paradigm, stems in rows("vowels"):
        for stem in stems.split() if paradigm in ("adjective", "adjective in -e") else ():
            adverb = stem + ("amente" if paradigm == "adjective" else "emente")
            yield adverb.translate(_PLAIN), adverb.translate(_UNSTRESSED)
    for stem in items("diminutives"):
        for suffix in ("inho", "inha", "inhos", "inhas"):
            yield stem.translate(_PLAIN) + suffix, stem.translate(_UNSTRESSED) + suffix


def _letter_by_letter() -> pynini.Fst:
    names = {letter: LETTER_NAMES[letter] for letter in CONSONANT_LETTERS}
    early = mapping((letter, name.translate(_UNSTRESSED)) for letter, name in names.items())
    return (early + delete("'").star).star + mapping(names)


LISTED = Transducer(
    "a listed word",
    _listed(),
    examples={"medo": "ˈme.du", "mesa": "ˈme.zɐ", "moças": "ˈmo.sɐs", "mulher": "mu.ˈʎɛɾ", "show": "ˈʃow"},
)
DERIVED = Transducer(
    "an adverb or diminutive of a listed base, or a word with no vowel",
    (mapping(dict(_suffixed())) | _letter_by_letter()).optimize(),
    examples={"cafezinho": "ka.fɛ.ˈzi.ɲu", "bolinha": "bɔ.ˈli.ɲɐ", "tv": "te.ˈve", "cpf": "se.pe.ˈɛ.fi"},
)
