"""Writes what cues need from the morphology: the classes of words by their endings, and the homographs."""

import re
from collections.abc import Iterator, Sequence

from ...common.text.context import telling_endings
from ..letters import ACUTE, DATA, DERIVED, SAID_AS_YER
from ..morphology import Form, homographs, listed_forms, plain
from .frequency import frequent_words

# Of the words that are rarer than this, only nouns that can be counted tell their endings.
CLASSED_WORDS = 12_000
_GENDERS = ("masculine", "feminine", "neuter")
_ACTIVE_PARTICIPLE = re.compile("л[аои]?$")


def refresh_neighbours() -> None:
    frequent, forms = frequent_words(), listed_forms()
    classes = {word: _classes(forms[word]) for word in frequent if word in forms}
    # A count form is rare in text even where its noun is common: два моркова.
    lemmas = {forms[word][0].lemma for word in classes}
    counted = (
        word for word, own in forms.items() if any("count" in form.tags and form.lemma in lemmas for form in own)
    )
    known = set(frequent)
    classes |= {word: "noun masculine counted" for word in counted if word not in known}
    common = set(frequent[:CLASSED_WORDS])
    told = {word: names for word, names in classes.items() if word in common or _has_gender(names)}
    # A function word has only the classes that are listed for it.
    told |= {word: "" for word in DATA.words("word_classes") if not _has_gender(classes.get(word, ""))}
    about = "An ending, after ^ if it is a whole word, and the classes of the words whose longest ending it is."
    DERIVED.write("endings", about, sorted(telling_endings(told).items()), packed=True)
    about = "A frequent spelling, and the tags and stress of each reading, the usual one first."
    DERIVED.write("homographs", about, _homographs(frequent))


def _has_gender(classes: str) -> bool:
    return any(gender in classes for gender in _GENDERS)


def _classes(forms: Sequence[Form]) -> str:
    first = forms[0]
    spelling = plain(first.word)
    nouns = [form for form in forms if form.part == "noun"]
    if nouns and (first.part == "noun" or (first.part in ("particle", "other") and nouns[0].word == first.word)):
        return _noun_classes(nouns)
    if first.part == "adjective" or ("participle" in first.tags and not _ACTIVE_PARTICIPLE.search(spelling)):
        if spelling.endswith("о") and "definite" not in first.tags:
            return "modifier adverb"
        return "modifier plural-adjective" if spelling.endswith(("и", "ите")) else "modifier adjective"
    if "verbal-noun" in first.tags:
        return "noun neuter"
    return {"verb": "verb", "particle": "adverb"}.get(first.part, "")


def _noun_classes(forms: Sequence[Form]) -> str:
    tags = forms[0].tags
    has_count_form = any("count" in form.tags for form in forms)
    gender = next((each for each in _GENDERS if each in tags), "")
    if gender == "masculine" and has_count_form:
        return "noun masculine counted"
    if "definite" in tags:
        return "noun definite"
    return " ".join(filter(None, ("noun", gender, "counted" * ("plural" in tags), "count" * has_count_form)))


def _role(form: Form) -> str:
    """What neighbours can tell a form by; nothing for the rare kinds."""
    if form.part == "noun":
        return "" if "vocative" in form.tags else "count-form" if "count" in form.tags else "noun"
    if form.part == "adjective":
        # The long forms that are spelt like plurals in -ния are hardly used.
        return "" if form.word.endswith("ния") else "adjective"
    if "present" in form.tags and form.word.rstrip("т").endswith(f"я{ACUTE}{SAID_AS_YER}"):
        return "perfective"
    if "imperative" in form.tags:
        return "polite" if plain(form.word).endswith("те") else "imperative"
    return next((tense for tense in ("present", "aorist") if tense in form.tags), "")


def _tags(roles: set[str], rivals: set[str]) -> str:
    """A reading is named by what parts it from the others."""
    if "perfective" in roles:
        return "verb subjunctive" if "present" in rivals else "verb"
    if roles & {"present", "aorist"}:
        if roles == {"present"} and "aorist" in rivals:
            return "verb subjunctive"
        return "verb aorist" if roles == {"aorist"} and "present" in rivals else "verb"
    return next((role for role in ("noun", "adjective", "count-form", "polite", "imperative") if role in roles), "")


def _homographs(frequent: Sequence[str]) -> Iterator[list[str]]:
    """Those whose readings differ in grammar. data/homographs.tsv has the pairs that differ in meaning."""
    found, common = homographs(), set(frequent)
    unused = set(DATA.words("words", "unused"))
    # Instructions are full of polite imperatives that are rare elsewhere.
    polite = {word for word, forms in found.items() if any(_role(form) == "polite" for form in forms)}
    for spelling in sorted(common & found.keys() | polite):
        roles: dict[str, set[str]] = {}
        for form in found[spelling]:
            word = form.word.replace(SAID_AS_YER, "")
            is_likely = plain(form.lemma) in common or form.part == "verb"
            if not roles or (is_likely and _role(form) and word not in unused):
                roles.setdefault(word, set()).add(_role(form))
        readings: dict[str, str] = {}
        for word, own in roles.items():
            rivals = set().union(*(each for other, each in roles.items() if other != word))
            readings.setdefault(_tags(own, rivals), word)
            # A command may sound like a noun, and needs its own cues: купи́ хляб.
            if own >= {"noun", "imperative"} and rivals & {"present", "aorist"}:
                readings.setdefault("imperative", word)
        if len(readings) > 1 and "" not in readings and all(ACUTE in word for word in readings.values()):
            yield [spelling, *(column for reading in readings.items() for column in reading)]
