"""Learns from the stems whose marks are known where the stress, schwas and loan sounds of the others are."""

import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from ..lexicon import cells, spelling
from ..syllables import GROUPS
from .inventory import Vocabulary

NUCLEUS = re.compile(
    "i(?=ee|eu(?!w))|e(?=um$)|(?!(?<=q)u|(?<![^aeiou])y[aeiou])(?:"
    + "|".join(sorted(GROUPS, key=len, reverse=True))
    + ")"
)
_ROUNDS = 8
_MARGIN = 20
_FEWEST_SIGHTINGS = 8
# The marks of native, Latin and French stems. Any other is offered only to a stem that is more English than Dutch.
_CONTINENTAL = {
    *["ə", "{ë:ə}", "{ou:oe}", "{ai:ê}", "{u:}", "{u:oe}", "{e:ɑ}", "{eu:ui}", "{au:oo}"],
    *["{ch:ʃ}", "{ch:k}", "{g:ʒ}", "{g:ɡ}", "{j:ʒ}", "{ill:j}", "{gn:nj}", "{sch:ʃ}"],
}

Features = list[str]


class Ranker:
    """An averaged perceptron (Collins 2002) that picks one of several candidates by their features."""

    def __init__(self, examples: list[tuple[Sequence[Features], int]]) -> None:
        self._weights: dict[str, float] = defaultdict(float)
        lateness: dict[str, float] = defaultdict(float)
        chance, step = random.Random(0), 0
        for _ in range(_ROUNDS):
            chance.shuffle(examples)
            for candidates, right in examples:
                step += 1
                if (picked := self.pick(candidates, handicapped=right)) != right:
                    for sign, features in ((1, candidates[right]), (-1, candidates[picked])):
                        for feature in features:
                            self._weights[feature] += sign
                            lateness[feature] += sign * step
        self._weights = {feature: weight - lateness[feature] / step for feature, weight in self._weights.items()}

    def pick(self, candidates: Sequence[Features], handicapped: int | None = None) -> int:
        """The best candidate. In training, the right one must win by a margin."""
        weight = self._weights.get
        scores = [sum(weight(feature, 0) for feature in features) for features in candidates]
        if handicapped is not None:
            scores[handicapped] -= _MARGIN
        return scores.index(max(scores))


class Guesser:
    """Picks the stressed vowel of a stem, then the mark of each letter."""

    def __init__(self, vocabulary: Vocabulary, english: Mapping[str, float], known: Mapping[str, str]) -> None:
        self._vocabulary = vocabulary
        self._english = english
        stems = [(stem, re.sub("[+=ˌ^]", "", marked)) for stem, marked in known.items()]
        stressed = {stem: len(spelling(marked.partition("ˈ")[0])) for stem, marked in stems}
        seen = [cell for _, marked in stems for cell in cells(marked.replace("ˈ", "")) if cell[0] != cell[1]]
        self._marks: dict[str, list[tuple[str, str]]] = {}
        for (letters, mark), count in sorted(Counter(seen).items()):
            if count >= _FEWEST_SIGHTINGS and "{:" not in mark:
                self._marks.setdefault(letters[0], []).append((letters, mark))
        self._stress = Ranker(
            [
                (self._stress_features(stem), starts.index(place))
                for stem, place in stressed.items()
                if len(starts := _starts(stem)) > 1 and place in starts
            ]
        )
        self._sound = Ranker([each for stem, marked in stems for each in self._lessons(stem, marked, stressed[stem])])

    def __call__(self, stem: str) -> str:
        starts = _starts(stem)
        stress = starts[self._stress.pick(self._stress_features(stem))]
        marked, place = "", 0
        while place < len(stem):
            options = self._options(stem, place, stress)
            picked = self._sound.pick(self._sound_features(stem, place, stress, options)) if options[1:] else 0
            letters, mark = options[picked]
            marked += "ˈ" * (place <= stress < place + len(letters)) + mark
            place += len(letters)
        return marked

    def _lessons(self, stem: str, marked: str, stress: int) -> Iterator[tuple[Sequence[Features], int]]:
        place = 0
        for cell in cells(marked.replace("ˈ", "")):
            if len(options := self._options(stem, place, stress)) > 1 and cell in options:
                yield self._sound_features(stem, place, stress, options), options.index(cell)
            place += len(cell[0])

    def _options(self, stem: str, place: int, stress: int) -> list[tuple[str, str]]:
        """The plain letter, and the marks that fit here. None splits a vowel group or mutes the stressed vowel."""
        inside = {at for found in NUCLEUS.finditer(stem) for at in range(found.start() + 1, found.end())}
        is_english = self._origin(stem).endswith("english")
        fitting = (
            (letters, mark)
            for letters, mark in self._marks.get(stem[place], ())
            if is_english or mark in _CONTINENTAL
            if stem.startswith(letters, place) and not {place, place + len(letters)} & inside
            if not (place <= stress < place + len(letters) and re.search("ə|:[^aeiouêɑɛɪɔʏ]", mark))
        )
        return [(stem[place], stem[place]), *fitting]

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
        candidates = []
        for index, found in enumerate(nuclei):
            start, end, later = found.start(), found.end(), len(nuclei) - 1 - index
            before, rest, after = "^" + stem[:start], stem[start:] + "$", stem[end:] + "$"
            following = nuclei[index + 1].end() if later else len(stem)
            is_first_part = index == 0 and any(
                self._vocabulary.is_frequent(stem[:cut]) and self._vocabulary.is_frequent(stem[cut:])
                for cut in range(3, len(stem) - 2)
            )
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
        ]
        return [[], *([f"{mark} {fact}" for fact in facts] for _, mark in options[1:])]


def _starts(stem: str) -> list[int]:
    return [found.start() for found in NUCLEUS.finditer(stem)]
