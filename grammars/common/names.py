"""Names of people, places and firms as their bearers say them, for each language to adapt in its own names.py.

Sounds are broad IPA from VOWELS and CONSONANTS, with a dot at each break and ˈ before the one stressed syllable, as
`phonemize` writes them: "bɛr.lus.ˈko.ni". A diphthong is a vowel and j or w. No consonant is doubled. English names
are only listed, since a language adapts those from the English lexicon.

data/bearers/ has a model-labelled table for each origin, of names parted by spaces. A name is read by the rules of
its origin. A " before a vowel marks a stress that they would miss (n"apoli), and what they cannot read is given after
=, in the notation of origins.py (renault=r@no).
"""

import string
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from functools import cache

import pynini
from pynini import union
from pynini.lib import pynutil

from orthoepy.grammar import Transducer, one_of

from .origins import CONSONANTS, STRESS, VOWELS, as_ipa, cascaded, spelling_rules, stress_rule
from .tables import Tables, tables_beside

__all__ = ["BY_ORIGIN", "CONSONANTS", "FALLBACKS", "VOWELS", "bearers", "by_origin", "english_names", "in_cyrillic"]

_DATA, _ = tables_beside(__file__)
_BEARERS = Tables(_DATA / "bearers")
_GUESSED = one_of(string.ascii_lowercase + "áéíóúäöü")

# For a language that lacks the phone. What is left is a e i o u ɛ ɔ and p b t d k ɡ f v s z ʃ ʒ m n l r j w.
FALLBACKS = {
    **{"aː": "a", "ɪ": "i", "ʊ": "u", "y": "u", "ø": "e", "ə": "e", "ɨ": "i", "ɑ̃": "an", "ɛ̃": "ɛn", "ɔ̃": "ɔn"},
    **{"θ": "t", "x": "k", "h": "", "ɲ": "nj", "ʎ": "lj", "ŋ": "n"},
}


def _entries(table: str) -> list[str]:
    return [entry for row in _BEARERS.rows(table) for entry in row[0].split()]


def _read(forms: Collection[str], rules: Iterable[pynini.Fst]) -> dict[str, str]:
    paths, found = cascaded(one_of(forms), rules).paths(), set()
    while not paths.done():
        found.add((paths.istring(), paths.ostring()))
        paths.next()
    readings = dict(found)
    faulty = {form for form, ipa in found if readings[form] != ipa} | (set(forms) - readings.keys())
    if faulty:
        raise ValueError(f"these names must have one reading in the shared inventory: {' '.join(sorted(faulty))}")
    return readings


@cache
def _bearers() -> dict[str, tuple[str, str]]:
    table: dict[str, tuple[str, str]] = {}
    for origin in filter(_BEARERS.has, STRESS):
        entries = [entry.partition("=") for entry in _entries(origin)]
        sounds = _read([name for name, _, given in entries if not given], spelling_rules(origin))
        words = {name.replace('"', ""): given or sounds[name] for name, _, given in entries}
        ipa = _read(set(words.values()), [stress_rule(STRESS[origin]), as_ipa()])
        table |= {word: (origin, ipa[each]) for word, each in words.items()}
    return table


def bearers(
    letters: str | None = None, folds: Mapping[str, str] | None = None, *, at_home: str = ""
) -> dict[str, tuple[str, str]]:
    """The origin and the sounds of each lower-case name. Some are also ordinary words, which should win.

    With a grammar's `letters` and `folds`, names are spelt as that grammar reads them, and also without any accent.
    `at_home` is a language's code, and leaves out the foreign names that are its own too: Jorge in "pt".
    """
    if letters is None:
        return dict(_bearers())

    def spelt(word: str, kept: str) -> str:
        folded = "".join(letter if letter in kept else (folds or {}).get(letter, letter) for letter in word)
        return "".join(letter if letter in kept else _base(letter) for letter in folded)

    bare = {spelt(word, ""): entry for word, entry in _bearers().items()}
    accented = {spelt(word, letters): entry for word, entry in _bearers().items()}
    native = set(_DATA.words("names_at_home", at_home))
    table = bare | accented | _bearers()
    return {word: entry for word, entry in table.items() if set(word) <= set(letters) and word not in native}


def _base(letter: str) -> str:
    return {"ł": "l", "ı": "i", "ø": "o", "đ": "d"}.get(letter, unicodedata.normalize("NFD", letter)[0])


def english_names() -> list[str]:
    """Names that their bearers say as the English lexicon does."""
    return _entries("english")


def in_cyrillic() -> list[str]:
    """Foreign names as Bulgarian spells them, with a combining acute after the stressed vowel."""
    return [_acute_after_vowel(entry) for entry in _entries("cyrillic")]


def _acute_after_vowel(entry: str) -> str:
    before, _, after = entry.partition('"')
    return f"{before}{after[0]}\N{COMBINING ACUTE ACCENT}{after[1:]}"


@cache
def _reader(origin: str) -> pynini.Fst:
    rows = [row for row in _DATA.rows("signs") if row[0] == origin]
    words = union(*(_showing(signs, letters) for _, signs, letters in rows))
    stressed = cascaded(words.rmepsilon(), [*spelling_rules(origin), stress_rule(STRESS[origin])]).optimize()
    return cascaded(stressed, [as_ipa()]).optimize()


def _showing(signs: str, letters: str) -> pynini.Fst:
    """The words that have one of the signs, whose hyphen stands for two or more of the letters."""
    rest, ends = pynini.closure(one_of(letters), 2), defaultdict(list)
    for start, _, end in (sign.partition("-") for sign in signs.split()):
        ends[start].append(end)
    return union(*(start + rest + one_of(own) for start, own in ends.items()))


def by_origin(*without: str) -> Transducer:
    """Reads a spelling that plainly shows its origin, and declines others. A language leaves out its own origin."""
    origins = dict.fromkeys(row[0] for row in _DATA.rows("signs"))
    # A slight cost a letter, which rises with each origin, ranks them. It also keeps `optimize` from building every
    # mixture of the readers.
    readers = (
        pynutil.add_weight(_GUESSED, rank / 1024).star.optimize() @ _reader(origin)
        for rank, origin in enumerate(origins, 1)
        if origin not in without
    )
    return Transducer("the spelling shows the origin of a name", union(*readers).rmepsilon())


BY_ORIGIN = by_origin()
