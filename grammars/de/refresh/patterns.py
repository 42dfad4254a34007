"""Where TeX's patterns part a word."""

import re
from collections import defaultdict
from functools import cache

from ...common.packages import debian
from ..breaks import aligned
from ..marks import Letter


@cache
def _patterns() -> dict[str, list[tuple[int, int]]]:
    """Each pattern's digits with their places. The beginnings of patterns are there too, so that a search can stop."""
    root = debian("texlive-lang-german", "2022.20230122-1")
    path = root / "usr/share/texlive/texmf-dist/tex/generic/hyph-utf8/patterns/txt/hyph-de-1996.pat.txt"
    patterns: dict[str, list[tuple[int, int]]] = defaultdict(list)
    for pattern in path.read_text("utf-8").split():
        letters = re.sub(r"\d", "", pattern)
        for end in range(1, len(letters)):
            patterns.setdefault(letters[:end], [])
        for count, digit in enumerate(re.finditer(r"\d", pattern)):
            patterns[letters].append((digit.start() - count, int(digit[0])))
    return dict(patterns)


def printers_breaks(word: str) -> set[int]:
    """The letters before which Liang's algorithm allows a break."""
    patterns, padded = _patterns(), f".{word}."
    levels = [0] * (len(padded) + 1)
    for start in range(len(padded)):
        for end in range(start + 1, len(padded) + 1):
            if (digits := patterns.get(padded[start:end])) is None:
                break
            for place, level in digits:
                levels[start + place] = max(levels[start + place], level)
    return {place for place in range(2, len(word) - 1) if levels[place + 1] % 2}


def as_printed(word: str, ipa: str) -> list[Letter] | None:
    """The word aligned with sounds that show no syllables."""
    return aligned(word, ipa, printers_breaks(word))
