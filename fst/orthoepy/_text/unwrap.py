"""Tells the line ends of wrapped text from those that end a heading, an item or a paragraph."""

import re
from collections.abc import Iterable, Iterator

# A shorter line was not wrapped.
_WIDTH = 40
# So many doubtful line ends in a row are taken for wraps, after a sure one.
_DOUBTS = 4
_LONG_LINE_END = re.compile(rf"(?<=[^\n]{{{_WIDTH}}})\n")
_CLOSING, _OPENING = ".?!…:", '"“„«»(_'


def unwrapped(pieces: Iterable[str]) -> Iterator[str]:
    """With a space for each wrap. A line end that may be one waits for the next character."""
    before, held, doubts = "", "", 0

    def line_end(found: re.Match[str]) -> str:
        nonlocal held, doubts
        last, following = found.string[found.start() - 1], found.string[found.end() : found.end() + 1]
        is_open = last not in _CLOSING
        if not following and (is_open or doubts):
            held = "\n"
            return ""
        if is_open and following.isalpha() and (last == "," or following.islower()):
            doubts = _DOUBTS
        elif doubts and (following.isalpha() or following in _OPENING):
            doubts -= 1
        else:
            return "\n"
        return " "

    for piece in pieces:
        text, held = before + held + piece, ""
        yield _LONG_LINE_END.sub(line_end, text)[len(before) :]
        before = text.removesuffix(held)[-_WIDTH:]
