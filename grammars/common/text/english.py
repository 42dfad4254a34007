"""Lets neighbours choose the English reading of a spelling that is also native: Wall Street, Fashion Week.

A word's *lead* is how much more frequent it is in English than in the language, on the Zipf scale. The greater its
lead, the less its English reading costs, and the more it says about its neighbours. See data/english_cues.tsv.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from orthoepy.grammar import Cue, Offer, mapping

from ..loans import DATA, DERIVED, english_words
from ..names import english_names

# Zipf values: an English word that is worth an offer, a function word, and a native word that is a cue.
_OFFERED, _FUNCTION_WORD, _NATIVE_CUE = 4.0, 5.8, 4.5
_ENGLISH_LEAD, _FUNCTION_LEAD, _NATIVE_LEAD = 0.55, 1.0, -1.5
_LEAST_LEAD = -1.75
_EVEN_COST, _COST_A_LEAD, _LEAST_COST = 3.0, 1.25, 2.0


class _Word(NamedTuple):
    kind: str
    english: float
    native: float

    @property
    def lead(self) -> float:
        return round(self.english - self.native, 1)


class EnglishInText:
    """For the language of this `code`: de, nl or pt. Give `offers` to `text_tasks` as `sounds`, add `cues` to the
    grammar's, and pass its classes through `classes`."""

    def __init__(self, code: str) -> None:
        header, *rows = DERIVED.rows("english_frequencies")
        column = header.index(code)
        self._words = {row[0]: _Word(row[1], float(row[2]), float(row[column])) for row in rows}
        self._given = set(DATA.words("english_classes", "given"))
        self._names = {*self._given, *DATA.words("loans", "given"), *DATA.words("loans", "figure")}
        self._titles = set(DATA.words("english_classes", "title"))
        self._neutral = {*self._titles, *DATA.words("english_classes", "neutral")}

    def rivals(self, *, spelt: bool = False) -> dict[str, str]:
        """The words that may be offered, with their English sounds. Adapt those that the language reads otherwise."""
        words = (
            word
            for word, each in self._words.items()
            if each.kind != "foreign" and each.english >= _OFFERED and each.lead >= _LEAST_LEAD
        )
        return english_words([*words, *sorted(self._given)], spelt=spelt)

    def offers(self, readings: Mapping[str, str]) -> Iterator[Offer]:
        """`readings` has what to say for some of the `rivals`: a respelling or [[IPA]]."""
        groups: dict[tuple[str, float], dict[str, str]] = defaultdict(dict)
        for word, said in readings.items():
            if word in self._given:
                groups["english-given", _EVEN_COST][word.capitalize()] = said
                continue
            each = self._words[word]
            cost = max(_LEAST_COST, round(2 * (_EVEN_COST - _COST_A_LEAD * each.lead)) / 2)
            groups["english english-link" if each.english >= _FUNCTION_WORD else "english", cost][word] = said
            # A native function word or a title may stand before any name: Was Johnson will, Minister Brown.
            is_free = each.native < _FUNCTION_WORD and word not in self._titles
            tags = "english" if not is_free else "english-given" if word in self._names else "english-title"
            groups[tags, cost][word.capitalize()] = said
        for (tags, cost), words in sorted(groups.items()):
            yield Offer(tags, mapping(words), cost=cost, optional=True)

    @property
    def cues(self) -> list[Cue]:
        return [
            Cue(tag, slot, feature, float(weight))
            for tags, slots, weight, features in DATA.rows("english_cues")
            for tag in tags.split()
            for slot in slots.split()
            for feature in features.split()
        ]

    def classes(self, own: Mapping[str, str]) -> dict[str, str]:
        """The language's classes, to which frequent words add that of their language."""
        classes = dict(own)
        surnames = dict.fromkeys(sorted(set(english_names()) - self._given), "english-surname")
        found = {word: name for word, each in self._words.items() if (name := self._class(word, each))}
        for word, added in (surnames | found).items():
            if word not in self._neutral:
                endings = (f"^{word}"[start:] for start in range(len(word) + 2))
                classes[f"^{word}"] = f"{next((own[end] for end in endings if end in own), '')} {added}".strip()
        return classes

    def _class(self, word: str, each: _Word) -> str:
        if each.lead <= _NATIVE_LEAD:
            return "native" if each.native >= _NATIVE_CUE else ""
        if each.kind == "foreign" or each.lead < _ENGLISH_LEAD:
            return ""
        if each.english >= _FUNCTION_WORD or "'" in word:
            return "english-function" if each.lead >= _FUNCTION_LEAD else ""
        return "english-name" if each.kind == "name" or word in self._names else "english-word"
