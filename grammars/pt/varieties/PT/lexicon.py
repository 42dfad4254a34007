"""The language's listed words with Portugal's open vowels, and the words that Portugal says otherwise."""

import re
from collections.abc import Iterable

import pynini

from orthoepy.grammar import Transducer, delete, mapping, one_of

from ....common.numbers import inputs
from ... import letters, lexicon
from ...letters import CONSONANT_LETTERS, LETTERS, PLAIN, UNACCENTED
from .letters import DATA, OWN_DATA
from .morphology import AS_SPOKEN, MARKED

LETTER_NAMES = {letter: name for letter, name in DATA.rows("letter_names")}  # noqa: C416
AS_IN_ENGLISH = frozenset(
    [
        *OWN_DATA.words("english"),
        *(item.partition("=")[0].translate(UNACCENTED) for item in DATA.words("names", "english")),
    ]
)
# What Brazilians add to a foreign word: its letters, that part of its respelling, and what is left in Portugal.
_REPAIRS = (
    ("^h", "^r", ""),  # Honda
    ("^s[^aeiouy]", "^is", "s"),  # spray
    ("[ckq]s?$", "qu[ei](?=s?$)", "c"),  # rock
    ("gs?$", "gu[ei](?=s?$)", "g"),  # blog
    ("[bdfhptv]s?$", "(?<=[bdfhptv])[ei](?=s?$)", ""),  # Fiat
)


def _without_repairs(word: str, respelt: str) -> str:
    for spelling, added, left in _REPAIRS:
        if re.search(spelling, word):
            respelt = re.sub(added, left, respelt)
    return respelt


def _with_open_stems(respellings: Iterable[str]) -> dict[str, str]:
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
    readings = {
        word: [_without_repairs(word, each) for each in spellings]
        for word, spellings in (lexicon.READINGS | own).items()
        if word not in AS_IN_ENGLISH
    }
    opened = _with_open_stems(spelling for spellings in readings.values() for spelling in spellings)
    readings = {word: list(dict.fromkeys(map(opened.__getitem__, each))) for word, each in readings.items()}
    return readings | {word: spellings for word, *spellings in OWN_DATA.rows("exceptions")}


READINGS = _readings()
LISTED = Transducer(
    "a listed word",
    lexicon.ranked(READINGS),
    examples={"senhora": "sɨ.ˈɲo.ɾɐ", "tivemos": "ti.ˈvɛ.muʃ", "voce": "vɔ.ˈse", "cada": "ˈkɐ.dɐ"},
)
_NAME = mapping(LETTER_NAMES)
# The language's words on a base have more letters, and a vowel.
_SPELT = inputs(lexicon.ON_A_BASE.fst) @ (one_of(LETTERS) ** (1, 4) | one_of(CONSONANT_LETTERS + "'").star).optimize()
LETTER_BY_LETTER = Transducer(
    "a word that cannot be said is spelt out",
    (_SPELT @ ((_NAME + delete("'").star).star + _NAME)).optimize(),
    examples={"rtp": "ɛ.ʁɨ.te.ˈpe"},
)
