"""The stress of listed and foreign words in their own spelling, on the letter that their respelling accents."""

import re
from collections.abc import Iterator

import pynini
from pynini import cross
from pynini.lib.pynutil import add_weight

from orthoepy.grammar import Rule, Stage, Transducer, delete, insert, mapping, one_of

from .adaptation import as_letters
from .foreign_spellings import FOREIGN_STRESS
from .letters import ACCENTS, CONSONANT, CONSONANT_LETTERS, LETTERS, SYLLABLE_START, TILDES, UNACCENTED, VOWEL
from .lexicon import RESPELT
from .loans import WELL_KNOWN
from .names import NAMED
from .stress import STRESS
from .syllables import SYLLABLES

_MARK = "+"
_LETTER = one_of(LETTERS)
_STRESSED = ACCENTS + TILDES


def _aligner() -> pynini.Fst:
    """Rewrites a respelling as any spelling, at the cost of its edits, with a mark before the accented vowel."""
    same = mapping((letter, plain) for letter in LETTERS for plain in (letter, letter.translate(UNACCENTED)))
    similar = add_weight(cross(VOWEL, VOWEL) | cross(CONSONANT, CONSONANT), 2)
    gap = delete(VOWEL | CONSONANT, 3) | insert(_LETTER, 3)
    edits = (same | similar | gap).optimize().star
    return (edits + insert(_MARK) + one_of(_STRESSED) @ (same | similar) + edits).optimize().arcsort("ilabel")


def _marked() -> Iterator[str]:
    aligner = _aligner()
    for word, spelling in (NAMED | WELL_KNOWN | RESPELT).items():
        respelt = as_letters(spelling)
        accents = [place for place, letter in enumerate(respelt) if letter in _STRESSED]
        if len(accents) != 1 or len(re.findall("[aeiouy]", word.translate(UNACCENTED))) < 2:
            continue
        if word == respelt.translate(UNACCENTED):
            yield word[: accents[0]] + _MARK + word[accents[0] :]
        else:
            anywhere = pynini.string_map(word[:place] + _MARK + word[place:] for place in range(len(word)))
            yield pynini.shortestpath(respelt @ aligner @ anywhere).string()


def _across_breaks() -> pynini.Fst:
    with_breaks = ((_MARK + _LETTER | _LETTER | delete("-")).star.optimize() @ one_of(_marked())).project("input")
    return ((_LETTER | "-" | insert(_MARK)).star.optimize() @ with_breaks).optimize()


LISTED_STRESS = Stage(
    "listed stress",
    Transducer(
        "a listed word is stressed where it is when spoken",
        _across_breaks(),
        examples={"porque": "por-ˈque", "deficit": "ˈde-fi-cit", "walter": "ˈwal-ter", "online": "on-ˈli-ne"},
    ),
    Rule("the stress goes before the syllable", insert("ˈ"), left=SYLLABLE_START, right=_LETTER.star + _MARK),
    Rule("the vowel's mark is not written", delete(_MARK)),
    shows="stress",
)

WRITTEN_FOREIGN_STRESS = Stage(
    "foreign stress",
    Transducer("a word has no accent", one_of(CONSONANT_LETTERS + "aeiouy").plus.optimize()),
    FOREIGN_STRESS,
    SYLLABLES,
    STRESS,
    Rule(
        "that accent is not written",
        mapping(zip(ACCENTS, ACCENTS.translate(UNACCENTED), strict=True)),
        examples={"zanotti": "za-ˈnot-ti"},
    ),
    shows="stress",
)
