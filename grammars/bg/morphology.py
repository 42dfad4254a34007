"""Lemmas and their paradigms, as acceptors of accented words."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

import pynini

from .letters import ACUTE, DATA, DERIVED, PLAIN_VOWELS, SAID_AS_YER

# Whole numbers, so that the fractions which order equal readings never change these preferences.
ALTERNATION, INFLECTION, RARE_FORM, DERIVATION, PREFIXATION = 2, 3, 4, 6, 12
# What a lemma costs: 0 if it is labelled, else one of these, and 1 more for each commoner reading.
COMMON_LEMMA, RARE_LEMMA = 1, 2

_LAST_VOWEL = re.compile(f"[{PLAIN_VOWELS}](?=[^{PLAIN_VOWELS}]*$)")
_YAT = re.compile(f"(?<=[^{PLAIN_VOWELS}])я(?={ACUTE})")
_SETS = dict(DATA.rows("endings"))


class Lemma(NamedTuple):
    word: str
    kind: str
    """Its class in paradigms.tsv."""
    cost: int = 0


def plain(word: str) -> str:
    return word.replace(ACUTE, "").replace(SAID_AS_YER, "")


def accented(word: str) -> str:
    """The word with its last vowel stressed, unless it has an accent."""
    return word if ACUTE in word else _LAST_VOWEL.sub(rf"\g<0>{ACUTE}", word)


@cache
def _endings(written: str) -> tuple[tuple[str, int], ...]:
    """A table's endings, with their sets written out, and the cost of each."""
    found = []
    for item in written.split():
        start, _, name = item.strip("?-").partition("+")
        cost = RARE_FORM * item.startswith("?")
        found += [(start + rest, cost + more) for rest, more in (_endings(_SETS[name]) if name else [("", 0)])]
    return tuple(found)


@cache
def _patterns(table: str, kind: str) -> list[tuple[re.Pattern[str], list[str]]]:
    return [(re.compile(f"(?:{pattern})$"), rest) for own, pattern, *rest in DATA.rows(table) if own == kind]


def _matches(table: str, lemma: Lemma) -> Iterator[tuple[str, list[str]]]:
    """The stem that each matching row leaves, and the row's other columns."""
    for pattern, columns in _patterns(table, lemma.kind):
        if match := pattern.search(lemma.word):
            yield lemma.word[: match.start()], columns


def _joined(stem: str, ending: str) -> str:
    return (plain(stem) if ACUTE in ending else accented(stem)) + ending


def citation_form(lemma: Lemma) -> str:
    """The lemma as it is said: a verb's stressed ending has ъ."""
    return lemma.word + SAID_AS_YER * (lemma.kind == "v" and lemma.word.endswith(ACUTE))


def derivatives(lemmas: Sequence[Lemma]) -> Iterator[Lemma]:
    """The new lemmas that one step of word formation makes."""
    known = {(plain(lemma.word), lemma.kind) for lemma in lemmas}
    # The derivatives of rare nouns and adjectives would double the build time for very few real words.
    for lemma in (each for each in lemmas if each.cost < RARE_LEMMA or each.kind == "v"):
        for stem, (kind, endings) in _matches("derivations", lemma):
            for ending, _ in _endings(endings):
                if _LAST_VOWEL.search(stem) and (plain(stem + ending), kind) not in known:
                    yield Lemma(_joined(stem, ending), kind, lemma.cost + DERIVATION)


def verb_roots(lemmas: Iterable[Lemma]) -> Iterator[Lemma]:
    """Each verb, and what is left of it without an unstressed prefix."""
    prefixes = DATA.words("prefixes", "verbal")
    for lemma in lemmas:
        if lemma.kind == "v":
            yield lemma
            for prefix in prefixes:
                root = lemma.word.removeprefix(prefix)
                if root != lemma.word and not root.startswith(ACUTE) and len(plain(root)) > 3:
                    yield Lemma(root, "v", lemma.cost + 1)


def weighted(words: Iterable[tuple[str, int]]) -> pynini.Fst:
    """Accepts each word at its lowest cost."""
    costs = dict(sorted(words, key=lambda entry: -entry[1]))
    return pynini.string_map((word, word, str(cost)) for word, cost in costs.items()).optimize()


def inflected(lemmas: Iterable[Lemma]) -> pynini.Fst:
    """Accepts every form of the lemmas, with its one accent."""
    stems: dict[tuple[str, bool], list[tuple[str, int]]] = defaultdict(list)
    for lemma in lemmas:
        for stem, (endings,) in _matches("paradigms", lemma):
            # Stressed я may alternate with е (голя́м, голе́ми), and must when it loses the stress (свят, светъ́т).
            narrowed = _YAT.sub("е", stem)
            stems[endings, True].append((plain(narrowed), lemma.cost))
            if _LAST_VOWEL.search(stem):
                stems[endings, False] += [(accented(stem), lemma.cost), (accented(narrowed), lemma.cost + ALTERNATION)]
            break
    forms = pynini.Fst()
    for (endings, stressed), group in stems.items():
        if chosen := [(ending, cost) for ending, cost in _endings(endings) if (ACUTE in ending) == stressed]:
            forms.union(weighted(group) + weighted(chosen))
    return forms.optimize()


def _forms(lemmas: Iterable[Lemma]) -> set[str]:
    return {plain(form) for form in inflected(lemmas).paths().ostrings()}


def read_lemmas() -> list[Lemma]:
    """The model-labelled lemmas, and those of the dictionary that they do not replace."""
    labelled = [
        Lemma(accented(word.lstrip("?")), kind, RARE_FORM * word.startswith("?"))
        for kind, words in DATA.rows("lemmas")
        for word in words.split()
    ]
    spellings = {plain(lemma.word) for lemma in labelled}
    # The dictionary takes some inflected forms for verbs or for words of no class, often with a wrong accent.
    replaced = {"v": spellings | _forms(each for each in labelled if each.kind == "v"), "x": _forms(labelled)}
    return labelled + [
        Lemma(word, kind, int(cost))
        for word, kind, cost in DERIVED.rows("dictionary")
        if plain(word) not in replaced.get(kind, spellings)
    ]
