"""A dictionary with its options: finds the compounds of a text, and their splits."""

from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate

from orthoepy import _limits
from orthoepy._compounds.compound import Compound
from orthoepy._compounds.dictionary import Dictionary
from orthoepy._compounds.lattice import HYPHEN, Lattice, Path, Rules, with_hyphenated
from orthoepy._runtime.alphabet import Alphabet
from orthoepy._text.tokens import Token, Tokeniser


class Search:
    def __init__(
        self, dictionary: Dictionary, interfixes: frozenset[str] | None, shortest_part: int | None, unknown_parts: bool
    ) -> None:
        settings = dictionary.manifest["compounds"]
        stored = frozenset(settings.get("interfixes", ()))
        # A user's list was stored as it was given; a grammar's links may all stand before a hyphen.
        own = stored if "shortest_part" in settings else with_hyphenated(stored)
        compiled = Rules(own, own, settings.get("shortest_part", 1))
        self.dictionary = dictionary
        self.tokeniser = Tokeniser(Alphabet(dictionary.manifest), lambda _: False)
        self.rules = Rules(own if interfixes is None else interfixes, own, shortest_part or compiled.shortest_part)
        self.unknown_parts = unknown_parts
        # Whether the dictionary's `best` transducer answers for words without a hyphen.
        self.is_compiled = self.rules == compiled and not unknown_parts

    def words(self, text: str) -> list[Token]:
        """The words of a text. One takes in the hyphen after it, and the next word if that follows at once."""
        words: list[Token] = []
        for token in self.tokeniser.words(text):
            if not token.fault and text.startswith(HYPHEN, token.end) and not text.startswith("--", token.end):
                token = Token(token.start, token.end + 1, token.spelling + HYPHEN, token.key + HYPHEN)
            last = words[-1] if words else None
            is_attached = last and last.end == token.start and last.key.endswith(HYPHEN) and not token.fault
            if last and is_attached and len(last.key + token.key) <= _limits.WORD_LENGTH:
                words[-1] = Token(last.start, token.end, last.spelling + token.spelling, last.key + token.key)
            else:
                words.append(token)
        return words

    def splits(self, text: str, word: Token) -> "Splits":
        return Splits(self, Compound(text, word.start, word.end, self.tokeniser.alphabet))


class Splits:
    """The splits of one word."""

    def __init__(self, search: Search, compound: Compound) -> None:
        self._search = search
        self.compound = compound

    @cached_property
    def lattice(self) -> Lattice:
        search = self._search
        return Lattice(self.compound.key, search.dictionary.parts, search.rules, self.compound.offsets)

    def __iter__(self) -> Iterator[Path]:
        key = self.compound.key
        best = None
        if self._search.is_compiled and HYPHEN not in key and (marked := self._search.dictionary.best.output(key)):
            # The transducer settles ties, so that every command and stock pynini agree.
            seams = list(accumulate(map(len, marked.split(HYPHEN))))
            if seams.pop() == len(key) and all(seam in self.compound.offsets for seam in seams):
                yield (best := self.lattice.path_with(seams))
        others = self.lattice.paths(self._search.unknown_parts)
        yield from (path for path in others if path != best)

    def best(self) -> Path:
        return next(iter(self), None) or self.lattice.path_with([])
