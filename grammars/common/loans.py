"""The one source of English words for the other languages, each of which adapts their sounds in its own loans.py.

Sounds are American IPA, as `phonemize -l en` writes them. With `spelt`, each vowel is followed by the letter that
spells it, in upper case, since borrowers follow the spelling where American merges: "ˈɹɑO.bəIn" for "robin".
They come from derived/english.lexicon, which loans_refresh.py writes, so a build need not load the English grammar.
"""

import re
from collections.abc import Iterable, Mapping
from functools import cache

import pynini

from orthoepy.grammar import Choice, Rule, Stage, Transducer, composed
from orthoepy.grammar.learn import Lexicon

from ..en.phones import CONSONANTS, PHONES, SIBILANTS, VOICELESS
from .loans_alignment import aligned_by_letter
from .tables import tables_beside

DATA, DERIVED = tables_beside(__file__)

ENGLISH_VOWELS, ENGLISH_CONSONANTS = PHONES.vowels, PHONES.consonants
SPELLING_MARKS = "AEIOUY"
# In place of a frequency, for a word that English lists but did not give to the world: Kowalski, NBC.
NOT_ENGLISH = -1
_UNMARKED = str.maketrans("", "", SPELLING_MARKS)
_SIBILANTS, _VOICELESS = (tuple(CONSONANTS[name] for name in names) for names in (SIBILANTS, VOICELESS))

Adapter = Rule | Transducer | Stage | Choice


@cache
def _table() -> dict[str, tuple[str, float]]:
    """Each word's spelt sounds and its Zipf frequency."""
    table = {}
    for pairs, zipf in Lexicon.load(DERIVED / "english.lexicon"):
        word, ipa = map("".join, zip(*pairs, strict=True))
        table[word] = ipa, zipf
    return table


def is_english(word: str) -> bool:
    return word in _table()


def english_words(among: Iterable[str] | None = None, *, spelt: bool = False) -> dict[str, str]:
    """All that English lists, foreign names included, by lower-case word; or those `among` some words that it has."""
    table = _table()
    sounds = {word: table[word][0] for word in (table if among is None else among) if word in table}
    return sounds if spelt else {word: ipa.translate(_UNMARKED) for word, ipa in sounds.items()}


def whole_english(*, spelt: bool = False, least_zipf: float = 0) -> dict[str, str]:
    """English words with their inflections and compounds, and the names that are commonest in English.

    `least_zipf` leaves out the rarer ones, in steps of a half: 3 is once in a million words.
    """
    return english_words((word for word, (_, zipf) in _table().items() if zipf >= least_zipf), spelt=spelt)


def names(*classes: str, spelt: bool = False) -> dict[str, str]:
    """What other languages say in the English way, from data/loans.tsv: all, or some of its classes.

    The classes are brand, tech, business, everyday, place, figure and given. Some are also native words (gate, boot).
    """
    words = [word for row in DATA.rows("loans") if not classes or row[0] in classes for word in row[1].split()]
    if unknown := [word for word in words if not is_english(word)]:
        raise ValueError(f"loans.tsv must give the sounds of new words, and then needs a refresh: {' '.join(unknown)}")
    return english_words(words, spelt=spelt)


def transcribed_names() -> dict[str, str]:
    """The names whose sounds the table gives. English takes those that it lacks."""
    return {row[1]: row[2] for row in DATA.rows("loans") if len(row) == 3}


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


def as_lexicon(sounds: Mapping[str, str]) -> Lexicon:
    """A large table of words and any outputs. Its `fst()` is small, since words share their starts and their ends."""
    return Lexicon.from_alignments(aligned_by_letter(sounds))


def _with_s(ipa: str) -> str:
    if ipa.endswith(_SIBILANTS):
        return re.sub("(tʃ|dʒ|.)$", r".\1ɪz", ipa)
    return ipa + ("s" if ipa.endswith(_VOICELESS) else "z")
