"""Words that the rules would get wrong, and words built on them, in a spelling that the rules read rightly."""

from collections.abc import Iterator

import pynini

from orthoepy.grammar import Transducer, delete, mapping, one_of

from ..common.tables import Tables
from .letters import CONSONANT_LETTERS, DATA, DERIVED, OPENED, PLAIN, UNACCENTED


def marked_words(data: Tables) -> Iterator[str]:
    for noun in data.words("homographs"):
        yield from (noun, noun.translate(OPENED))
    for paradigm, stems in data.rows("vowels"):
        endings = [ending.strip("-") for ending in data.words("paradigms", paradigm)]
        yield from (stem + ending for stem in stems.split() for ending in endings)


def own_forms(kind: str | None = None) -> dict[str, str]:
    items = (item.rpartition("=") for item in DATA.words("names", kind))
    return {written or respelt.translate(UNACCENTED): respelt for written, _, respelt in items}


_UNSTRESSED = str.maketrans("áâéêíóôú", "aaɛeiɔou")
_AS_SPELT = {
    *DATA.words("native"),
    *DATA.words("function_words"),
    *(word.translate(PLAIN) for word in marked_words(DATA)),
}
_MEANT = {
    plain: word for (word,) in DERIVED.rows("unaccented") if (plain := word.translate(UNACCENTED)) not in _AS_SPELT
}
OWN_FORMS = {f"{word}s": f"{respelt}s" for word, respelt in own_forms("loan").items() if len(word) > 3} | own_forms()
# The words whose stress may not be where their spelling puts it.
RESPELT = _MEANT | OWN_FORMS | {word: best for word, best, *_ in DATA.rows("exceptions")}
LETTER_NAMES = {letter: name for letter, name in DATA.rows("letter_names")}  # noqa: C416


def _readings() -> dict[str, list[str]]:
    readings = {word: spellings for word, *spellings in DATA.rows("exceptions")}
    for marked in marked_words(DATA):
        known = readings.setdefault(marked.translate(PLAIN).replace("S", "x"), [])
        if (spelling := marked.replace("S", "ss")) not in known:
            known.append(spelling)
    return {plain: [word] for plain, word in (_MEANT | OWN_FORMS).items()} | readings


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
    """A word with no vowel, or a short one that starts or ends as no word can: cpf, dna, ufrj."""
    consonant, letter = one_of(CONSONANT_LETTERS), one_of(LETTER_NAMES)
    bad_start = one_of("bcdfghjlmnpqrtvx") + one_of("bcdfgjkmnpqtvx") | one_of("cn") + "s"
    stop = one_of("bcdfgkpt")
    coda = (one_of("lmnrs") + (stop | one_of("sz")) | stop + one_of("hks").ques) + one_of("s").ques
    bad_end = ((consonant - "h") ** (2, 4)).optimize() - (coda | one_of(each * 2 for each in "flnprt")).optimize()
    words = (consonant + one_of("'").star).star + consonant | bad_start + letter ** (1, 2) | one_of("aeiou") + bad_end
    early = mapping((letter, name.translate(_UNSTRESSED)) for letter, name in LETTER_NAMES.items())
    return words.optimize() @ ((early + delete("'").star).star + mapping(LETTER_NAMES))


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
    "a word on a listed base, or one that is said by its letters",
    (_on_listed_bases() | _letter_by_letter()).optimize(),
    examples={
        "cafezinho": "ka.fɛ.ˈzi.ɲu",
        "bolinha": "bɔ.ˈli.ɲɐ",
        "completamente": "kõ.plɛ.ta.ˈmẽ.tʃi",
        "cpf": "se.pe.ˈɛ.fi",
        "dna": "de.e.ni.ˈa",
    },
)
