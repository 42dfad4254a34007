"""Guesses the stress, schwas and loan sounds of a stem that no source gives."""

import re
from collections.abc import Iterator, Mapping

from ..lexicon import cells, spelling
from ..syllables import GROUPS
from .inventory import Vocabulary
from .ranker import Features, Lesson, Ranker

NUCLEUS = re.compile(
    "i(?=ee|eu(?!w))|e(?=um$)|(?!(?<=q)u|(?<![^aeiou])y[aeiou])(?:"
    + "|".join(sorted(GROUPS, key=len, reverse=True))
    + ")"
)
# The marks of native, Latin and French stems, and those offered only to a stem that is more English than Dutch.
_CONTINENTAL = cells(
    "ə{ë:ə}{ou:oe}{ai:ê}{u:}{u:oe}{e:ɑ}{eu:ui}{au:oo}{ch:ʃ}{ch:k}{g:ʒ}{g:ɡ}{j:ʒ}{ill:j}{gn:nj}{sch:ʃ}{s:z}"
)
_ENGLISH = cells(
    "{a:ɛ}{a:ee}{a:ə}{a:ɔ}{ai:ee}{e:}{e:ie}{ea:ie}{ea:ɛ}{ee:ie}{i:ai}{o:ə}{o:ʏ}{oa:oo}{oo:oe}{ou:au}{ow:oo}{ow:au}"
    "{y:ai}{ch:tʃ}{g:dʒ}{j:dʒ}"
)
_WEAK_SUFFIX = re.compile("(?<=[^aeiou])(ing|ingen|ige?)$")
_SHORTEST_PART = 3


class Guesser:
    """Picks the stressed vowel of a stem, then the mark of each letter. It draws analogies from the `known` stems."""

    def __init__(self, vocabulary: Vocabulary, english: Mapping[str, float], known: Mapping[str, str]) -> None:
        self._vocabulary = vocabulary
        self._english = english
        self._known = {stem: _by_letter(marked) for stem, marked in known.items() if stem in vocabulary.common}

    def __call__(self, stem: str, rankers: Mapping[str, Ranker]) -> str:
        starts, features = _starts(stem), self._stress_features(stem)
        if weak := _WEAK_SUFFIX.search(stem):
            features = features[: max(1, sum(start < weak.start() for start in starts))]
        stress = starts[rankers["stress"](features)]
        marked, place = "", 0
        while place < len(stem):
            options = self._options(stem, place, stress)
            picked = rankers["sound"](self._sound_features(stem, place, stress, options)) if options[1:] else 0
            letters, mark = options[picked]
            marked += "ˈ" * (place <= stress < place + len(letters)) + mark
            place += len(letters)
        return marked

    def stress_lessons(self, marked: str) -> Iterator[Lesson]:
        stem, stress = spelling(marked), _stress(marked)
        if len(starts := _starts(stem)) > 1 and stress in starts:
            yield self._stress_features(stem), starts.index(stress)

    def sound_lessons(self, marked: str) -> Iterator[Lesson]:
        stem, stress, place = spelling(marked), _stress(marked), 0
        for cell in cells(re.sub("[+=^ˈˌ]", "", marked)):
            if len(options := self._options(stem, place, stress)) > 1 and cell in options:
                yield self._sound_features(stem, place, stress, options), options.index(cell)
            place += len(cell[0])

    def _options(self, stem: str, place: int, stress: int) -> list[tuple[str, str]]:
        """The plain letter, and the marks that fit here. None splits a vowel group or mutes the stressed vowel."""
        offered = _CONTINENTAL + _ENGLISH if self._origin(stem).endswith("english") else _CONTINENTAL
        fitting = [(letters, mark) for letters, mark in offered if stem.startswith(letters, place)]
        if not fitting:
            return [(stem[place], stem[place])]
        inside = {at for found in NUCLEUS.finditer(stem) for at in range(found.start() + 1, found.end())}
        return [(stem[place], stem[place])] + [
            (letters, mark)
            for letters, mark in fitting
            if not {place, place + len(letters)} & inside
            if not (place <= stress < place + len(letters) and re.search("ə|:[^aeiouêɑɛɪɔʏ]", mark))
            if mark != "{s:z}" or re.fullmatch("[lnr]s[aeiouy]", stem[place - 1 : place + 2])
        ]

    def _analogies(self, stem: str, place: int) -> Iterator[tuple[str, str]]:
        """How the longest known stems that begin and end this one mark a letter, each with how far to trust it."""
        ends = range(len(stem) - 1, max(place, _SHORTEST_PART - 1), -1)
        if end := next((end for end in ends if stem[:end] in self._known), 0):
            yield f"first {min(end, 7)}", self._known[stem[:end]][place]
            yield f"first before {stem[end : end + 4]}", self._known[stem[:end]][place]
        starts = range(1, min(place, len(stem) - _SHORTEST_PART) + 1)
        if start := next((start for start in starts if stem[start:] in self._known), 0):
            is_second = self._vocabulary.is_frequent(stem[:start])
            yield f"last {min(len(stem) - start, 7)} {is_second}", self._known[stem[start:]][place - start]
            yield f"last {stem[start:]}", self._known[stem[start:]][place - start]

    def _origin(self, stem: str) -> str:
        """How much more English than Dutch the spelling is."""
        lead = self._english.get(stem, 0) - max(self._vocabulary.zipf(stem), 1.5)
        kind = "name" if stem in self._vocabulary.names else "word"
        return kind + ("native" if stem not in self._english or lead < -0.7 else "shared" if lead < 0.5 else "english")

    def _doubles(self, stem: str) -> bool:
        return stem + stem[-1] in self._vocabulary.open_forms(stem)

    def _stress_features(self, stem: str) -> list[Features]:
        nuclei = list(NUCLEUS.finditer(stem))
        origin, doubles = self._origin(stem), self._doubles(stem)
        shape = NUCLEUS.sub(lambda found: "E" if found[0] in "eë" else "V" if len(found[0]) == 1 else "W", stem)
        syllables = re.findall("[EVW][^EVW]*", shape)
        rhymes = [re.sub("[^EVW]", "c", syllable)[:3] for syllable in syllables]
        candidates: list[Features] = []
        for index, found in enumerate(nuclei):
            start, end, later = found.start(), found.end(), len(nuclei) - 1 - index
            before, rest, after = "^" + stem[:start], stem[start:] + "$", stem[end:] + "$"
            following = nuclei[index + 1].end() if later else len(stem)
            is_first_part = index == 0 and any(
                self._vocabulary.is_frequent(stem[:cut]) and self._vocabulary.is_frequent(stem[cut:])
                for cut in range(3, len(stem) - 2)
            )
            is_verb = any(stem[: end + 1] + ending in self._vocabulary.common for ending in ("t", "de"))
            facts = [
                *(f"end {later} {stem[-length:]}" for length in range(1, 6)),
                *(f"start {index} {stem[:length]}" for length in range(2, 6)),
                *(f"around {before[-length:]} {rest[:width]}" for length in (1, 2, 4) for width in (2, 4)),
                *(
                    f"rest {rest}",
                    f"after {after}",
                    f"before {before}",
                    f"vowel {found[0]}",
                    f"vowel {found[0]} {later}",
                ),
                *(f"next {stem[start:following]}", f"next {stem[end:following]} {later}", f"place {index} {later}"),
                *(f"rhymes {rhymes[index:]}", f"rhymes {later} {rhymes[-2:]}", f"rhyme {rhymes[index]}"),
                *(f"{origin} {later} {rhymes[-1]}", f"{origin} first {index == 0}", f"{origin} {after}"),
                *(f"doubles {doubles} {later}", f"doubles {doubles} {later} {stem[-2:]}"),
                *(f"compound {is_first_part} {min(len(stem), 9)}", f"compound {is_first_part}"),
                f"weak verb {is_verb} {found[0]}",
                *(f"{kind} {'ˈ' in mark} {'ə' in mark}" for kind, mark in self._analogies(stem, start)),
            ]
            candidates.append(facts)
        return candidates

    def _sound_features(self, stem: str, place: int, stress: int, options: list[tuple[str, str]]) -> list[Features]:
        starts = _starts(stem)
        offset = max(-3, min(2, sum(start <= place for start in starts) - sum(start <= stress for start in starts)))
        before, rest = "^" + stem[:place], stem[place:] + "$"
        origin = self._origin(stem)
        shape = re.sub("[^V$]", "c", NUCLEUS.sub("V", rest[1:]))[:3]
        first = sum(start <= place for start in starts) <= 1
        facts = [
            *(f"{before[len(before) - length :]}|{rest[:width]}" for length in range(4) for width in range(1, 5)),
            *(f"{offset} {first} {rest[:width]}" for width in range(1, 4)),
            *(f"{offset} {before[-length:]}| {shape}" for length in range(1, 4)),
            *(f"{offset} {first} {shape}", f"{origin} {offset} {shape}", origin, f"{origin} {rest[:3]}"),
            *(f"{origin} {rest[:2]}", f"{self._doubles(stem)} {len(rest)}", f"end {stem[-3:]} {offset}"),
            f"word {self._vocabulary.is_frequent(stem[place - 1 :])} {self._vocabulary.is_frequent(stem[place + 1 :])}",
            *(f"{kind} {mark}" for kind, mark in self._analogies(stem, place)),
        ]
        return [[], *([f"{mark} {fact}" for fact in facts] for _, mark in options[1:])]


def _stress(marked: str) -> int:
    return len(spelling(marked.partition("ˈ")[0]))


def _by_letter(marked: str) -> list[str]:
    return [cell for letters, cell in cells(re.sub("[+=^ˌ]", "", marked)) for _ in letters]


def _starts(stem: str) -> list[int]:
    return [found.start() for found in NUCLEUS.finditer(stem)]
