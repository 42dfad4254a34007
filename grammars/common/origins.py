"""How the spelling of each origin is read, into one broad inventory that every language can adapt.

The rules and the tables write sounds in ASCII, much as X-SAMPA does. A letter has its IPA value, except that
S Z T J L N are ʃ ʒ θ ɲ ʎ ŋ; E O I U Y @ 1 2 are ɛ ɔ ɪ ʊ y ə ɨ ø; a~ E~ o~ are nasal; and " stands before the stressed
vowel. In a closed syllable e and o are lax, unless a colon follows.
"""

import string
import unicodedata
from collections.abc import Iterable
from functools import cache

import pynini
from pynini import cross, union

from orthoepy.grammar import BOS, EOS, delete, insert, mapping, one_of

from .tables import tables_beside

_DATA, _ = tables_beside(__file__)


def _paired(text: str) -> dict[str, str]:
    return dict(pair.split(">") for pair in text.split())


_VOWELS = _paired("i>i I>ɪ e>e E>ɛ a>a a:>aː O>ɔ o>o U>ʊ u>u Y>y 2>ø @>ə 1>ɨ a~>ɑ̃ E~>ɛ̃ o~>ɔ̃")
_CONSONANTS = {letter: letter for letter in "pbtdkfvszxhmnlrjw"} | _paired("g>ɡ T>θ S>ʃ Z>ʒ J>ɲ N>ŋ L>ʎ")
_AFFRICATES = _paired("ts>ts tS>tʃ dZ>dʒ")
VOWELS, CONSONANTS = list(_VOWELS.values()), [*_CONSONANTS.values(), *_AFFRICATES.values()]

# Where each origin puts the stress of a name that has no mark. `heavy` is the last syllable if that ends in a
# consonant, else the penult; `iberian` is the same, except that a final n or s does not count.
STRESS = {
    origin: place
    for place, origins in {
        "first": "german dutch nordic finnish czech serbian hungarian korean indian gaelic",
        "penult": "italian polish russian greek japanese african other",
        "last": "french turkish persian hebrew chinese",
        "heavy": "romanian arabic",
        "iberian": "spanish catalan portuguese",
    }.items()
    for origin in origins.split()
}

_ACCENTED = "àáâãäåăąæçćčďđðèéêëěęğìíîïıłñńňòóôõöőøœřśşșšßţțťþùúûüůűýźżž"
_LETTERS = string.ascii_lowercase + _ACCENTED
_ANYTHING = one_of(_LETTERS + string.ascii_uppercase + '@12":~$.').star.optimize()
_MARK = '"'
_VOWEL, _CONSONANT = one_of(vowel[0] for vowel in _VOWELS), one_of(_CONSONANTS)
_CLASSES = {
    "V": one_of("aeiouEOIUY@12àâäåéèêëôöøüąęı") + one_of("~").ques,
    "F": one_of("eiEéèêë"),
    "C": _CONSONANT | one_of("cqçñß"),
    "K": one_of("ptkfsSx"),
}


def _rewrite(change: pynini.Fst, left: "str | pynini.Fst" = "", right: "str | pynini.Fst" = "") -> pynini.Fst:
    return pynini.cdrewrite(change, left, right, _ANYTHING).optimize()


def _context(alternatives: str, edge: str) -> "str | pynini.Fst":
    """A stress mark may stand before each vowel."""

    def sequence(symbols: str) -> pynini.Fst:
        result = pynini.accep("")
        for symbol in symbols:
            if symbol in "VFaeiouy":
                result += one_of(_MARK).ques
            result += edge if symbol == "#" else _CLASSES.get(symbol, symbol)
        return result

    return union(*map(sequence, alternatives.split())).optimize() if alternatives else ""


@cache
def _row(changes: str, left: str = "", right: str = "") -> pynini.Fst:
    return _rewrite(mapping(_paired(changes)), _context(left, BOS), _context(right, EOS))


@cache
def _without_accents() -> pynini.Fst:
    bases = {letter: unicodedata.normalize("NFD", letter)[0] for letter in _ACCENTED}
    return _rewrite(mapping(bases | _paired("æ>E đ>d ð>d ı>i ł>l ø>2 œ>2 ß>s þ>t")))


def spelling_rules(origin: str) -> list[pynini.Fst]:
    """From letters to sounds in ASCII. Accents that the origin does not read are dropped before the shared rows."""
    rows = [row for row in _DATA.rows("spellings") if row[0] == "*" or origin in row[0].split()]
    own = next(place for place, row in enumerate(rows) if row[0] == "*")
    rules = [_row(*row[1:]) for row in rows]
    return [*rules[:own], _without_accents(), *rules[own:]]


_NUCLEUS = (_VOWEL + one_of(":~").star).optimize()
_MARGIN = _CONSONANT.star
_UNMARKED = (_CONSONANT | _NUCLEUS).star.optimize()


@cache
def stress_rule(place: str) -> pynini.Fst:
    """Marks the stress where there is no mark, and keeps the first of several. A schwa is passed over."""
    weak = (_CONSONANT | "@").star
    full = (_NUCLEUS - ("@" + _ANYTHING)).optimize()
    syllable, stressed = weak + full, weak + insert(_MARK) + full

    first, last = stressed + syllable.star + weak, syllable.star + stressed + weak
    penult = union(syllable.star + stressed + syllable + weak, stressed + weak)
    rule = {"first": first, "last": last, "penult": penult}.get(place)
    if rule is None:
        light = (_UNMARKED + full + weak + _NUCLEUS + (one_of("ns").ques if place == "iberian" else "")).optimize()
        rule = union(light @ penult, (_UNMARKED - light) @ last)
    only_schwas = _MARGIN + insert(_MARK) + "@" + weak
    marked = _UNMARKED + _MARK + _NUCLEUS + (_UNMARKED | delete(_MARK)).star
    return union(rule, only_schwas, marked).optimize()


@cache
def as_ipa() -> pynini.Fst:
    """From stressed sounds in ASCII to IPA with syllables. It declines what has a symbol outside the inventory."""
    single = one_of(_AFFRICATES) | (_CONSONANT - "N")
    start = union(single, one_of("pbtdkgfv") + "r", one_of("pbkgf") + "l").optimize()
    onset = start | (start - one_of("jwr")) + one_of("jw") | "rj"
    vowel = one_of(_MARK).ques + _VOWEL
    lax = mapping(_paired("e>E o>O"))
    rules = [
        # A double consonant closes its syllable, and is then said once.
        _rewrite(lax, right=one_of(sound * 2 for sound in _CONSONANTS)),
        _rewrite(mapping({sound * 2: sound for sound in _CONSONANTS})),
        _rewrite(cross("n", "N"), right=one_of("kg")),
        # A syllable takes the longest onset. That may be s and a stop only after a consonant: Ein.stein, Fran.ces.co.
        _rewrite(
            insert("."), _VOWEL + _MARGIN + one_of("fklmnprJN"), one_of("sS") + one_of("ptk") + one_of("r").ques + vowel
        ),
        _rewrite(insert("."), _VOWEL + one_of(":~").star + _MARGIN, onset.ques + vowel),
        _rewrite(lax, right=_CONSONANT - one_of("jw")),
        _rewrite(delete(":"), _VOWEL - "a"),
    ]
    consonants = mapping(_CONSONANTS).star
    syllable = union(consonants, insert("ˈ") + consonants + delete(_MARK)) + mapping(_VOWELS) + consonants
    return cascaded(_ANYTHING, [*rules, syllable + ("." + syllable).star]).optimize()


def cascaded(forms: pynini.Fst, rules: Iterable[pynini.Fst]) -> pynini.Fst:
    """One rule at a time, which for a list of names is far quicker than composing the rules first."""
    for rule in rules:
        forms = pynini.compose(forms, rule.arcsort("ilabel"))
    return forms
