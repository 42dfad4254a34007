"""SubRip subtitles: all but the text of the cues is a mark."""

import re

from orthoepy._input.markup.html import text_runs
from orthoepy._input.markup.runs import Gap, Parser, Run

TIMING = re.compile(r"[ \t]*\d[\d:,.]*[ \t]*--?>[ \t]*\d+:\d")
_STYLE = re.compile(r"(</?[A-Za-z][^<>]*>|\{\\[^{}]*\})")


class Srt(Parser):
    _unfinished = ""
    # A number alone is a cue's own only if the times follow.
    _number = ""

    def feed(self, piece: str, is_last: bool) -> list[Run]:
        *lines, self._unfinished = (self._unfinished + piece).split("\n")
        runs = [run for line in lines for run in self._runs(line + "\n")]
        return [*runs, *self._runs(self._unfinished), Run(self._number)] if is_last else runs

    def _runs(self, line: str) -> list[Run]:
        number, self._number = self._number, ""
        if TIMING.match(line):
            return [Run(number + line, "", Gap.BLOCK)]
        runs = [Run(number)]
        if line.lstrip("\ufeff").strip().isdecimal():
            self._number = line
        elif line.isspace():
            runs.append(Run(line, "", Gap.BLOCK))
        else:
            for place, part in enumerate(_STYLE.split(line)):
                runs += [Run(part, "")] if place % 2 else text_runs(part)
        return runs
