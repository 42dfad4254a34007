"""SubRip and WebVTT subtitles: all but the text of the cues is a mark."""

import re

from orthoepy._input.markup.html import text_runs
from orthoepy._input.markup.runs import Gap, Parser, Run

_TIMING = re.compile(r"[ \t]*\d[\d:,.]*[ \t]*--?>[ \t]*\d+:\d")
# A tag, WebVTT's ruby text and its times between words, and the overrides that SubRip borrows: {\an8}.
_STYLE = re.compile(r"(<rt\b[^<>]*>[^<>]*|</?[A-Za-z][^<>]*>|<\d[\d:.]*>|\{\\[^{}]*\})")


class Srt(Parser):
    _unfinished = ""
    # A line that names its cue if the times follow, and else is text.
    _label = ""

    def feed(self, piece: str, is_last: bool) -> list[Run]:
        *lines, self._unfinished = (self._unfinished + piece).split("\n")
        runs = [run for line in lines for run in self._runs(line + "\n")]
        return [*runs, *self._runs(self._unfinished), *_text(self._label)] if is_last else runs

    def _runs(self, line: str) -> list[Run]:
        label, self._label = self._label, ""
        if _TIMING.match(line):
            return [Run(label + line, "", Gap.CUE)]
        if self._may_be_label(line):
            self._label, line = line, ""
        return _text(label + line)

    def _may_be_label(self, line: str) -> bool:
        return line.lstrip("\ufeff").strip().isdecimal()


class Vtt(Srt):
    _opens_block = True
    _is_unread = False  # the header, a comment, a style sheet or a region

    def _runs(self, line: str) -> list[Run]:
        if _TIMING.match(line) or not line.strip("\r\n"):
            self._is_unread = False
        elif self._opens_block and re.match(r"\ufeff?(?:WEBVTT|NOTE|STYLE|REGION)(?!\S)", line):
            self._is_unread = True
        runs = [Run(line, "")] if self._is_unread else super()._runs(line)
        # A line of one space, as automatic captions have, does not end its cue.
        self._opens_block = not line.strip("\r\n") or (line.isspace() and self._opens_block)
        return runs

    def _may_be_label(self, line: str) -> bool:
        return bool(line.strip()) and (self._opens_block or super()._may_be_label(line))


def _text(lines: str) -> list[Run]:
    parts = enumerate(_STYLE.split(lines))
    return [run for place, part in parts for run in ([Run(part, "")] if place % 2 else text_runs(part))]
