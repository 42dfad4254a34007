"""Words that the rules would get wrong, and words built on them, in a spelling that the rules read rightly."""

from collections.abc import Iterator

import pynini

from orthoepy.grammar import Rule, Transducer, delete, mapping, one_of

from .letters import ACCENTS, CONSONANT_LETTERS, DATA, OPENED, PLAIN

_UNSTRESSED = str.maketrans("áâéêíóôú", "aaɛeiɔou")
_UNACCENTED = str.maketrans(ACCENTS, "aeiouaeo")
LETTER_NAMES = {letter: name for letter, name in DATA.rows("letter_names")}  # noqa: C416


def _marked_words() -> Iterator[str]:
    for noun in DATA.words("homographs"):
        yield from (noun, noun.translate(OPENED))
    for paradigm, stems in DATA.rows("vowels"):
        endings = [ending.strip("-") for ending in DATA.words("paradigms", paradigm)]
        yield from (stem + ending for stem in stems.split() for ending in endings)


def _listed() -> pynini.Fst:
    readings = {word: spellings for word, *spellings in DATA.rows("exceptions")}
    for marked in _marked_words():
        known = readings.setdefault(marked.translate(PLAIN), [])
        if marked not in known:
            known.append(marked)
    return pynini.string_map(
        (word, spelling, str(rank)) for word, spellings in readings.items() for rank, spelling in enumerate(spellings)
    ).optimize()


def _accented() -> pynini.Fst:
    """The exceptions that differ from their reading by a written accent alone."""
    return mapping(
        (word, reading) for word, reading, *_ in DATA.rows("exceptions") if reading.translate(_UNACCENTED) == word
    )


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


LISTED = Transducer(
    "a listed word",
    _listed(),
    examples={"verde": "ˈveɾ.dʒi", "moças": "ˈmo.sɐs", "mulher": "mu.ˈʎɛɾ", "fizeram": "fi.ˈzɛ.ɾɐ̃w̃", "show": "ˈʃow"},
)
LISTED_STRESS = Transducer(
    "a listed word takes the accent that it is written without",
    _accented(),
    examples={"porque": "por-ˈque", "super": "ˈsu-per", "deficit": "ˈde-fi-cit"},
)
NO_ACCENT = Rule("that accent is not written", mapping(zip(ACCENTS, ACCENTS.translate(_UNACCENTED), strict=True)))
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
