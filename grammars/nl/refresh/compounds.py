"""Derives the Dutch compound dictionary from OpenTaal's spelling dictionary, word list and hyphenation patterns."""

import math
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from orthoepy.grammar import reader

from ...common.compounds import Dictionary
from ...common.compounds_refresh import (
    ADJECTIVE,
    NAME,
    NOUN,
    OTHER,
    VERB,
    Cut,
    Evidence,
    Lexeme,
    derive,
    frequencies,
    unclassified,
)
from ...common.compounds_tables import First, Tables, word_classes
from ...common.packages import debian
from ..letters import DATA, DERIVED, LETTERS
from .readings import Reading
from .sources import hyphens, unligated, word_list

_WORD = re.compile("[A-Z]?[a-zàâäçèéêëîïñôöûü]+")
_FORM = re.compile(_WORD.pattern + "('s)?")
_TAKES_S = re.compile("(ing|heid|schap|teit|dom)$")
# The end of a verb's stem with a suffix: betrek-king, opwek-kers.
_SUFFIXED = re.compile("[^aeiou]{1,2}(ing|ingen|er|ers|en|end|ende|ig|ige)")
_VERB_IN_EREN = re.compile("(.+?)(?:eren|erende?|eert|eerd|eerden?)")
_EVERYDAY_ZIPF = 3.9
_ROMANCE_ENDING = re.compile(".(ade|age|ant|ent|et|ine|on|ier)s?")
_STRESSED_LAST = re.compile("(ig|lijk|end)e?$|^(ochtend|middag|avond)")
# Hunspell flags. Those of nouns start with Z (plural) or Y (diminutive), of adjectives with A.
_BEGINS, _BEGINS_WITH_S, _ENDS, _BOUND, _FORBIDDEN = {"Ca", "Cb", "Ce", "CA"}, {"Ch", "Cd"}, "Cc", "Cx", "Fw"


class _Suffix(NamedTuple):
    strip: str
    add: str
    condition: re.Pattern[str]


def refresh(readings: Mapping[str, Reading]) -> None:
    tables = derive(known := evidence(readings))
    irregular = {form: (stem, link) for form, stem, link in (each.split(":") for each in known.classes["stem"])}
    firsts = [
        First(first.form, *irregular.get(first.form, (first.stem, first.interfix)), first.rank, first.unusual)
        for first in tables.firsts
    ]
    replace(tables, firsts=firsts).save(DERIVED.folder)


def splitter(tables: Tables) -> Callable[[str], str | None]:
    return reader(Dictionary(tables, LETTERS + "'").decompound({}).fst)


def evidence(readings: Mapping[str, Reading]) -> Evidence:
    words = set(filter(_FORM.fullmatch, word_list()))
    common = {word for word in words if word.islower()}
    classes = word_classes(DATA / "compound_classes.tsv")
    lexemes = list(_lexemes(common))
    lexemes += (Lexeme(word, OTHER, links={word: ""}, trusted={word}) for word in classes["first only"])
    for word in unclassified(common, lexemes):
        lexemes.append(Lexeme(word, OTHER, {word}, {word: ""}) if len(word) > 4 else Lexeme(word, OTHER))
    lexemes += (Lexeme(name, NAME) for name in sorted({word.lower() for word in words} - common))

    zipf = frequencies("nl")

    def is_plain(cut: Cut) -> bool:
        """Two everyday words of some length, with no sign of Latin or French at the seam."""
        lefts = cut.left, cut.left.removesuffix("s")
        is_everyday = min(max(zipf.get(left, 0) for left in lefts), zipf.get(cut.right, 0)) >= _EVERYDAY_ZIPF
        is_native = cut.left[-1] not in "aiou" + cut.right[0] and not _ROMANCE_ENDING.fullmatch(cut.right)
        return is_everyday and is_native and min(map(len, cut)) > 3 and len("".join(cut)) > 8

    def supports(cut: Cut) -> int:
        """A seam is a place to hyphenate, though the patterns miss some before a vowel. No suffix hides in a part."""
        word = "".join(cut)
        if (suffixed := _SUFFIXED.fullmatch(cut.right)) and word[: -len(suffixed[1])] + "en" in common:
            return -1
        verb = _VERB_IN_EREN.fullmatch(word)
        if verb and len(cut.left) >= len(verb[1]) - 1 and {f"{verb[1]}eerd", f"ge{verb[1]}eerd"} & common:
            return -1
        if cut.right in ("rij", "rijen"):
            return -1 if cut.left.endswith("e") else 1
        if _sounds_simple(cut, readings, may_be_late=is_plain(cut)):
            return -1
        if len(cut.left) in hyphens(word):
            return int(is_plain(cut))
        return 0 if min(map(len, cut)) > 3 and len(word) > 9 and cut.right[0] in "aeiou" else -1

    return Evidence(lexemes=lexemes, zipf=zipf, classes=classes, supports=supports, set_margin=-math.inf)


def _sounds_simple(cut: Cut, readings: Mapping[str, Reading], *, may_be_late: bool) -> bool:
    """Whether a part has lost its full vowel (herin-nering), or the stress is late, as in French (bal-lade)."""
    reading, is_doubled = readings.get("".join(cut)), cut.left[-1] == cut.right[0]
    if not reading:
        return is_doubled and len(cut.left) < 5 and _ROMANCE_ENDING.fullmatch(cut.right) is not None
    left, right = reading[: len(cut.left)], reading[len(cut.left) :]
    for part, cells in zip(cut, (left, right), strict=True):
        first = next((at for at, cell in enumerate(readings.get(part, ())) if re.search("[aeiouə]", cell)), None)
        if first is not None and "ˈ" in readings[part][first] and "ə" in cells[first]:
            return True
    is_late = "ˈ" in "".join(right) and "ˈ" not in "".join(left)
    return is_late and not may_be_late and len(cut.left) < 8 and not _STRESSED_LAST.search(cut.right)


def _entries() -> Iterator[tuple[str, set[str], dict[str, set[str]]]]:
    """Each word of the spelling dictionary, with its flags and the forms that each flag gives."""
    folder = debian("hunspell-nl", "2:2.20.19-2") / "usr/share/hunspell"
    suffixes: dict[str, list[_Suffix]] = {}
    for fields in map(str.split, (folder / "nl.aff").read_text("utf-8").splitlines()):
        if len(fields) > 4 and fields[0] == "SFX" and fields[2] not in ("Y", "N"):
            strip, add = (field.partition("/")[0].removeprefix("0") for field in fields[2:4])
            suffixes.setdefault(fields[1], []).append(_Suffix(strip, add, re.compile(fields[4] + "$")))
    for line in (folder / "nl.dic").read_text("utf-8").splitlines()[1:]:
        word, _, codes = line.partition("\t")[0].partition("/")
        flags = set(re.findall("..", codes))
        if _WORD.fullmatch(unligated(word)) and _FORBIDDEN not in flags:
            forms = {
                flag: {
                    form
                    for suffix in suffixes.get(flag, ())
                    if word.endswith(suffix.strip) and suffix.condition.search(word)
                    if _FORM.fullmatch(form := unligated(word.removesuffix(suffix.strip) + suffix.add))
                }
                for flag in flags
            }
            yield unligated(word), flags, forms


def _closed_stems(open_stem: str) -> list[str]:
    """How a stem may be written without its ending: zonn gives zon, schap gives schaap, huiz gives huis."""
    stem = re.sub("v$", "f", re.sub("z$", "s", open_stem))
    if re.search(r"([^aeiou])\1$", stem):
        return [stem[:-1]]
    return [re.sub(r"(?<![aeiou])([aeou])([^aeiou])$", r"\1\1\2", stem), stem]


def _plurals_listed_apart(noun: str, flags: Collection[str], words: Collection[str]) -> set[str]:
    """A plural that is also a verb has an entry of its own: wetten, stenen, toppen."""
    if "Vi" in flags or _BOUND in flags or len(re.findall("[aeiou]+", noun)) > 1:
        return set()
    single = re.sub(r"([aeou])\1(?=.$)", r"\1", noun)
    is_short = re.search("(?<![aeiou])[aeiou][^aeiouj]$", noun)
    forms = [noun + noun[-1], noun] if is_short else [single, single[:-1] + {"f": "v", "s": "z"}.get(noun[-1], "")]
    return set([form + "en" for form in forms if form + "en" in words and len(form) >= len(single)][:1])


def _lexemes(words: Collection[str]) -> Iterator[Lexeme]:
    found: dict[tuple[str, str], Lexeme] = {}
    uninflected: list[tuple[str, set[str]]] = []
    verb_stems: set[str] = set()
    infinitives: list[str] = []

    def lexeme(lemma: str, kind: str) -> Lexeme:
        return found.setdefault((lemma, kind), Lexeme(lemma, kind, links={lemma: ""}))

    for word, flags, forms in _entries():
        plurals, diminutives, inflected = (
            {form for flag in flags if flag[0] == initial for form in forms[flag]} for initial in "ZYA"
        )
        if not word.islower():
            if flags & _BEGINS and word.lower() not in words:
                lexeme(word.lower(), NAME).trusted.add(word.lower())
            continue
        if inflected:
            lexeme(word, ADJECTIVE).forms |= {word, *inflected}
        if not plurals and (diminutives or _ENDS in flags or flags & _BEGINS_WITH_S):
            plurals = _plurals_listed_apart(word, flags, words)
        if plurals or diminutives:
            _add_noun(lexeme(word, NOUN), flags, plurals, diminutives)
        elif flags & {*_BEGINS, *_BEGINS_WITH_S, _ENDS} and not any(flag[0] in "VP" for flag in flags):
            uninflected.append((word, flags))
        if "Vi" in flags:
            infinitives.append(word)
        if any(flag in flags for flag in ("V3", "Vp", "Vq")):
            verb_stems.add(word)
    for verb in infinitives:
        for stem in _closed_stems(verb.removesuffix("en")):
            if stem in verb_stems or (stem.endswith("t") and stem in words):
                trusted = {stem} if len(stem) > 4 else set()
                found[verb, VERB] = Lexeme(verb, VERB, links={stem: ""}, trusted=trusted, stem=stem)
                break
    stems = {stem: verb for verb in found.values() if verb.kind == VERB for stem in verb.links}
    for word, flags in uninflected:
        base, link = _linked_noun(word, flags, found)
        if base:
            base.links[word] = link
            base.trusted |= {word} if flags & _BEGINS else set()
            base.forms |= {word} if _ENDS in flags else set()
        elif word in stems and _ENDS not in flags:
            stems[word].trusted.add(word)
        else:
            _add_noun(lexeme(word, NOUN), flags, set(), set())
    _stem_as_adjectives(found.values())
    yield from found.values()


def _stem_as_adjectives(lexemes: Collection[Lexeme]) -> None:
    """A noun that is an inflected adjective, and so has no plural in -s, has that adjective's stem: ziek-en-huis."""
    adjectives = {form: each.lemma for each in lexemes if each.kind == ADJECTIVE for form in each.forms - {each.lemma}}
    for noun in (each for each in lexemes if each.kind == NOUN and each.lemma.endswith("e")):
        if noun.lemma in adjectives and noun.lemma + "s" not in noun.forms:
            noun.stem = adjectives[noun.lemma]
            noun.links |= {noun.lemma: "e", noun.lemma + "n": "en"}


def _add_noun(noun: Lexeme, flags: set[str], plurals: set[str], diminutives: set[str]) -> None:
    lemma = noun.lemma
    if _BOUND not in flags or _ENDS in flags:
        noun.forms |= {lemma, *plurals, *diminutives}
    noun.is_head |= _ENDS in flags or (len(lemma) > 5 and bool(plurals))
    noun.links[lemma + "s"] = "s"
    noun.links |= {form: "s" for form in diminutives if form.endswith("s")}
    if lemma.endswith("e"):
        noun.links[lemma + "n"] = "n"
    for plural in plurals:
        if plural.endswith(("en", "ën")):
            link = "n" if plural == lemma + "n" else plural[-2:]
            noun.links |= {plural: link} if link == "n" else {plural: link, plural[:-1]: link[0]}
            noun.trusted |= {plural} if len(plural) > 5 else set()
    if flags & _BEGINS_WITH_S or _TAKES_S.search(lemma):
        noun.trusted.add(lemma + "s")
    if flags & _BEGINS or (len(lemma) > 5 and not _TAKES_S.search(lemma)):
        noun.trusted.add(lemma)


def _linked_noun(form: str, flags: set[str], found: dict[tuple[str, str], Lexeme]) -> tuple[Lexeme | None, str]:
    """The noun of which `form` is a linking form or irregular plural (zonne, kinder, eieren), and the link."""
    if (form, NOUN) not in found:
        for link in ("eren", "er", "en", "e", "s") if _BOUND in flags else ("eren", "en"):
            for stem in _closed_stems(form.removesuffix(link)) if form.endswith(link) else ():
                if (stem, NOUN) in found:
                    return found[stem, NOUN], link
    return None, ""
