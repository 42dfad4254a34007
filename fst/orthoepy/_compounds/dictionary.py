"""A compound dictionary's two transducers, from an archive or compiled from a user's words."""

import math
import string
import unicodedata
from collections.abc import Callable, Mapping
from functools import cache, cached_property
from typing import Any

from orthoepy._compounds.lattice import ANY_LINK, INTERFIX_COST
from orthoepy._compounds.word_list import NO_INTERFIX, Usage
from orthoepy._decoder.archive import Archive
from orthoepy._decoder.task import Task
from orthoepy._errors import UnavailableError
from orthoepy._files import StrPath
from orthoepy._store.builder import EPSILON, TRIE, Builder
from orthoepy._store.far import notes_fst, write_far
from orthoepy._store.fsts import pack

# A part costs 1 and a little for its rarity, in steps small enough to be summed exactly.
_RARITY_STEP, _RARITY_STEPS = 2**-21, 1024
# Without frequencies, a shorter word counts as rarer: it turns up inside others by chance.
_LONG_WORD = 8
_UNSPLIT_COST = 1000
_BRANCHES = [{"source": "listed", "beam": None}, {"source": "predicted", "beam": None}]


class Stored:
    def __init__(self, archive: Archive) -> None:
        self.manifest = archive.manifest
        self.best = archive.task("decompound")
        self.archive = archive

    @cached_property
    def parts(self) -> Task:
        if "parts" not in self.archive.task_keys:
            raise UnavailableError(f"{self.archive.name} has no task 'parts', so it gives only the plain best split")
        return self.archive.task("parts")


class Listed:
    archive = None

    def __init__(
        self, words: Mapping[str, Usage], interfixes: frozenset[str], shortest_part: int, code_page: str
    ) -> None:
        self._words = words
        self._interfixes = interfixes
        self._shortest_part = shortest_part
        self.manifest: dict[str, Any] = {
            "kind": "language",
            "code": "und",
            "tag": "und",
            "name": "The compound dictionary",
            "letters": _letters(set("".join([*words, *interfixes]))),
            "joiners": "'",
            "encoding": code_page,
            **{field: [] for field in ("elisions", "dialects")},
            **{field: {} for field in ("folds", "aliases", "notations")},
            "compounds": {"interfixes": sorted(interfixes), "shortest_part": shortest_part},
            "tasks": {"decompound": ["decompound"], "parts": ["parts"]},
            "branches": {"decompound": _BRANCHES, "parts": _BRANCHES[:1]},
        }

    @cached_property
    def best(self) -> Task:
        return Task([pack(self._closed_trie())], [_BRANCHES])

    @cached_property
    def parts(self) -> Task:
        return Task([pack(self._noted_trie())], [_BRANCHES[:1]])

    def save(self, path: StrPath) -> None:
        steps = [[["a compound has the fewest parts", None]], [["a word with no split stays whole", None]]]
        notes = {"notes.steps": notes_fst({"decompound": steps}), "notes.examples": notes_fst([])}
        write_far(path, {"decompound": self._closed_trie(), "parts": self._noted_trie(), **notes}, self.manifest)

    def _closed_trie(self) -> bytes:
        fst = Builder()
        unsplit = fst.state(final=0)
        fst.arc(0, EPSILON, EPSILON, 0, TRIE)
        fst.arc(0, EPSILON, EPSILON, _UNSPLIT_COST, unsplit)
        for byte in range(1, 256):
            fst.arc(unsplit, byte, byte, 0, unsplit)

        def links(own: frozenset[str] | None) -> int:
            after_word = fst.state(final=0)
            for interfix in sorted({"", *(self._interfixes if own is None else own)}):
                if "-" not in interfix:
                    copied = [(byte, byte) for byte in interfix.encode()]
                    fst.path(after_word, [*copied, (EPSILON, ord("-"))], INTERFIX_COST * bool(interfix), TRIE)
            return after_word

        return fst.serialised(self._entries(links, self._shortest_part))

    def _noted_trie(self) -> bytes:
        fst = Builder()
        end = fst.state(final=0)
        fst.arc(0, EPSILON, EPSILON, 0, TRIE)

        def note(own: frozenset[str] | None) -> int:
            after_word = fst.state()
            text = ANY_LINK + ("" if own is None else ",".join(sorted(own)) or NO_INTERFIX)
            fst.path(after_word, [(EPSILON, byte) for byte in text.encode()], 0, end)
            return after_word

        return fst.serialised(self._entries(note, 1))

    def _entries(self, tail: Callable[[frozenset[str] | None], int], shortest: int) -> list[tuple[str, float, int]]:
        tail = cache(tail)
        rarity = self._rarity()
        return [
            (word, 1 + rarity(word, frequency) * _RARITY_STEP, tail(own))
            for word, (frequency, own) in self._words.items()
            if len(word) >= shortest
        ]

    def _rarity(self) -> Callable[[str, float], int]:
        stated = {usage.frequency for usage in self._words.values()} - {0}
        if not stated:
            return lambda word, _: 0 if len(word) >= _LONG_WORD else (_LONG_WORD - len(word)) ** 2
        most, least = math.log(max(stated)), math.log(min(stated)) - 1
        scale = _RARITY_STEPS / (most - least)
        return lambda _, frequency: round((most - math.log(frequency)) * scale) if frequency else _RARITY_STEPS


# `best` writes the best split under the `interfixes` and `shortest_part` of the manifest's `compounds`.
Dictionary = Stored | Listed


def _letters(used: set[str]) -> str:
    """The lower-case letters and marks in each Unicode block of 128 that is used: a small list lacks some by chance."""
    blocks = {ord(character) // 128 for character in (*used, *string.ascii_lowercase)}
    near = (chr(code) for block in sorted(blocks) for code in range(block * 128, block * 128 + 128))
    kinds = ("Ll", "Lo", "Mn", "Mc")
    return "".join(each for each in near if unicodedata.category(each) in kinds and (each in used or each not in "ªº"))
