"""Small FSTs from strings, with pynini's brackets and backslashes taken literally."""

from collections.abc import Iterable, Mapping

import pynini
from pynini.lib import pynutil

BOS = pynini.accep("[BOS]")
EOS = pynini.accep("[EOS]")


def one_of(strings: Iterable[str]) -> pynini.Fst:
    """Accepts any of the strings; a plain string stands for its characters."""
    return pynini.string_map(sorted({pynini.escape(string) for string in strings})).optimize()


def mapping(pairs: Mapping[str, str] | Iterable[tuple[str, str]]) -> pynini.Fst:
    """Rewrites each key as its value."""
    items = pairs.items() if isinstance(pairs, Mapping) else pairs
    return pynini.string_map([(pynini.escape(old), pynini.escape(new)) for old, new in items]).optimize()


def insert(written: "str | pynini.Fst", weight: float = 0) -> pynini.Fst:
    """Writes without reading."""
    return pynutil.insert(_literal(written), weight=weight or None)


def delete(read: "str | pynini.Fst", weight: float = 0) -> pynini.Fst:
    """Reads without writing."""
    return pynutil.delete(_literal(read), weight=weight or None)


def _literal(value: "str | pynini.Fst") -> pynini.Fst:
    return pynini.accep(pynini.escape(value)) if isinstance(value, str) else value
