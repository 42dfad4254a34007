"""Reads a Hunspell dictionary as a list of words."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from orthoepy._input.encodings import read_lines
from orthoepy._lexicons.rows import Form, Row

# A stem, its flags, and perhaps fields such as po:noun. An indented line is a comment.
_ENTRY = re.compile(r"(\S[^/\t]*?)(?:/(\S*)|(?=\t| +\w\w:| *$))")
_FLAGS = {"long": "..", "num": r"\d+"}
# It lists letters, symbols and abbreviations too, which would turn up in every word.
_SHORTEST_WORD = 3


def hunspell_rows(lines: Iterable[tuple[int, str]], path: str) -> Iterator[Row]:
    """Each stem, and its forms with the suffixes of the .aff file, if that lies beside `path`."""
    affixes = os.path.splitext(path)[0] + ".aff"
    rules = [line.split() for line in read_lines(affixes, None, "cp1252")] if os.path.isfile(affixes) else []
    flag = next((_FLAGS.get(rule[-1], ".") for rule in rules if rule[:1] == ["FLAG"]), ".")
    suffixes = defaultdict(list)
    for _, name, dropped, added, ending in (rule[:5] for rule in rules if rule[:1] == ["SFX"] and len(rule) > 4):
        if (added := added.partition("/")[0]).isalpha():
            suffixes[name].append((dropped.strip("0"), added, _condition(ending)))
    for number, line in lines:
        if entry := _ENTRY.match(line):
            stem, names = entry[1], re.findall(flag, entry[2] or "")
            own = (suffix for name in names for suffix in suffixes[name])
            forms = [stem.removesuffix(dropped) + added for dropped, added, ending in own if ending.fullmatch(stem)]
            yield from (Row(number, word, [], Form.TOKENS) for word in (stem, *forms) if len(word) >= _SHORTEST_WORD)


def _condition(ending: str) -> re.Pattern[str]:
    """Hunspell's patterns know only the dot and sets of letters."""
    return re.compile(".*" + re.sub(r"[^\w.\[\]^]", lambda sign: re.escape(sign[0]), ending))
