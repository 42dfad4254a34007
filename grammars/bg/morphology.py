"""Lemmas and their paradigms, as acceptors of accented words."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import islice
from typing import NamedTuple

import pynini

from .letters import ACUTE, DATA, DERIVED, PLAIN_VOWELS, SAID_AS_YER

# Whole numbers, so that the fractions which order equal readings never change these preferences.
ALTERNATION, INFLECTION, RARE_FORM, DERIVATION, PREFIXATION, COMPOUNDING = 2, 3, 4, 6, 12, 18
# What a lemma costs: 0 if it is labelled, else one of these, and 1 more for each commoner reading.
COMMON_LEMMA, RARE_LEMMA = 1, 2
# A noun beats a participle of its spelling: реше́ния, приложе́ния.
PARTICIPLE = 2
# A plural that is listed beats the one that a paradigm guesses.
IRREGULAR_PLURAL = -1
# The cost of a form in commoner.tsv.
COMMONER = -2
# A name that gives way to any ordinary word of its spelling.
RARE_NAME = 10
NAME_CLASSES = ("name", "given", "s")
_PLURAL_CLASSES = ("p", "pm", "pf", "pn")

_LAST_VOWEL = re.compile(f"[{PLAIN_VOWELS}](?=[^{PLAIN_VOWELS}]*$)")
_YAT = re.compile(f"(?<=[^{PLAIN_VOWELS}])я(?={ACUTE})")
_SETS = dict(DATA.rows("endings"))


class Lemma(NamedTuple):
    word: str
    kind: str
    """Its class in paradigms.tsv."""
    cost: int = 0


class Form(NamedTuple):
    word: str
    """With its acute, and SAID_AS_YER where that applies."""
    lemma: str
    part: str
    """noun, adjective, verb, pronoun, numeral, particle (adverbs too), name or other."""
    tags: frozenset[str]
    """From paradigms.tsv and endings.tsv: a gender, singular, plural, count, definite, vocative; present, aorist,
    imperfect, imperative, participle, gerund, verbal-noun."""
    cost: int
    """The lower, the likelier."""


class _Ending(NamedTuple):
    letters: str
    cost: int = 0
    tags: frozenset[str] = frozenset()


def plain(word: str) -> str:
    return word.replace(ACUTE, "").replace(SAID_AS_YER, "")


def accented(word: str) -> str:
    """The word with its last vowel stressed, unless it has an accent."""
    return word if ACUTE in word else _LAST_VOWEL.sub(rf"\g<0>{ACUTE}", word)


@cache
def _endings(written: str) -> tuple[_Ending, ...]:
    """A table's endings, with their sets written out."""
    found = []
    tags: frozenset[str] = frozenset()
    for item in written.split():
        if item.endswith(":"):
            tags = frozenset(item[:-1].split(","))
            continue
        start, _, name = item.strip("?-").partition("+")
        cost = RARE_FORM * item.startswith("?") + PARTICIPLE * ("participle" in tags)
        rests = _endings(_SETS[name]) if name else [_Ending("")]
        found += [_Ending(start + rest.letters, cost + rest.cost, tags | rest.tags) for rest in rests]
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
            for ending in endings.split():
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


def _stems(lemma: Lemma) -> Iterator[tuple[str, int, str, tuple[_Ending, ...]]]:
    """Each stem of the lemma with its cost, the paradigm's tags, and the endings that go with it."""
    for stem, (tags, endings) in islice(_matches("paradigms", lemma), 1):
        stressed, unstressed = _by_stress(endings)
        # Stressed я may alternate with е (голя́м, голе́ми), and must when it loses the stress (свят, светъ́т).
        narrowed = stem if lemma.kind in NAME_CLASSES else _YAT.sub("е", stem)
        yield plain(narrowed), lemma.cost, tags, stressed
        # But not in a loan: популя́рност, популярността́.
        if narrowed != stem and stem.endswith("ост"):
            yield plain(stem), lemma.cost, tags, stressed
        if _LAST_VOWEL.search(stem):
            yield accented(stem), lemma.cost, tags, unstressed
            if narrowed != stem:
                yield accented(narrowed), lemma.cost + ALTERNATION, tags, unstressed


@cache
def _by_stress(written: str) -> tuple[tuple[_Ending, ...], tuple[_Ending, ...]]:
    """The endings that take the stress, and the others."""
    endings = _endings(written)
    return (
        tuple(each for each in endings if ACUTE in each.letters),
        tuple(each for each in endings if ACUTE not in each.letters),
    )


def inflected(lemmas: Iterable[Lemma]) -> pynini.Fst:
    """Accepts every form of the lemmas, with its one accent."""
    stems: dict[tuple[_Ending, ...], list[tuple[str, int]]] = defaultdict(list)
    for lemma in lemmas:
        for stem, cost, _, endings in _stems(lemma):
            stems[endings].append((stem, cost))
    forms = pynini.Fst()
    for endings, group in stems.items():
        if endings:
            forms.union(weighted(group) + weighted((ending.letters, ending.cost) for ending in endings))
    return forms.optimize()


def _spellings(lemmas: Iterable[Lemma]) -> set[str]:
    return {
        plain(stem + ending.letters) for lemma in lemmas for stem, _, _, endings in _stems(lemma) for ending in endings
    }


def _labelled(word: str, kind: str) -> Lemma:
    rare = RARE_NAME if kind in NAME_CLASSES else RARE_FORM
    cost = rare * word.startswith("?") + IRREGULAR_PLURAL * (kind in _PLURAL_CLASSES)
    return Lemma(accented(word.lstrip("?")), kind, cost)


@cache
def read_lemmas() -> list[Lemma]:
    """The model-labelled lemmas, and those of the dictionary that they do not replace."""
    rows = (*DATA.rows("lemmas"), *DATA.rows("names"))
    labelled = [_labelled(word, kind) for kind, words in rows for word in words.split()]
    names = {lemma.word for lemma in labelled if lemma.kind in NAME_CLASSES}
    spellings = {plain(lemma.word) for lemma in labelled if lemma.cost < RARE_NAME}
    # A name leaves the noun or adjective that it is made of: Наде́жда, И́скрен.
    spared = names - {lemma.word for lemma in labelled if lemma.kind not in NAME_CLASSES}
    # The dictionary takes some inflected forms for lemmas, often with a wrong accent.
    verbs = _spellings(each for each in labelled if each.kind == "v")
    verbal_nouns = {form for form in verbs if form.endswith(("ане", "яне"))}
    replaced = {"v": spellings | verbs, "n": spellings | verbal_nouns, "x": _spellings(labelled)}
    return labelled + [
        Lemma(word, kind, int(cost))
        for word, kind, cost in DERIVED.rows("dictionary")
        if plain(word) not in replaced.get(kind, spellings) or (word in spared and kind != "x")
    ]


@cache
def listed_forms() -> dict[str, list[Form]]:
    """Every form of every lemma by its spelling, first those with the stress that `stress` gives."""
    commoner = set(DATA.words("commoner"))
    forms = defaultdict(list)
    for lemma in read_lemmas():
        cited = citation_form(lemma)
        for stem, cost, described, endings in _stems(lemma):
            part, *tags = described.split()
            for ending in endings:
                word = stem + ending.letters
                total = COMMONER if word in commoner else cost if word == cited else cost + INFLECTION + ending.cost
                forms[plain(word)].append(Form(word, lemma.word, part, ending.tags.union(tags), total))
    for readings in forms.values():
        readings.sort(key=lambda form: (form.cost, form.word.index(ACUTE), len(form.word)))
    return dict(forms)


def homographs() -> dict[str, list[Form]]:
    """The spellings that are said in two ways or more, each with all its forms, the likeliest first."""
    return {spelling: forms for spelling, forms in listed_forms().items() if len({form.word for form in forms}) > 1}


def nouns() -> dict[str, list[Form]]:
    """The spellings of nouns, likeliest form first. The tags give the gender, and singular, plural or count."""
    found = {spelling: [form for form in forms if form.part == "noun"] for spelling, forms in listed_forms().items()}
    return {spelling: forms for spelling, forms in found.items() if forms}
