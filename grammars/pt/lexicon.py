"""Words that the rules would get wrong, and words built on them, in a spelling that the rules read rightly."""

from collections.abc import Iterator

import pynini

from orthoepy.grammar import Transducer, delete, mapping, one_of

from ..common.tables import Tables
from .letters import CONSONANT_LETTERS, DATA, DERIVED, OPENED, PLAIN, UNACCENTED

_UNSTRESSED = str.maketrans("áâéêíóôú", "aaɛeiɔou")
_MEANT = {word.translate(UNACCENTED): word for (word,) in DERIVED.rows("unaccented")}
# The words whose stress may not be where their spelling puts it.
RESPELT = _MEANT | {word: best for word, best, *_ in DATA.rows("exceptions")}
LETTER_NAMES = {letter: name for letter, name in DATA.rows("letter_names")}  # noqa: C416


def marked_words(data: Tables) -> Iterator[str]:
    for noun in data.words("homographs"):
        yield from (noun, noun.translate(OPENED))
    for paradigm, stems in data.rows("vowels"):
        endings = [ending.strip("-") for ending in data.words("paradigms", paradigm)]
        yield from (stem + ending for stem in stems.split() for ending in endings)


def _readings() -> dict[str, list[str]]:
    readings = {word: spellings for word, *spellings in DATA.rows("exceptions")}
    for marked in marked_words(DATA):
        known = readings.setdefault(marked.translate(PLAIN).replace("S", "x"), [])
        if (spelling := marked.replace("S", "ss")) not in known:
            known.append(spelling)
    return {plain: [word] for plain, word in _MEANT.items()} | readings


def ranked(readings: dict[str, list[str]]) -> pynini.Fst:
    return pynini.string_map(
        (word, spelling, str(rank)) for word, spellings in readings.items() for rank, spelling in enumerate(spellings)
    ).optimize()


def _on_listed_bases() -> pynini.Fst:
    """Adverbs and diminutives, in which the base loses its stress but keeps its quality."""

    def bases(marked: list[str]) -> pynini.Fst:
        return mapping((base.translate(PLAIN), base.translate(_UNSTRESSED)) for base in marked)

    diminutive = bases(DATA.words("diminutives")) + one_of(["inho", "inha", "inhos", "inhas"])
    return bases(DATA.words("vowels", "adjective")) + "amente" | diminutive


def _letter_by_letter() -> pynini.Fst:
    names = {letter: LETTER_NAMES[letter] for letter in CONSONANT_LETTERS}
    early = mapping((letter, name.translate(_UNSTRESSED)) for letter, name in names.items())
    return (early + delete("'").star).star + mapping(names)


READINGS = _readings()
LISTED_WORDS = frozenset(READINGS)
LISTED = Transducer(
    "a listed word",
    ranked(READINGS),
    examples={
        "verde": "ˈveɾ.dʒi",
        "moças": "ˈmo.sɐs",
        "mulher": "mu.ˈʎɛɾ",
        "fizeram": "fi.ˈzɛ.ɾɐ̃w̃",
        "show": "ˈʃow",
        "voce": "vo.ˈse",
    },
)
ON_A_BASE = Transducer(
    "a word on a listed base, or a word with no vowel",
    (_on_listed_bases() | _letter_by_letter()).optimize(),
    examples={
        "cafezinho": "ka.fɛ.ˈzi.ɲu",
        "bolinha": "bɔ.ˈli.ɲɐ",
        "completamente": "kõ.plɛ.ta.ˈmẽ.tʃi",
        "cpf": "se.pe.ˈɛ.fi",
    },
)
