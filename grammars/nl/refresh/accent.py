"""Finds the words whose primary stress is not on the first stressed part, where the stress rules would put it."""

import re
from collections import Counter
from collections.abc import Mapping

from ..lexicon import SECONDARY, STRESSED, spelling
from .inventory import Inventory
from .parser import Parse
from .readings import Reading

# Particles that some verbs keep attached and unstressed: ˈover+lopen, overgelopen, but over+ˈleven, overleefd.
_SHIFTING = {"over", "onder", "door", "om", "voor", "achter", "aan", "mis", "vol", "weer"}
_GREEK_STEM = re.compile(
    "(graaf|grafiek|loog|foon|foob|scoop|theek|chroom|isch|(graf|log|fob|scop|metr|nom|man|path)ie)$"
)
_DERIVED_ADJECTIVE = re.compile("(?!vormig|achtig|gelijk).{2,}([^aeiou]ig|lijk|isch)")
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
    def __init__(self, inventory: Inventory, readings: Mapping[str, Reading]) -> None:
        self._words = inventory.vocabulary.common
        self._separable: set[tuple[str, str]] = set()
        for word, parse in inventory.parses.items():
            first, *_ = plain_tokens(parse)
            if re.match("ge.*(d|t|en|aan)$", word[len(_letters(first)) :]):
                last = [piece.stem for piece in parse.pieces if piece.stem][-1]
                self._separable.add((_letters(first), _skeleton(last.removeprefix("ge"))))
        votes: dict[tuple[str, ...], Counter[int]] = {}
        for word, reading in readings.items():
            tokens = plain_tokens(inventory.parses[word]) if word in inventory.parses else []
            if (place := _heard(tokens, reading)) is not None and not (place and self._keeps_stress(tokens)):
                votes.setdefault(_family(tokens), Counter())[place] += 1
        self._heard = {family: counts.most_common(1)[0][0] for family, counts in votes.items()}

    def _keeps_stress(self, tokens: list[str]) -> bool:
        """The particle of a separable verb is stressed, whatever the lexicon says, except in an adjective."""
        particle, verb = _letters(tokens[0]), tokens[_stressed(tokens)[-1]].partition("/")[0][1:]
        is_adjective = any("^" in token or token == "ənd" for token in tokens)
        return particle not in _SHIFTING and (particle, _skeleton(verb)) in self._separable and not is_adjective

    def tokens(self, parse: Parse) -> list[str]:
        tokens = plain_tokens(parse)
        stressed = _stressed(tokens)
        # A compound is stressed like its longest beginning that the lexicon has.
        beginnings = (tokens[: end + 1] for end in reversed(range(stressed[0] + 1, len(tokens))) if "+" in tokens[end])
        place = next((self._heard[key] for key in map(_family, [tokens, *beginnings]) if key in self._heard), None)
        if place is None and len(stressed) > 1 and (self._is_inseparable(tokens) or _is_classical(tokens)):
            place = stressed[1]
        if place is None and len(stressed) > 1 and self._is_stressed_last(tokens):
            place = stressed[-1]
        if place is None:
            return tokens
        if place not in stressed:
            tokens[place] = re.sub("(?=[aeiou])", "ˈ", tokens[place].replace("=", "+"), count=1)
        before = (re.sub(f"^\\{STRESSED}", SECONDARY, token).replace("ˈ", "ˌ") for token in tokens[:place])
        return [*before, *(token.replace("^", "") if len(stressed) > 1 else token for token in tokens[place:])]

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
            return place if token[0] == STRESSED or "ˈ" in token or token == "on=" else None
        start = end
    return None
