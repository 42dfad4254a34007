"""HTML, by the standard library's parser."""

import html
import re
from collections.abc import Iterator
from html.entities import html5
from html.parser import HTMLParser

from orthoepy._input.markup.runs import Gap, Parser, Run, Use

_BLOCKS = """address article aside blockquote body br caption dd details dialog div dl dt fieldset figcaption figure
footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol option p pre section summary table
textarea title tr ul"""
_GAPS = {
    **dict.fromkeys(_BLOCKS.split(), Gap.BLOCK),
    **dict.fromkeys(("td", "th"), Gap.CELL),
    **dict.fromkeys(("audio", "button", "iframe", "img", "input", "select", "sup", "svg", "video"), Gap.SPACE),
}
_UNREAD = frozenset(("script", "style", "template"))
_CODE = frozenset(("code", "kbd", "pre", "samp", "textarea"))
_ENTITY = re.compile(r"(&#[0-9]{1,10};?|&#[xX][0-9a-fA-F]{1,8};?|&[A-Za-z][A-Za-z0-9]{0,31};?)")
# An entity or a `<![` that the next piece may finish.
_UNFINISHED = re.compile(r"(?:&#?[A-Za-z0-9]{0,32}|<!?)\Z")
# Entities are left to `text_runs`, and without line feeds the parser's column is an offset.
_MASK = str.maketrans("&\n", "? ")


def text_runs(text: str) -> Iterator[Run]:
    """Text, and its entities."""
    for place, part in enumerate(_ENTITY.split(text)):
        if place % 2 and (part[1] == "#" or part[1:] in html5):
            yield Run(part, html.unescape(part))
        elif place % 2 and part.endswith(";") and not part.isupper():
            # An unknown entity, unlike the end of `R&D;`.
            yield Run(part, "", Gap.SPACE)
        elif part:
            yield Run(part)


class Html(Parser):
    def __init__(self, use: Use, name: str, line: int) -> None:
        super().__init__(use, name, line)
        self._events = _Events()
        self._unfinished = ""
        # What the parser has been given and no run holds yet, and where that starts.
        self._source, self._start = "", 0
        self._open = dict.fromkeys(_UNREAD | _CODE, 0)

    def feed(self, piece: str, is_last: bool) -> list[Run]:
        piece = self._unfinished + piece
        held = None if is_last else _UNFINISHED.search(piece, max(0, len(piece) - 40))
        piece, self._unfinished = (piece[: held.start()], held[0]) if held else (piece, "")
        self._source += piece
        # Browsers take `<![` for a comment; some releases of Python fail on it.
        self._events.feed(piece.translate(_MASK).replace("<![", "<!_"))
        runs: list[Run] = []
        done = 0
        for offset, length, tag, depth in self._events.taken():
            start = offset - self._start
            runs.append(Run(self._source[done:start], ""))
            done = start + length
            runs += self._tag(tag, depth) if tag else self._text(self._source[start:done])
        end = self._events.getpos()[1] - self._start
        runs.append(Run(self._source[done:end], ""))
        self._source, self._start = self._source[end:], self._start + end
        if is_last:
            # A tag that never ends was text after all.
            runs += [Run(self._source, "")] if self._source.startswith("<!--") else self._text(self._source)
        return runs

    def _tag(self, tag: str, depth: int) -> list[Run]:
        if tag in self._open:
            self._open[tag] = max(0, self._open[tag] + depth)
        return [Run("", "", _GAPS[tag])] if tag in _GAPS else []

    def _text(self, text: str) -> list[Run]:
        inside = {tag for tag, count in self._open.items() if count}
        if inside & _UNREAD:
            return [Run(text, "")]
        return [self.code(text)] if inside and self.use is Use.WRITTEN else list(text_runs(text))


class _Events(HTMLParser):
    """Notes the offset and length of each text, and the offset of each tag with how it changes the depth."""

    def __init__(self) -> None:
        super().__init__(convert_charrefs=False)
        self._found: list[tuple[int, int, str, int]] = []

    def feed(self, data: str) -> None:
        if ">" in data:
            # Newer releases of Python would hold the end of a tag back until as much again had come.
            self._parse_threshold = 0
        super().feed(data)

    def taken(self) -> list[tuple[int, int, str, int]]:
        found, self._found = self._found, []
        return found

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self._found.append((self.getpos()[1], 0, tag, 1))

    def handle_endtag(self, tag: str) -> None:
        self._found.append((self.getpos()[1], 0, tag, -1))

    def handle_data(self, data: str) -> None:
        self._found.append((self.getpos()[1], len(data), "", 0))
