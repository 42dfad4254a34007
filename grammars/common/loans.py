"""The one source of English words for the other languages, each of which adapts their sounds in its own loans.py.

Sounds are American IPA, as `phonemize -l en` writes them. With `spelt`, each vowel is followed by the letter that
spells it, in upper case, since borrowers follow the spelling where American merges: "ˈɹɑO.bəIn" for "robin".
"""

import re
from collections.abc import Iterable, Mapping
from functools import cache

import pynini

from orthoepy.grammar import Choice, Rule, Stage, Transducer, composed

from ..en.letters import VOWEL_LETTERS
from ..en.lexicon import aligner, listed
from ..en.notations.arpabet import as_arpabet
from ..en.phones import CONSONANTS, PHONES, SIBILANTS, VOICELESS
from ..en.phones import VOWELS as ARPABET_VOWELS
from ..en.readings import Reading
from ..en.sounds import SPEECH, spoken_view
from .tables import tables_beside

_DATA, _ = tables_beside(__file__)

ENGLISH_VOWELS, ENGLISH_CONSONANTS = PHONES.vowels, PHONES.consonants
SPELLING_MARKS = VOWEL_LETTERS.upper()
_VOWEL = re.compile("|".join(sorted(ENGLISH_VOWELS, key=len, reverse=True)))
_SIBILANTS, _VOICELESS = (tuple(CONSONANTS[name] for name in names) for names in (SIBILANTS, VOICELESS))

Adapter = Rule | Transducer | Stage | Choice


def is_english(word: str) -> bool:
    return word in listed()


def english_words(among: Iterable[str] | None = None, *, spelt: bool = False) -> dict[str, str]:
    """The English lexicon, by lower-case word: all, or more quickly those `among` some words that it has."""
    lexicon = listed()
    readings = {word: lexicon[word][0] for word in (lexicon if among is None else among) if word in lexicon}
    view = cache(spoken_view)
    sounds = adapted(SPEECH, {word: "".join([view(*pair) for pair in each]) for word, each in readings.items()})
    return {word: _as_spelt(ipa, readings[word]) for word, ipa in sounds.items()} if spelt else sounds


def names(*classes: str, spelt: bool = False) -> dict[str, str]:
    """What other languages say in the English way, from data/names.tsv: all, or some of its classes.

    The classes are brand, tech, business, everyday, place, figure and given. Some are also native words (gate, boot).
    """
    rows = [row for row in _DATA.rows("names") if not classes or row[0] in classes]
    bare = [word for row in rows if len(row) == 2 for word in row[1].split()]
    sounds = english_words(bare, spelt=spelt)
    if unknown := [word for word in bare if word not in sounds]:
        raise ValueError(f"names.tsv must give the sounds of what the English lexicon lacks: {' '.join(unknown)}")
    for _, word, ipa in (row for row in rows if len(row) == 3):
        sounds[word] = _as_spelt(ipa, aligner()(word, as_arpabet(ipa))) if spelt else ipa
    return sounds


def transcribed_names() -> dict[str, str]:
    """The names whose sounds the table gives. English takes those that it lacks."""
    return {row[1]: row[2] for row in _DATA.rows("names") if len(row) == 3}


def with_s_forms(sounds: Mapping[str, str]) -> dict[str, str]:
    """The words, and those of their forms in -s (-es after a hissing letter) that are not among them."""
    forms = {
        word + ("es" if word.endswith(("s", "x", "z", "sh", "ch")) else "s"): _with_s(ipa)
        for word, ipa in sounds.items()
    }
    return forms | dict(sounds)


def adapted(adapter: Adapter, sounds: Mapping[str, str]) -> dict[str, str]:
    """Each word with what the adapter's best path writes for its sounds. Words without a path are left out."""
    distinct = sorted(set(sounds.values()))
    if not distinct:
        return {}
    rules = composed(adapter, "".join(sorted(set("".join(distinct))))).arcsort("ilabel")
    best: dict[str, tuple[float, str]] = {}
    paths = pynini.compose(pynini.string_map(map(pynini.escape, distinct)), rules).paths()
    while not paths.done():
        english, answer = paths.istring(), (float(paths.weight()), paths.ostring())
        best[english] = min(answer, best.get(english, answer))
        paths.next()
    return {word: best[ipa][1] for word, ipa in sounds.items() if ipa in best}


def _with_s(ipa: str) -> str:
    if ipa.endswith(_SIBILANTS):
        return re.sub("(tʃ|dʒ|.)$", r".\1ɪz", ipa)
    return ipa + ("s" if ipa.endswith(_VOICELESS) else "z")


def _as_spelt(ipa: str, reading: Reading) -> str:
    marks = (
        letter.upper() if letter in VOWEL_LETTERS else ""
        for letter, group in reading
        for sound in group.split()
        if sound in ARPABET_VOWELS
    )
    return _VOWEL.sub(lambda vowel: vowel[0] + next(marks, ""), ipa)
