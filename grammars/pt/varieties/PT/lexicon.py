"""The language's listed words with Portugal's open vowels, and the words that Portugal says otherwise."""

from collections.abc import Iterable

import pynini

from orthoepy.grammar import Transducer, delete, mapping

from ... import letters, lexicon
from ...letters import CONSONANT_LETTERS, PLAIN
from .letters import DATA, OWN_DATA
from .morphology import AS_SPOKEN, MARKED

LETTER_NAMES = {letter: name for letter, name in DATA.rows("letter_names")}  # noqa: C416


def with_open_stems(respellings: Iterable[str]) -> dict[str, str]:
    """Each respelling with the marks of its stem, where its own accents leave room for them."""
    plain = {each: each.translate(PLAIN) for each in respellings}
    paths = pynini.compose(pynini.string_map({*plain, *plain.values()}), MARKED.copy().arcsort("ilabel")).paths()
    best: dict[str, tuple[float, str]] = {}
    while not paths.done():
        found = float(paths.weight()), paths.ostring()
        best[paths.istring()] = min(found, best.get(paths.istring(), found))
        paths.next()

    def marked(respelt: str) -> str:
        _, marks = best.get(respelt) or best.get(plain[respelt]) or (0, respelt)
        letters = zip(respelt, plain[respelt], marks, strict=True)
        return "".join(AS_SPOKEN.get(mark, mark) if own == bare else own for own, bare, mark in letters)

    return {each: marked(each) for each in plain}


def _readings() -> dict[str, list[str]]:
    own: dict[str, list[str]] = {}
    brazilian = set(lexicon.marked_words(letters.DATA))
    for marked in lexicon.marked_words(DATA):
        if marked not in brazilian:
            own.setdefault(marked.translate(PLAIN).replace("S", "x"), []).append(marked.replace("S", "ss"))
    english = set(OWN_DATA.words("english"))
    readings = {word: each for word, each in (lexicon.READINGS | own).items() if word not in english}
    opened = with_open_stems(spelling for spellings in readings.values() for spelling in spellings)
    readings = {word: list(dict.fromkeys(map(opened.__getitem__, each))) for word, each in readings.items()}
    return readings | {word: spellings for word, *spellings in OWN_DATA.rows("exceptions")}


READINGS = _readings()
LISTED = Transducer(
    "a listed word",
    lexicon.ranked(READINGS),
    examples={"senhora": "sɨ.ˈɲo.ɾɐ", "tivemos": "ti.ˈvɛ.muʃ", "voce": "vɔ.ˈse", "cada": "ˈkɐ.dɐ"},
)
_NAME = mapping((letter, LETTER_NAMES[letter]) for letter in CONSONANT_LETTERS)
LETTER_BY_LETTER = Transducer(
    "a word with no vowel is spelt out",
    ((_NAME + delete("'").star).star + _NAME).optimize(),
    examples={"rtp": "ɛ.ʁɨ.te.ˈpe"},
)
