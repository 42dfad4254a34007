"""A dictionary with its options: finds the splits of a compound."""

from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate, pairwise, starmap

from orthoepy._compounds.compound import Compound
from orthoepy._compounds.dictionary import Dictionary
from orthoepy._compounds.hyphens import CompoundTokeniser
from orthoepy._compounds.lattice import HYPHEN, Lattice, Path, Rules, with_hyphenated
from orthoepy._errors import ArchiveError
from orthoepy._input.alphabet import Alphabet


class CompoundSearch:
    def __init__(
        self, dictionary: Dictionary, interfixes: frozenset[str] | None, shortest_part: int | None, unknown_parts: bool
    ) -> None:
        settings = dictionary.manifest["compounds"]
        stored = frozenset(settings.get("interfixes", ()))
        # A user's list was stored as it was given; a grammar's links may all stand before a hyphen.
        own = stored if "shortest_part" in settings else with_hyphenated(stored)
        compiled = Rules(own, own, settings.get("shortest_part", 1))
        self.dictionary = dictionary
        self.tokeniser = CompoundTokeniser(Alphabet(dictionary.manifest), ArchiveError, lambda _: False)
        self.rules = Rules(own if interfixes is None else interfixes, own, shortest_part or compiled.shortest_part)
        self.unknown_parts = unknown_parts
        # Whether the dictionary's `best` transducer answers for words without a hyphen.
        self.is_compiled = self.rules == compiled and not unknown_parts

    def splits(self, text: str, start: int, end: int) -> "Splits":
        return Splits(self, Compound(text, start, end, self.tokeniser.alphabet))


class Splits:
    """The splits of one word."""

    def __init__(self, search: CompoundSearch, compound: Compound) -> None:
        self._search = search
        self.compound = compound

    @cached_property
    def lattice(self) -> Lattice:
        return self._lattice(None)

    def __iter__(self) -> Iterator[Path]:
        if best := self._compiled_best():
            yield best
        yield from (path for path in self.lattice.paths(self._search.unknown_parts) if path != best)

    def best(self) -> Path:
        return self._compiled_best() or next(iter(self), ()) or (self.lattice.edge_over(0, len(self.compound.key)),)

    def _compiled_best(self) -> Path:
        """The transducer settles ties, so that every command and stock pynini agree."""
        key = self.compound.key
        if self._search.is_compiled and HYPHEN not in key and (marked := self._search.dictionary.best.output(key)):
            stretches = dict(pairwise(accumulate(map(len, marked.split(HYPHEN)), initial=0)))
            if stretches[max(stretches)] == len(key) and stretches.keys() <= self.compound.offsets.keys():
                return tuple(starmap(self._lattice(stretches).edge_over, stretches.items()))
        return ()

    def _lattice(self, stretches: dict[int, int] | None) -> Lattice:
        search = self._search
        return Lattice(self.compound.key, search.dictionary.parts, search.rules, self.compound.offsets, stretches)
