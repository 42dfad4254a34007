"""Writes the table of stems, and the table of parses."""

import re
from collections.abc import Iterator, Mapping

from ..letters import DERIVED, LETTERS
from ..lexicon import affixes, is_stressed_suffix, spelling, unaccented
from .accent import Accents, plain_tokens
from .guesser import NUCLEUS
from .inventory import Inventory
from .marking import Marks
from .readings import Reading

# About the 100,000 most frequent words. Looking a parse up is ten times as fast as finding it.
_FREQUENT_ZIPF = 2.0
_STRESSED_SUFFIXES = {morph.marked for morph in affixes() if is_stressed_suffix(morph)}
_STRAY = re.compile(f"[{LETTERS}]{{2,}}")


def save(inventory: Inventory, readings: Mapping[str, Reading]) -> None:
    marks = Marks(inventory, readings)
    stems = ([_stem_row(inventory, stem, marks)] for stem in sorted(inventory.stems))
    DERIVED.write("stems", "A marked stem, then its uses: form,links,source,target,cost.", stems, packed=True)
    parses = ([row] for _, row in sorted([*_parses(inventory, readings), *_strays(inventory, readings, marks)]))
    DERIVED.write("parses", "The morphs of a word.", parses, packed=True)


def _stem_row(inventory: Inventory, stem: str, marks: Marks) -> str:
    uses = (
        f"{'' if piece.form == stem else piece.form},{piece.affixes},{piece.source},{piece.target},{piece.cost:.1f}"
        for piece in inventory.pieces(stem)
    )
    return "\t".join([marks(stem), *uses])


def _parses(inventory: Inventory, readings: Mapping[str, Reading]) -> Iterator[tuple[str, str]]:
    """The frequent words, and those that the grammar would parse or stress otherwise than the sources suggest."""
    accents, stems = Accents(inventory, readings), set(inventory.stems)
    for word in inventory.vocabulary.words:
        tokens = [f"*{word}"] if word in stems else accents.tokens(inventory.parses[word])
        if inventory.vocabulary.zipf(word) < _FREQUENT_ZIPF:
            found = inventory.parser.parse(word, blind=True)
            if found and plain_tokens(found) == tokens and not _needs_listing(word, tokens):
                continue
        yield word, " ".join(tokens)


def _needs_listing(word: str, tokens: list[str]) -> bool:
    """Only a listed word is found without its accents, or is sure to have a suffix move its stress."""
    is_compound = "+" in "".join(tokens)
    has_stressed_suffix = any(token in _STRESSED_SUFFIXES for token in tokens)
    return not word.isascii() or has_stressed_suffix or (is_compound and any("^" in token for token in tokens))


def _strays(inventory: Inventory, readings: Mapping[str, Reading], marks: Marks) -> Iterator[tuple[str, str]]:
    """Frequent words outside the word list: mostly names, foreign words and new compounds."""
    vocabulary = inventory.vocabulary
    mistyped = {spelling(unaccented(word)) for word in vocabulary.words if not word.isascii()}
    for word in set(vocabulary.frequent(_FREQUENT_ZIPF)).difference(
        vocabulary.words, mistyped - vocabulary.english.keys()
    ):
        if _STRAY.fullmatch(word) and NUCLEUS.search(word):
            parse = inventory.parser.parse(word, readings.get(word))
            is_parsed = parse and inventory.is_convincing(word, parse)
            yield word, " ".join(plain_tokens(parse)) if parse and is_parsed else marks(word)
