"""CommonMark with GitHub's tables, task lists, alerts and footnotes, by pulldown-cmark.

That parser takes whole documents. So the last block is parsed again as it grows, and given out as far as it is settled.
"""

import re
from typing import Any

import pyromark

from orthoepy._input.markup.html import Html
from orthoepy._input.markup.runs import Gap, Parser, Run, Use
from orthoepy._input.utf8 import as_text, in_utf8

_OPTIONS = (
    pyromark.Options.ENABLE_TABLES
    | pyromark.Options.ENABLE_STRIKETHROUGH
    | pyromark.Options.ENABLE_TASKLISTS
    | pyromark.Options.ENABLE_GFM
    | pyromark.Options.ENABLE_MATH
)
_LEAVES = frozenset(("Paragraph", "Heading", "Item", "CodeBlock", "HtmlBlock", "TableHead", "TableRow", "Rule"))
_INLINES = frozenset(("Emphasis", "Strong", "Strikethrough", "Link", "Image"))
# What stands as text, but may turn out to open a mark.
_OPENER = re.compile(
    rb"""\*(?![\s*])|\*\*+(?!\s)|(?<![A-Za-z0-9])_(?!\s)|~(?![\s\d])|`|\$(?![\s\d])|<[A-Za-z/!?]|\|(?=[^\n]*\n?\Z)
    |!?\[(?![^\[\]]*\]\]?[^(\[\]:]|\[[^\[\]]*\]\][^(\[])""",
    re.VERBOSE,
)
# LaTeX's other delimiters, which Markdown would take for escapes.
_MATHS = re.compile(rb"\\\([^\n]*?\\\)|\\\[(?=[^]]*[\\^_=+][^]])(?:(?!\n\s*\n).)*?\\\]", re.DOTALL)
_ADDRESS = re.compile(rb"(?:https?://(?:www\.)?|www\.)([\w.-]*\w)(?:[:/?#][^\s<>]*(?<![.,;:!?)\]*_'\"]))?")
# Paragraphs with nothing that could be a mark need no parser.
_PLAIN_LINE = rb"""[A-Za-z"'\x80-\xff][^\n\r\t\0*_~`<\[\\&$|/]*+"""
_PLAIN = re.compile(rb"(?:(?:%b(?<! ))?\n)*+(?:%b)?" % (_PLAIN_LINE, _PLAIN_LINE))
_PARAGRAPH = re.compile(rb"[^\n]*[^\n ](?:\n[^\n]*[^\n ])*")
_ITEM_NUMBER = re.compile(rb"[ \t]*(\d+[.)])")
_FRONT_MATTER = re.compile(rb"---\r?\n[\w-]+:.*?\n(?:---|\.\.\.)\r?\n", re.DOTALL)
_FRONT_MATTER_SO_FAR = re.compile(rb"---\r?\n(?:[\w-]*\Z|[\w-]+:)")
_SURROGATE = re.compile("[\ud800-\udfff]")
_LETTER = re.compile(r"[^\W\d_]{2}")
# A mark is taken to close within so many bytes, and so much of a block is parsed again.
_REACH = 2**14

# A run, with its start and end in bytes.
_Placed = tuple[int, int, Run]


class Markdown(Parser):
    # The open blocks, of which `_done` bytes have been given out.
    _data = b""
    _done = _unparsed = 0
    _has_begun = False

    def feed(self, piece: str, is_last: bool) -> list[Run]:
        self._data += in_utf8(piece)
        self._unparsed += len(piece)
        # A very long line that comes in small pieces is parsed ever more seldom.
        if not is_last and "\n" not in piece and (" " not in piece or self._unparsed < len(self._data) // _REACH * 512):
            return []
        self._unparsed = 0
        if not self._has_begun:
            if front := _FRONT_MATTER.match(self._data, 0, _REACH):
                self._data, self._has_begun = self._data[front.end() :], True
                return [Run(as_text(front[0]), ""), *self.feed("", is_last)]
            if not is_last and len(self._data) < _REACH and _FRONT_MATTER_SO_FAR.match(self._data):
                return []
        walk = _Walk(self, self._data if is_last else _whole_words(self._data), is_last)
        runs = self._give(walk)
        self._has_begun |= self._done > 0
        self._forget(max([start for start in walk.restarts if start <= self._done]))
        return runs

    def _give(self, walk: "_Walk") -> list[Run]:
        runs: list[Run] = []
        data, limit = self._data, walk.settled
        for start, end, run in walk.found:
            if start > limit or (end > limit and run.read is not None):
                limit = min(limit, start)
                break
            if end < self._done or (end == self._done and start < end) or (run.gap and start < self._done):
                continue
            start, end = max(start, self._done), min(end, limit)
            if self._done < start:
                runs.append(Run(as_text(data[self._done : start]), ""))
            runs.append(Run(as_text(data[start:end]), run.read, run.gap))
            self._done = end
        runs.append(Run(as_text(data[self._done : limit]), ""))
        self._done = max(self._done, limit)
        return runs

    def _forget(self, start: int) -> None:
        self._data, self._done = self._data[start:], self._done - start
        # The first two lines of a long block say what it is.
        head = self._data.find(b"\n", self._data.find(b"\n") + 1) + 1
        line = self._data.rfind(b"\n", 0, self._done) + 1
        if line - head > _REACH:
            self._data, self._done = self._data[:head] + self._data[line:], self._done - (line - head)


def _whole_words(data: bytes) -> bytes:
    """Without what is unfinished: the last word, or the last line until it shows what kind of line it is."""
    line = data.rfind(b"\n") + 1
    words = data[line : data.rfind(b" ") + 1]
    is_text = _LETTER.search(as_text(words)) and b"```" not in words and b"|" not in words
    # A definition's title may have a line of its own.
    is_text = is_text and not (words.lstrip()[:1] in b"'\"(" and b"]:" in data)
    return data[:line] + words if is_text and not words.lstrip().startswith((b"<", b"[")) else data[:line]


class _Walk:
    """The runs of `data` that are no plain marks, how far they are `settled`, and where a parse could start afresh."""

    def __init__(self, parser: Markdown, data: bytes, is_last: bool) -> None:
        self.found: list[_Placed] = []
        self.restarts = [0]
        self._parser, self._data, self._is_last = parser, data, is_last
        self._whole_lines = data.rfind(b"\n") + 1
        self._open: list[str] = []
        self._skipped_to = self._inline_start = self._inline_depth = 0
        self._unsettled: int | None = None
        self._in_fence = False
        # For the open leaf's own tags, and by their end, the width of closing marks that are text after all.
        self._tags: Html | None = None
        self._kept: dict[int, int] = {}
        if _PLAIN.fullmatch(data) and b"www." not in data:
            for start, end in map(re.Match.span, _PARAGRAPH.finditer(data)):
                self.restarts.append(start)
                self.found += ((start, start, Run("", "", Gap.BLOCK)), (start, end, Run("")))
        else:
            text = _SURROGATE.sub("\ufffd", as_text(data))
            for event, at in pyromark.events_with_range(text, options=_OPTIONS, broken_link_callback=self._defined):
                self._event(*_named(event), at["start"], at["end"])
        self.settled = len(data)
        if not is_last:
            # The parser drops a last space, which shows the word before it to be whole.
            if self.found and self.found[-1][1:] == (len(data) - 1, Run("")) and data.endswith(b" "):
                self.found.append((len(data) - 1, len(data), Run("")))
            self.settled = max([self._whole_lines, *(end for _, end, _ in self.found[-1:])])
            if self._unsettled is not None and data[data.rfind(b"\n", 0, -1) + 1 :].strip():
                self.settled = min(self.settled, self._unsettled)

    def _defined(self, link: Any) -> tuple[str, str] | None:
        """A definition may lie far ahead, so `[text][label]` and `[^note]` are taken to have one, and so is any
        `[label]` that a task could spoil."""
        is_link = link["reference"].startswith("^") or link["link_type"] in ("Reference", "Collapsed")
        return ("", "") if is_link or self._parser.use is Use.WRITTEN else None

    def _event(self, kind: str, value: Any, start: int, end: int) -> None:
        if kind == "Start":
            self._start(*_named(value), start, end)
        elif kind == "End":
            name = self._open.pop()
            self._inline_depth -= name in _INLINES
            if width := self._kept.pop(end, 0):
                self._add(end - width, end, Run(""))
            if name in ("Heading", "TableHead", "TableRow") and end <= self._whole_lines:
                self._unsettled = None
        elif kind == "Text" and end > self._skipped_to:
            self._text(value, max(start, self._skipped_to), end)
        elif start < self._skipped_to:
            return
        elif kind == "Code":
            ticks = len(self._data[start:end]) - len(self._data[start:end].lstrip(b"`"))
            self._add(start + ticks, end - ticks, self._parser.code(""))
        elif kind in ("InlineMath", "DisplayMath"):
            self._add(start, end, self._parser.code(""))
        elif kind == "InlineHtml":
            self._html(start, end, True)
        elif kind == "SoftBreak":
            self._add(start, end, Run(""))
        elif kind in ("HardBreak", "Rule"):
            self._add(end, end, Run("", "", Gap.BLOCK))
            self._unsettled = None if kind == "Rule" else self._unsettled

    def _start(self, name: str, details: Any, start: int, end: int) -> None:
        if (not self._open or self._open == ["List"]) and start < self._whole_lines:
            # A list item's range may begin with the line feed before it.
            self.restarts.append(self._data.rfind(b"\n", 0, start + 1) + 1)
        follows_number = name == "Paragraph" and self._open[-1:] == ["Item"] and start == self._skipped_to
        self._open.append(name)
        if name in _INLINES:
            self._inline_start = self._inline_start if self._inline_depth else start
            self._inline_depth += 1
            if name not in ("Link", "Image") and start >= self._skipped_to and _is_arithmetic(self._data, start, end):
                inside = self._data[start:end].lstrip(b"*~")
                self._kept[end] = end - start - len(inside)
                self._add(start, end - len(inside), Run(""))
        if name == "CodeBlock":
            self._in_fence = _named(details)[0] == "Fenced"
        if name in _LEAVES and not follows_number:
            self._unsettled = self._tags = None
            self._add(start, start, Run("", "", Gap.BLOCK))
        if name == "TableCell" and start < end:
            self._add(start, start, Run("", "", Gap.CELL))
        elif name == "Item" and (number := _ITEM_NUMBER.match(self._data, start)):
            self._skipped_to = end - len(self._data[number.end() : end].lstrip(b" \t"))
            self._add(number.start(1), self._skipped_to, Run(""))
        elif name == "HtmlBlock":
            self._html(start, end, self._is_last or end < len(self._data))
        elif name in ("Link", "Image") and start >= self._skipped_to:
            self._link(details["link_type"], details["id"], start, end)

    def _link(self, kind: str, label: str, start: int, end: int) -> None:
        is_numbers = kind == "ReferenceUnknown" and re.fullmatch(rb"\[\d+\]\[\d+\]", self._data[start:end])
        if kind in ("Autolink", "Email"):
            if self._parser.use is not Use.WRITTEN:
                self._plain(start + 1, end - 1)
            self._skipped_to = end
        elif label.startswith("^"):
            is_note = self._data[end : end + 1] == b":" and self._data[start - 1 : start] in (b"", b"\n")
            self._skipped_to = end + is_note
        elif kind == "Shortcut" and self._parser.use is not Use.WRITTEN:
            # Its brackets stay, as they do in a stream that has not met its definition yet.
            self._add(start, self._data.index(b"[", start) + 1, Run(""))
            self._kept[end] = 1
        elif is_numbers or (kind.startswith(("Collapsed", "Shortcut")) and self._parser.use is Use.WRITTEN):
            # Its text is its label, which must stay as it is.
            self._add(start, end, self._parser.code(""))
            self._skipped_to = end

    def _text(self, text: str, start: int, end: int) -> None:
        if self._open[-1:] == ["CodeBlock"]:
            is_skipped = self._in_fence and self._parser.use is Use.VOICE
            for line in () if is_skipped else self._data[start:end].splitlines(keepends=True):
                if not self._data[self._data.rfind(b"\n", 0, start) + 1 : start].strip(b" \t>"):
                    self._add(start, start, Run("", "", Gap.BLOCK))
                self._add(start, start + len(line), self._parser.code(""))
                start += len(line)
            return
        if start and self._data.startswith((b"\\(", b"\\["), start - 1):
            if maths := _MATHS.match(self._data, start - 1, start + _REACH):
                self._add(start - 1, maths.end(), self._parser.code(""))
                start = self._skipped_to = maths.end()
            elif self._unsettled is None:
                self._unsettled = start - 1
        if start >= end:
            return
        if self._tags and (run := self._tags.inside(as_text(self._data[start:end]))):
            self._add(start, end, run)
            self._unsettled = start if self._unsettled is None else self._unsettled
            return
        # A backslash that ends a line is a break, also where the block ends there.
        end -= start < end and self._data.startswith(b"\\\n", end - 1)
        is_entity = self._data.startswith(b"&", start) and self._data[start:end] != in_utf8(text)
        if is_entity and self._data[end - 1] == ord(";"):
            self._add(start, end, Run("", text))
        else:
            self._plain(start, end)
        if self._unsettled is None and not self._is_last and start > len(self._data) - _REACH:
            for sign in re.finditer(rb"[*_~`$<|!\[]", self._data[start:end]):
                if _OPENER.match(self._data, start + sign.start()):
                    self._unsettled = self._inline_start if self._inline_depth else start + sign.start()
                    break

    def _plain(self, start: int, end: int) -> None:
        """A voice says an address by its host."""
        while self._parser.use is Use.VOICE and (found := _ADDRESS.search(self._data, start, end)):
            address = _ADDRESS.match(self._data, found.start()) or found
            self._add(start, address.start(), Run(""))
            self._add(*address.span(1), Run(""))
            start = self._skipped_to = address.end()
        if start < end:
            self._add(start, end, Run(""))

    def _html(self, start: int, end: int, is_whole: bool) -> None:
        self._skipped_to = end
        if not self._tags:
            self._tags = Html(self._parser.use, "", 0, self._parser.language)
            self._tags.inside(as_text(self._data[self._data.rfind(b" ", 0, start) + 1 : start]))
        for run in self._tags.feed(as_text(self._data[start:end]), is_whole):
            length = len(in_utf8(run.written))
            if length or run.gap:
                self._add(start, start + length, run)
            start += length
        if start < end:
            self._unsettled = start

    def _add(self, start: int, end: int, run: Run) -> None:
        last = self.found[-1][1] if self.found else start
        # Digits never join across a mark.
        if last < start < end and self._data[last - 1 : last].isdigit() and self._data[start : start + 1].isdigit():
            self.found.append((start, start, Run("", "", Gap.WORD)))
        self.found.append((start, end, run))


def _is_arithmetic(data: bytes, start: int, end: int) -> bool:
    """Whether emphasis is rather two operators, as in 5*6 and 7*8."""
    before, after = data[max(0, start - 1) : start], data[end : end + 1]
    is_inside = (before.isalnum() or before == b")") and (after.isalnum() or after == b"(")
    return is_inside and (before.isdigit() or after.isdigit() or b" " in data[start:end] or before in b"xy")


def _named(event: Any) -> tuple[str, Any]:
    return (event, None) if isinstance(event, str) else next(iter(event.items()))
