"""Plain text with a terminal's codes for colours, links and the cursor."""

import re

from orthoepy._input.markup.runs import Parser, Run

ESCAPE = "\x1b"
_CODE = re.compile(r"(\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\a\x1b\n]*(?:\a|\x1b\\)|[()][A-Z0-9]))")
_UNFINISHED = re.compile(r"\x1b(?:\[[0-?]*[ -/]*|\][^\a\x1b\n]*\x1b?|[()])?\Z")


class Terminal(Parser):
    _unfinished = ""

    def feed(self, piece: str, is_last: bool) -> list[Run]:
        piece = self._unfinished + piece
        held = None if is_last else _UNFINISHED.search(piece)
        piece, self._unfinished = (piece[: held.start()], held[0]) if held else (piece, "")
        return [Run(part, "" if place % 2 else None) for place, part in enumerate(_CODE.split(piece)) if part]


def hidden(text: str) -> str:
    """With as many word joiners in the place of each code, which no stage says."""
    return _CODE.sub(lambda code: "\u2060" * len(code[0]), text)
