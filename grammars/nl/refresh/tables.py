"""Writes the tables of stems, of parses, and of the beginnings of compounds."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping

from ...common.loans import whole_english
from ..letters import DERIVED, LETTERS
from ..lexicon import GUESSED, SECONDARY, UNSURE, affixes, is_stressed_suffix, spelling, unaccented
from ..syllables import SAYABLE_ONSETS
from .accent import Accents, plain_tokens
from .guesser import NUCLEUS
from .inventory import Inventory
from .marking import Marks
from .ranker import stored
from .readings import Reading

# About the 100,000 most frequent words. Looking a parse up is ten times as fast as finding it.
_FREQUENT_ZIPF = 2.0
# A rarer English word yields to a Dutch one that only a lexicon has.
_COMMON_ENGLISH_ZIPF = 3.5
_STRESSED_SUFFIXES = {morph.marked for morph in affixes() if is_stressed_suffix(morph)}
_STRAY = re.compile(f"(?=({'|'.join(SAYABLE_ONSETS.split())}|.|)[aeiouyáéíóúèêäëïöü])[{LETTERS}]{{2,}}")
_ENDING = re.compile("s|n|t|.?en?|[dt]en?|(.?et|[tpk])?jes?|st|ste|ere?")
_BEGINNING_COST = 12.0


def save(inventory: Inventory, readings: Mapping[str, Reading]) -> None:
    rankers = stored()
    accents = Accents(inventory, readings, rankers["accent"])
    marks = Marks(inventory, readings, accents, rankers)
    stems = (_stem_row(inventory, stem, marks) for stem in sorted(inventory.stems))
    DERIVED.write("stems", "A marked stem, then its uses: form,links,source,target,cost.", stems, packed=True)
    parses = _Parses(inventory, readings, accents, marks)
    DERIVED.write("parses", "The morphs of a word, and any doubt about a name.", parses.rows(), packed=True)
    about = "The morphs and the cost of a word with a late stress, as it begins compounds."
    DERIVED.write("beginnings", about, _beginnings(inventory, accents), packed=True)


def _stem_row(inventory: Inventory, stem: str, marks: Marks) -> list[str]:
    uses = (
        f"{'' if piece.form == stem else piece.form},{piece.affixes},{piece.source},{piece.target},{piece.cost:.1f}"
        for piece in inventory.pieces(stem)
    )
    return [marks(stem), *uses]


class _Parses:
    """The frequent words, and those that the grammar would read otherwise than the sources suggest."""

    def __init__(self, inventory: Inventory, readings: Mapping[str, Reading], accents: Accents, marks: Marks) -> None:
        self._inventory, self._readings, self._accents, self._marks = inventory, readings, accents, marks
        self._vocabulary, self._stems = inventory.vocabulary, set(inventory.stems)
        self._english = whole_english()

    def rows(self) -> Iterator[list[str]]:
        for word in sorted({*self._vocabulary.words, *self._strays()}):
            is_whole = word in self._stems or not self._inventory.parse(word, self._readings.get(word))
            if word in self._stems:
                tokens = [f"*{word}"]
            elif is_whole or self._marks.is_dutch_name(word):
                tokens = [self._marks(word)]
            else:
                tokens = self._marks.shifted(self._accents.tokens(word))
            if self._vocabulary.zipf(word) >= _FREQUENT_ZIPF or not self._is_found_anyway(word, tokens):
                yield [" ".join(tokens), *self._doubt(word, is_whole=is_whole)]

    def _strays(self) -> Iterator[str]:
        """Words outside the word list that are frequent or in a lexicon: mostly names, loans and new compounds."""
        vocabulary = self._vocabulary
        mistyped = {spelling(unaccented(word)) for word in vocabulary.words if not word.isascii()}
        common_english = whole_english(least_zipf=_COMMON_ENGLISH_ZIPF)
        heard = (word for word in self._readings if word not in common_english and not self._is_inflected(word))
        for word in {*vocabulary.frequent(_FREQUENT_ZIPF), *heard}.difference(mistyped - vocabulary.english.keys()):
            if _STRAY.fullmatch(word) and NUCLEUS.search(word) and word not in vocabulary.unspelt_english:
                yield word

    def _is_inflected(self, word: str) -> bool:
        bases = (word[:-length] for length in range(1, 6) if _ENDING.fullmatch(word[-length:]))
        return any(base in self._readings or base in self._vocabulary.common for base in bases)

    def _is_found_anyway(self, word: str, tokens: list[str]) -> bool:
        """Only a listed word is found without its accents, beats English, and has a suffix move its stress for sure."""
        is_compound = "+" in "".join(tokens)
        shifts = any(token in _STRESSED_SUFFIXES or (is_compound and "^" in token) for token in tokens)
        if shifts or not word.isascii() or word in self._english:
            return False
        found = self._inventory.parser.parse(word, blind=True)
        return found is not None and plain_tokens(found) == tokens

    def _doubt(self, word: str, *, is_whole: bool) -> list[str]:
        if word in self._vocabulary.common or word in self._vocabulary.own or self._marks.is_attested(word):
            return []
        return [GUESSED if is_whole and self._marks.is_guessed(word) else UNSURE]


def _beginnings(inventory: Inventory, accents: Accents) -> Iterator[tuple[str, str]]:
    """So that a new compound keeps the stress of its first word: liefdadigheids-, openlucht-."""
    counts: Counter[str] = Counter()
    for word in inventory.parses:
        tokens = accents.tokens(word)
        primary = next((at for at, token in enumerate(tokens) if token[0] == "*" or "ˈ" in token), 0)
        seam = next((at for at in range(primary + 1, len(tokens)) if tokens[at].endswith("+")), None)
        is_late = any(token[0] == SECONDARY or "ˌ" in token for token in tokens[:primary])
        if is_late and seam and not re.search("[ˈˌ]", tokens[seam]):
            counts[" ".join(tokens[: seam + 1]).replace("^", "")] += 1
    for tokens_, count in sorted(counts.items()):
        yield tokens_, f"{_BEGINNING_COST - math.log(count):.1f}"
