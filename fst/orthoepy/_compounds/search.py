"""A dictionary with its options: finds the splits of a compound."""

import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from orthoepy import _limits
from orthoepy._compounds.compound import Compound, Part
from orthoepy._compounds.dictionary import Dictionary
from orthoepy._compounds.hyphens import CompoundTokeniser
from orthoepy._compounds.lattice import HYPHEN, UNSPLIT_COST, Edge, Lattice, Path, Rules, may_end, with_hyphenated
from orthoepy._errors import ArchiveError
from orthoepy._input.alphabet import Alphabet

REMEMBERED_WORDS = 2**16
# Stands for the rest of a word, after a part that is looked up alone.
_REST = "\n"


class CompoundSearch:
    """`added` holds a user's words beside the `dictionary`, and `interfixes` replace those of the dictionary."""

    def __init__(
        self,
        dictionary: Dictionary,
        added: Dictionary | None,
        interfixes: frozenset[str] | None,
        shortest_part: int | None,
        unknown_parts: bool,
    ) -> None:
        settings = dictionary.manifest["compounds"]
        stored = frozenset(settings.get("interfixes", ()))
        # A user's list was stored as it was given; a grammar's links may all stand before a hyphen.
        own = stored if "shortest_part" in settings else with_hyphenated(stored)
        compiled = Rules(own, own, settings.get("shortest_part", 1))
        self.dictionary, self.added = dictionary, added
        self.alphabet = Alphabet(dictionary.manifest)
        self.tokeniser = CompoundTokeniser(self.alphabet, ArchiveError, lambda _: False)
        self._rules = Rules(own if interfixes is None else interfixes, own, shortest_part or compiled.shortest_part)
        self._unknown_parts = unknown_parts
        self._is_compiled = self._rules == compiled
        # Whether the dictionary's `best` transducer answers for every word without a hyphen.
        self.needs_no_lattice = self._is_compiled and not (unknown_parts or added)
        self._first_reading = lru_cache(REMEMBERED_WORDS)(self._read_first)

    def lattice(self, compound: Compound) -> Lattice:
        key = compound.key
        added = self.added.parts.matches(key, len(key)) if self.added else ()
        return Lattice(key, self.dictionary.parts.matches(key, len(key)), added, self._rules, compound.offsets)

    def paths(self, compound: Compound) -> Iterator[Path]:
        """The splits in order of cost."""
        if best := self._compiled_best(compound):
            yield best
        yield from (path for path in self.lattice(compound).paths(self._unknown_parts) if path != best)

    def best(self, compound: Compound) -> Path:
        best = self._compiled_best(compound) or next(self.lattice(compound).paths(self._unknown_parts), ())
        return best or (self.lattice(compound).edge_over(0, len(compound.key)),)

    def parts(self, text: str) -> list[Part]:
        """The best split of the one word in `text`. Most are plain letters that stay whole, which is quickly told."""
        if not self._is_plain(text):
            compound = self.only_word(text)
            return compound.parts(self.best(compound))
        key = self.alphabet.fold(text)
        if (marked := self._marked(key)) == key:
            known = self._last_cost(key, True) < UNSPLIT_COST
            if known or not self._unknown_parts:
                return [Part(text, text, "", 0, len(text), known)]
        compound = Compound(text, 0, len(text), self.alphabet)
        return compound.parts(self._path(compound, marked) or self.best(compound))

    def only_word(self, text: str) -> Compound:
        start, end = (0, len(text)) if self._is_plain(text) else self.tokeniser.only_word(text)[:2]
        return Compound(text, start, end, self.alphabet)

    def _is_plain(self, text: str) -> bool:
        is_letters = 0 < len(text) <= _limits.WORD_LENGTH and not self.alphabet.kinds(text).strip("lU")
        return is_letters and unicodedata.is_normalized("NFC", text)

    def _compiled_best(self, compound: Compound) -> Path:
        """The transducer settles ties, so that every command and stock pynini agree."""
        return self._path(compound, self._marked(compound.key))

    def _marked(self, key: str) -> str | None:
        if not self._is_compiled or HYPHEN in key or (self.added and self.added.parts.matches(key, len(key))):
            return None
        return self.dictionary.best.output(key)

    def _path(self, compound: Compound, marked: str | None) -> Path:
        if not marked or len(marked.replace(HYPHEN, "")) != len(compound.key):
            return ()
        *firsts, last = marked.split(HYPHEN)
        path, start = [], 0
        for part in firsts:
            path.append(Edge(start, start := start + len(part), *self._first_reading(part)))
            if start not in compound.offsets:
                return ()
        cost = self._last_cost(last, not firsts)
        if self._unknown_parts and cost == UNSPLIT_COST:
            return ()
        return (*path, Edge(start, len(compound.key), cost, known=cost < UNSPLIT_COST))

    def _read_first(self, part: str) -> tuple[float, str, int, str, bool]:
        """The cheapest reading of a part that another follows."""
        lattice = Lattice(part + _REST, self.dictionary.parts.matches(part, 0), (), self._rules, (0, len(part)))
        return lattice.edge_over(0, len(part))[2:]

    def _last_cost(self, part: str, is_alone: bool) -> float:
        least: float = UNSPLIT_COST
        for _, end, output, cost in self.dictionary.parts.matches(part, 0):
            if end == len(part) and 0 < cost < least and may_end(output[end:], is_alone):
                least = cost
        return least
