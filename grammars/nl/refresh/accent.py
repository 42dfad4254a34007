"""Picks the part of a word that has the primary stress. The stress rules alone would take the first."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import accumulate, pairwise

from ..lexicon import SECONDARY, STRESSED, spelling
from .guesser import NUCLEUS
from .inventory import Inventory
from .parser import Parse
from .ranker import Features, Lesson, Ranker
from .readings import Reading

# Particles that some verbs keep attached and unstressed: ˈover+lopen, overgelopen, but over+ˈleven, overleefd.
_SHIFTING = {"over", "onder", "door", "om", "voor", "achter", "aan", "mis", "vol", "weer"}
_GREEK_STEM = re.compile(
    "(graaf|grafiek|loog|foon|foob|scoop|theek|chroom|isch|(graf|log|fob|scop|metr|nom|man|path)ie)$"
)
_DERIVED_ADJECTIVE = re.compile("(?!vormig|achtig|gelijk).{2,}([^aeiou]ig|lijk|isch)")
_STRESSABLE_PREFIXES = ("on=", "her=", "allər=")
_INFLECTIONS = {
    "ə",
    "ən",
    "{ë:ə}n",
    "n",
    "s",
    "'s",
    "t",
    "d",
    "=tə",
    "=də",
    "=tən",
    "=dən",
    "ərə",
    "st",
    "=stə",
    "=stən",
}
_VERB_IN_IG = re.compile("(?:ge)?(.+ig)(?:t|d|den?|en|ing|ingen)?")
_TIMES_OF_DAY = {"ochtend", "morgen", "middag", "avond", "nacht"}
_LATIN_STEM = re.compile(".{4,}(tie|sie|ant|ent|ief|teit|eur|aal|eel|bel|isme|ist|ect|aat|iek|tor|iet)")


def plain_tokens(parse: Parse) -> list[str]:
    """A parse as the table writes it."""
    tokens = []
    for piece in parse.pieces:
        if piece.stem:
            tokens.append(STRESSED + piece.stem + ("" if piece.form == piece.stem else f"/{piece.form}"))
        if piece.affixes:
            tokens.append(piece.affixes)
    return tokens


def _letters(token: str) -> str:
    return token[1:].rpartition("/")[2] if token[0] == STRESSED else spelling(token)


def _stressed(tokens: list[str]) -> list[int]:
    return [place for place, token in enumerate(tokens) if token[0] == STRESSED or "ˈ" in token]


def _candidates(tokens: list[str]) -> list[int]:
    """The tokens that can have the primary stress. A stem cannot where a suffix takes its stress."""
    stressed = _stressed(tokens)
    yielding = {
        place
        for place, later in pairwise(stressed)
        if tokens[place][0] == STRESSED
        and tokens[later][0] != STRESSED
        and "+" not in "".join(tokens[place : later + 1])
    }
    return [
        place
        for place, token in enumerate(tokens)
        if (place in stressed and place not in yielding) or token in _STRESSABLE_PREFIXES
    ]


def _offsets(tokens: list[str]) -> list[int]:
    return [0, *accumulate(len(_letters(token)) for token in tokens)]


def _family(tokens: list[str]) -> tuple[str, ...]:
    """What a word shares with its inflections: all up to its last stress, and any suffix that moves the stress."""
    last = _stressed(tokens)[-1]
    return (*(token.partition("/")[0] for token in tokens[: last + 1]), *(t for t in tokens[last + 1 :] if "^" in t))


def _skeleton(stem: str) -> str:
    """The consonants, which the forms of a strong verb share: neem, nam, nom."""
    return re.sub("ij|[aeiouëï]", "", stem).replace("v", "f").replace("z", "s")


def _is_classical(tokens: list[str]) -> bool:
    """Whether the first part is a Latin or Greek prefix, which is not stressed: infiltratie, fotofobie."""
    second = tokens[_stressed(tokens)[1]].partition("/")[0]
    if tokens[0] == "ˈin+":
        return _LATIN_STEM.fullmatch(second) is not None
    return re.search("(o|y|tele)$", _letters(tokens[0])) is not None and _GREEK_STEM.search(second) is not None


class Accents:
    """Ranks a word's parts by what they are, by what the `readings` say of its family, and by its shorter relatives."""

    def __init__(self, inventory: Inventory, readings: Mapping[str, Reading], ranker: Ranker) -> None:
        self._inventory, self._readings, self._ranker = inventory, readings, ranker
        self._decided: dict[str, int | None] = {}
        self._words = inventory.vocabulary.common
        self._separable: set[tuple[str, str]] = set()
        for word, parse in inventory.parses.items():
            first, *_ = plain_tokens(parse)
            if re.match("ge.*(d|t|en|aan)$", word[len(_letters(first)) :]):
                last = [piece.stem for piece in parse.pieces if piece.stem][-1]
                self._separable.add((_letters(first), _skeleton(last.removeprefix("ge"))))
        votes: dict[tuple[str, ...], Counter[int]] = {}
        for word, reading in readings.items():
            tokens = self._plain(word)
            if (place := _heard(tokens, reading)) is not None and not (place and self._keeps_stress(tokens)):
                votes.setdefault(_family(tokens), Counter())[place] += 1
        self._heard = {family: counts.most_common(1)[0][0] for family, counts in votes.items()}

    def _keeps_stress(self, tokens: list[str]) -> bool:
        """The particle of a separable verb is stressed, whatever the lexicon says, except in an adjective."""
        particle, verb = _letters(tokens[0]), tokens[_stressed(tokens)[-1]].partition("/")[0][1:]
        is_adjective = any("^" in token or token == "ənd" for token in tokens)
        return particle not in _SHIFTING and (particle, _skeleton(verb)) in self._separable and not is_adjective

    def tokens(self, word: str) -> list[str]:
        """The parse of a word, with any stress before the primary one made secondary."""
        tokens = self._plain(word)
        if (offset := self._offset(word)) is None:
            return tokens
        place = max(at for at, each in enumerate(_offsets(tokens)[:-1]) if each == offset)
        if tokens[place] in _STRESSABLE_PREFIXES:
            tokens[place] = re.sub("(?=[aeiou])", "ˈ", tokens[place].replace("=", "+"), count=1)
        if place != _stressed(tokens)[-1]:
            tokens = [token.replace("^", "") for token in tokens]
        before = (re.sub(f"^\\{STRESSED}", SECONDARY, token).replace("ˈ", "ˌ") for token in tokens[:place])
        return [*before, *tokens[place:]]

    def lessons(self, word: str, reading: Reading) -> Iterator[Lesson]:
        """The reading must be from another lexicon than the `readings`, or it would be its own evidence."""
        parse = self._inventory.parse(word, reading)
        tokens = plain_tokens(parse) if parse else []
        candidates, place = _candidates(tokens), _heard(tokens, reading)
        if len(candidates) > 1 and place in candidates:
            yield self._features(word, tokens), candidates.index(place)

    def _plain(self, word: str) -> list[str]:
        parse = self._inventory.parse(word, self._readings.get(word))
        return plain_tokens(parse) if parse else []

    def _offset(self, word: str) -> int | None:
        """Where the part with the primary stress starts, in a word that leaves a choice."""
        if word not in self._decided:
            tokens = self._plain(word)
            self._decided[word] = None
            if self._is_separable_in_ig(word, tokens):
                self._decided[word] = 0
            elif len(candidates := _candidates(tokens)) > 1:
                self._decided[word] = _offsets(tokens)[candidates[self._ranker(self._features(word, tokens))]]
        return self._decided[word]

    def _is_separable_in_ig(self, word: str, tokens: list[str]) -> bool:
        """Uitnodigen looks like an adjective in -ig with an ending, but uitgenodigd shows that it is a verb."""
        if "^ig" not in tokens or not tokens[0].endswith("+") or "ˈ" not in tokens[0]:
            return False
        particle = _letters(tokens[0])
        verb = _VERB_IN_IG.fullmatch(word.removeprefix(particle))
        return verb is not None and f"{particle}ge{verb[1]}d" in self._words

    def _features(self, word: str, tokens: list[str]) -> list[Features]:
        """An inflection has the features of its word, so that both are stressed alike."""
        heard = self._heard.get(_family(tokens))
        while tokens[-1] in _INFLECTIONS:
            tokens = tokens[:-1]
        candidates, stressed, offsets = _candidates(tokens), _stressed(tokens), _offsets(tokens)
        names = [token.partition("/")[0] for token in tokens]
        first, second, head = names[0], names[candidates[1]], names[stressed[-1]]
        suffixes = " ".join(names[stressed[-1] + 1 :]).replace("lijk ", "lijk")
        ending = spelling(head.lstrip(STRESSED) + suffixes.replace(" ", ""))
        opening = "stem" if first[0] == STRESSED else first
        verb = _letters(tokens[0]), _skeleton(spelling(head.lstrip(STRESSED)))
        shape = " ".join(STRESSED if name[0] == STRESSED else name for name in names)
        facts = [
            *("any", f"shape {shape}", f"first {first}", f"head {head}", f"suffixes {suffixes}"),
            *(f"first {first} {suffixes}", f"head {head} {suffixes}", f"head {head} {opening}"),
            *(f"pair {first} {second}", f"word {' '.join(names)}", f"link {names[1]} {suffixes}"),
            *(f"{opening} {ending[-length:]}" for length in (2, 3, 4)),
            *(f"ending {ending[-3:]}", f"joint {_letters(tokens[0])[-1:]} {ending[-3:]}"),
            f"length {len(NUCLEUS.findall(_letters(tokens[0])))} {suffixes}",
            f"separable {verb in self._separable} {opening} {suffixes}",
            f"separable {verb in self._separable}",
        ]
        if len(stressed) > 1:
            signs = self._is_inseparable(tokens), _is_classical(tokens), self._is_stressed_last(tokens)
            facts += [f"signs {signs}", f"signs {signs} {opening}", f"signs {signs} {suffixes}"]
        beginning, end = self._relatives(word[: offsets[-1]], offsets)
        features: list[Features] = []
        for index, place in enumerate(candidates):
            role = "first" if not index else "last" if place == candidates[-1] else "second" if index == 1 else "inner"
            own = [f"own {names[place]} {role}", f"place {index} {len(candidates)}"]
            if place == heard:
                own += ["heard", f"heard {role}", f"heard {opening}", f"heard {suffixes}", f"heard {shape} {role}"]
            if offsets[place] == beginning:
                own += ["beginning", f"beginning {role}", f"beginning {role} {suffixes}", f"beginning {opening} {role}"]
            if offsets[place] == end:
                own += [f"end {role}", f"end {opening}", f"end {opening} {suffixes}"]
            features.append(own + [f"{fact} {role}" for fact in facts])
        return features

    def _relatives(self, word: str, offsets: list[int]) -> tuple[int | None, int | None]:
        """Where the longest listed words that begin and end this one have their stress."""
        listed = self._inventory.parses
        cuts = [cut for cut in offsets if 0 < cut < len(word)]
        beginnings = (self._offset(word[:cut]) for cut in reversed(cuts) if word[:cut] in listed)
        ends = (cut + found for cut in cuts if word[cut:] in listed and (found := self._offset(word[cut:])) is not None)
        return next((found for found in beginnings if found is not None), None), next(ends, None)

    def _is_stressed_last(self, tokens: list[str]) -> bool:
        """Compounds that end in a derived adjective, a present participle or a time of day: zorgwekkend."""
        *_, last = _stressed(tokens)
        head, ending = spelling(tokens[last].partition("/")[0].lstrip(STRESSED)), " ".join(tokens[last + 1 :])
        if tokens[0][0] != STRESSED or (_letters(tokens[0]), _skeleton(head)) in self._separable:
            return False
        if head in _TIMES_OF_DAY:
            return "".join(map(_letters, tokens[:last])).endswith("dag")
        return ending in ("ənd", "ənd ə") or (ending in ("", "ə") and _DERIVED_ADJECTIVE.fullmatch(head) is not None)

    def _is_inseparable(self, tokens: list[str]) -> bool:
        """Whether the word starts with a particle and a verb that have no participle with ge between them."""
        particle = _letters(tokens[0])
        rest = tokens[2:] if tokens[1] == "+" else tokens[1:]
        if particle not in _SHIFTING or rest[0][0] != STRESSED:
            return False
        stem = rest[0][1:].partition("/")[0]
        is_verb = any(
            particle + stem + ending in self._words
            for ending in ("t", "de", "te")
            if not stem.endswith("t") or ending == "te"
        )
        return is_verb and (particle, _skeleton(stem)) not in self._separable


def _heard(tokens: list[str], reading: Reading) -> int | None:
    """The token that has the lexicon's primary stress, if it is one that can."""
    start = 0
    for place, token in enumerate(tokens):
        end = start + len(_letters(token))
        if "ˈ" in "".join(reading[start:end]):
            return place if token[0] == STRESSED or "ˈ" in token or token in _STRESSABLE_PREFIXES else None
        start = end
    return None
