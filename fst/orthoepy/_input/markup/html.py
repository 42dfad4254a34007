"""HTML, by the standard library's parser."""

import html
import re
from collections.abc import Iterator
from html.entities import html5
from html.parser import HTMLParser

from orthoepy._input.markup.elements import Elements, Role, shifted
from orthoepy._input.markup.runs import Gap, Parser, Run, Use

_BLOCKS = """address article aside blockquote body br caption center dd details dialog div dl dt fieldset figcaption
figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol option p pre section summary
table textarea title tr ul"""
_GAPS = {
    **dict.fromkeys(_BLOCKS.split(), Gap.BLOCK),
    **dict.fromkeys(("td", "th"), Gap.CELL),
    **dict.fromkeys(("audio", "button", "iframe", "img", "input", "select", "svg", "video"), Gap.SPACE),
}
_ENTITY = re.compile(r"(&#[0-9]{1,10};?|&#[xX][0-9a-fA-F]{1,8};?|&[A-Za-z][A-Za-z0-9]{0,31};?)")
# An entity or a `<![` that the next piece may finish.
_UNFINISHED = re.compile(r"(?:&#?[A-Za-z0-9]{0,32}|<!?)\Z")
# Entities are left to `text_runs`, and without line feeds the parser's column is an offset.
_MASK = str.maketrans("&\n", "? ")
_BEFORE = 12

_Attributes = list[tuple[str, str | None]]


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
    def __init__(self, use: Use, name: str, line: int, language: str) -> None:
        super().__init__(use, name, line, language)
        self._events = _Events()
        self._unfinished = ""
        # What the parser has been given and no run holds yet, and where that starts.
        self._source, self._start = "", 0
        self.elements = Elements(use, language)
        # Raised or lowered text, which waits for its end, and the text before it.
        self._shifted = self._before = ""

    def feed(self, piece: str, is_last: bool) -> list[Run]:
        piece = self._unfinished + piece
        held = None if is_last else _UNFINISHED.search(piece, max(0, len(piece) - 40))
        piece, self._unfinished = (piece[: held.start()], held[0]) if held else (piece, "")
        self._source += piece
        # Browsers take `<![` for a comment; some releases of Python fail on it.
        self._events.feed(piece.translate(_MASK).replace("<![", "<!_"))
        runs: list[Run] = []
        done = 0
        for offset, length, tag, attributes in self._events.taken():
            start = offset - self._start
            runs += self._marks(self._source[done:start])
            done = start + length
            runs += self._tag(tag, attributes) if tag else self._text(self._source[start:done])
        end = self._events.getpos()[1] - self._start
        runs += self._marks(self._source[done:end])
        self._source, self._start = self._source[end:], self._start + end
        if is_last:
            # A tag that never ends was text after all.
            runs += self._marks(self._source) if self._source.startswith("<!--") else self._text(self._source)
            runs += self._unshifted()
            self._events, self._source, self._start = _Events(), "", 0
        return runs

    def _marks(self, written: str) -> list[Run]:
        return [*self._unshifted(), Run(written, "")] if written else []

    def _tag(self, tag: str, attributes: _Attributes | None) -> list[Run]:
        runs = self._unshifted()
        if attributes is None:
            self.elements.leave(tag)
        else:
            self.elements.enter(tag, dict(attributes))
        gap = Gap.WORD if tag == "sup" and self.use is Use.WRITTEN else _GAPS.get(tag)
        return [*runs, Run("", "", gap)] if gap else runs

    def _text(self, text: str) -> list[Run]:
        if self.elements.role in (Role.RAISED, Role.LOWERED):
            self._shifted += text
            return []
        run = self.inside(text)
        return [run] if run else list(text_runs(text))

    def _unshifted(self) -> list[Run]:
        text, self._shifted = self._shifted, ""
        return [run] if text and (run := self.inside(text)) else []

    def inside(self, text: str) -> Run | None:
        """What the open elements make of a text; None if they leave it as it is."""
        role = self.elements.role
        if role is Role.TEXT:
            self._before = (self._before + text)[-_BEFORE:]
            return None
        if role in (Role.RAISED, Role.LOWERED):
            return Run(text, shifted(html.unescape(text), role, self._before))
        return self.code(text) if role is Role.CODE else Run(text, "")


class _Events(HTMLParser):
    """Notes the offset and length of each text, and the offset of each tag with its attributes if it opens."""

    def __init__(self) -> None:
        super().__init__(convert_charrefs=False)
        self._found: list[tuple[int, int, str, _Attributes | None]] = []

    def feed(self, data: str) -> None:
        if ">" in data:
            # Newer releases of Python would hold the end of a tag back until as much again had come.
            self._parse_threshold = 0
        super().feed(data)

    def taken(self) -> list[tuple[int, int, str, _Attributes | None]]:
        found, self._found = self._found, []
        return found

    def handle_starttag(self, tag: str, attrs: _Attributes) -> None:
        self._found.append((self.getpos()[1], 0, tag, attrs))

    def handle_endtag(self, tag: str) -> None:
        self._found.append((self.getpos()[1], 0, tag, None))

    def handle_data(self, data: str) -> None:
        self._found.append((self.getpos()[1], len(data), "", None))
