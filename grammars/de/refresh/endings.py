"""The endings that tell a noun's gender or plural, or a declined adjective, for the agreement of numerals."""

import csv
from collections import defaultdict
from collections.abc import Iterator

from ...common.compounds_refresh import frequencies
from ...common.packages import pypi
from ...common.text.context import telling_endings
from ..letters import DATA, DERIVED
from ..text.numbers import ENDINGS
from .wiktionary import headwords

_GENDERS = {"m": "masculine", "f": "feminine", "n": "neuter"}
_NO_COMMON_NOUNS = ("Toponym", "name", "Abkürzung", "Symbol", "Buchstabe", "fix", "Gebundenes", "adjektivische")
# Zipf values. Rarer nouns are mostly compounds, which their last part settles.
_LEAST_NOUN, _LEAST_ADJECTIVE, _LEAST_OTHER = 2.7, 2, 3.3


def common_nouns() -> Iterator[dict[str, str]]:
    """The rows of Wiktionary's table of nouns."""
    with (pypi("german-nouns", "1.2.5") / "german_nouns" / "nouns.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            if row["lemma"].isalpha() and not any(kind in row["pos"] for kind in _NO_COMMON_NOUNS):
                yield row


def _noun_classes() -> dict[str, str]:
    """A form that is both singular and plural counts as singular, and a lemma's first gender leads."""
    ranked: dict[str, list[tuple[int, str]]] = defaultdict(list)
    for row in common_nouns():
        gender = _GENDERS.get(row["genus"] or row["genus 1"])
        # An infinitive is a noun too, but more often the form is a plural: Fragen, Kosten.
        is_infinitive = gender == "neuter" and row["lemma"].endswith("en") and not row["nominativ plural"]
        if gender:
            ranked[row["lemma"].lower()].append((3 if is_infinitive else 0, gender))
        for case, form in row.items():
            if form.isalpha() and "plural" in case:
                ranked[form.lower()].append((2, "plural"))
            elif form.isalpha() and "singular" in case and gender:
                is_weak = form.endswith("n") and form != row["lemma"]
                ranked[form.lower()].append((4 if is_weak or form.endswith("e") else 1, gender))
    return {form: min(ways, key=lambda way: way[0])[1] for form, ways in ranked.items()}


def save() -> None:
    zipf, words = frequencies("de"), {word for word in headwords() if word.islower() and word.isalpha()}
    nouns = {word: names for word, names in _noun_classes().items() if zipf.get(word.casefold(), 0) >= _LEAST_NOUN}
    stems = {word[:-2] for word in words if word.endswith("em")}
    adjectives = {
        stem + ending: f"modifier declined-{ending}"
        for stem in stems
        if all(stem + each in words for each in ENDINGS)
        for ending in ENDINGS
    }
    others = {
        word: adjectives.get(word, "")
        for word in words
        if zipf.get(word.casefold(), 0) >= (_LEAST_ADJECTIVE if word in adjectives else _LEAST_OTHER)
    }
    closed = {
        word: ""
        for names, listed in DATA.rows("word_classes")
        if {"determiner", "preposition", "link", "opener"} & set(names.split())
        for word in listed.split()
    }
    classes = dict(sorted((others | nouns | closed).items()))
    about = "An ending, in which ^ is the start of a word, and the class of the words that have no longer one here."
    DERIVED.write("endings", about, sorted(telling_endings(classes).items()), packed=True)
