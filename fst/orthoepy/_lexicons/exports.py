"""A vocabulary as a table, an MFA dictionary, a W3C pronunciation lexicon or a sherpa-onnx lexicon."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

from orthoepy._lexicons.symbols import Symbols

_PLS_ALPHABETS = {"ipa": "ipa", "xsampa": "x-sampa"}


class Variant(NamedTuple):
    """`spoken` is the pronunciation of each word that a headword is said as; the best variant has probability 1."""

    spoken: tuple[str, ...]
    probability: float


@dataclass(frozen=True)
class Export:
    """The entries, and how to write their pronunciations."""

    entries: list[tuple[str, list[Variant]]]
    symbols: Symbols
    notation: str
    stress: bool
    language_tag: str

    def phone_entries(self) -> Iterator[tuple[str, float, tuple[str, ...]]]:
        """Each word, probability and phones, without variants that differ only in what is not written."""
        mark = self.symbols.syllable_mark

        # Far fewer syllables differ than words.
        @cache
        def in_syllable(syllable: str) -> tuple[str, ...]:
            return tuple(self.symbols.syllables(syllable, self.stress)[0])

        def phones_of(said: str) -> tuple[str, ...]:
            return sum(map(in_syllable, said.split(mark)), ()) if mark else in_syllable(said)

        for word, variants in self.entries:
            distinct: dict[tuple[str, ...], float] = {}
            for spoken, probability in variants:
                distinct.setdefault(sum(map(phones_of, spoken), ()), probability)
            for phones, probability in distinct.items():
                yield word, probability, phones

    def written(self, variant: Variant) -> str:
        return " ".join(self.symbols.write(each, None, None, self.stress) for each in variant.spoken)


def tsv(export: Export) -> Iterator[str]:
    """Each variant as `phonemize` writes it, with its syllables."""
    for word, variants in export.entries:
        yield from (f"{word}\t{written}" for written in dict.fromkeys(map(export.written, variants)))


def mfa(export: Export) -> Iterator[str]:
    return (f"{word}\t{probability:.2f}\t{' '.join(phones)}" for word, probability, phones in export.phone_entries())


def sherpa(export: Export) -> Iterator[str]:
    """sherpa-onnx keeps one pronunciation a word. Piper's tokens are single code points, in NFD."""
    best: dict[str, tuple[str, ...]] = {}
    for word, _, phones in export.phone_entries():
        best.setdefault(word, phones)
    for word, phones in best.items():
        tokens = phones if export.symbols.between_phones else unicodedata.normalize("NFD", "".join(phones))
        # It does not take one apostrophe for the other.
        yield from (f"{key} || {' '.join(tokens)}" for key in dict.fromkeys((word, word.replace("'", "’"))))


def parted_for_sherpa(text: str) -> str:
    """It parts a text at these marks before any look-up, so that `3.5` or `u.s` would never match."""
    return re.sub("[.,:;?!]", " ", text)


def parted_for_mfa(text: str) -> str:
    """It looks up `dr`, `9` and `30` for Dr. and 9:30. A word's last stop stays, to show an abbreviation."""
    return re.sub(r"""[,:;!?"@&%#*~$+=|\\–—…“”„«»<>{}()]|(?<![^\W\d_]{2})\.|\.(?=\S)""", " ", text)


def pls(export: Export) -> Iterator[str]:
    alphabet = _PLS_ALPHABETS.get(export.notation, f"x-orthoepy-{export.notation}")
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield (
        '<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" '
        f"alphabet={quoteattr(alphabet)} xml:lang={quoteattr(export.language_tag)}>"
    )
    for word, variants in export.entries:
        best, *others = map(escape, dict.fromkeys(map(export.written, variants)))
        first = f'<phoneme prefer="true">{best}</phoneme>' if others else f"<phoneme>{best}</phoneme>"
        later = "".join(f"<phoneme>{other}</phoneme>" for other in others)
        yield f"  <lexeme><grapheme>{escape(word)}</grapheme>{first}{later}</lexeme>"
    yield "</lexicon>"
