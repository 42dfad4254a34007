"""Finds the words whose primary stress is not on the first stressed part, where the stress rules would put it."""

import re
from collections import Counter
from collections.abc import Mapping

from ..morphs import SECONDARY, STRESSED, spelling
from .inventory import Inventory
from .parser import Parse
from .readings import Reading

# Particles that some verbs keep attached and unstressed: ˈover+lopen, overgelopen, but over+ˈleven, overleefd.
_SHIFTING = {"over", "onder", "door", "om", "voor", "achter", "aan", "mis", "vol", "weer"}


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


class Accents:
    def __init__(self, inventory: Inventory, readings: Mapping[str, Reading]) -> None:
        self._words = inventory.vocabulary.common
        votes: dict[tuple[str, ...], Counter[int]] = {}
        self._separable: set[tuple[str, str]] = set()
        for word, parse in inventory.parses.items():
            tokens = plain_tokens(parse)
            if word in readings and (place := _heard(tokens, readings[word])) is not None:
                votes.setdefault(_family(tokens), Counter())[place] += 1
            stems = [piece.stem for piece in parse.pieces if piece.stem]
            if "gə=" in tokens[1:3] or stems[-1].startswith("ge"):
                self._separable.add((_letters(tokens[0]), _skeleton(stems[-1].removeprefix("ge"))))
        self._heard = {family: counts.most_common(1)[0][0] for family, counts in votes.items()}

    def tokens(self, parse: Parse) -> list[str]:
        tokens = plain_tokens(parse)
        stressed = _stressed(tokens)
        place = self._heard.get(_family(tokens))
        if place is None and len(stressed) > 1 and self._is_inseparable(tokens):
            place = stressed[1]
        if place is None:
            return tokens
        if place not in stressed:
            tokens[place] = re.sub("(?=[aeiou])", "ˈ", tokens[place].replace("=", "+"), count=1)
        elif place == stressed[-1] and any("^" in token for token in tokens):
            return tokens
        before = (re.sub(f"^\\{STRESSED}", SECONDARY, token).replace("ˈ", "ˌ") for token in tokens[:place])
        return [*before, *(token.replace("^", "") if len(stressed) > 1 else token for token in tokens[place:])]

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
