"""The stage before `tokenize`: it tells a document's text from its marks. A parser is imported when it is wanted."""

import importlib
from collections.abc import Iterable, Iterator

from orthoepy import _limits
from orthoepy._errors import LimitError, UnavailableError
from orthoepy._input.markup.runs import Parser, Run, Use
from orthoepy._input.markup.spacing import Spacing
from orthoepy._input.markup.terminal import ESCAPE, Terminal

__all__ = ["MARKUPS", "SUBTITLES", "TEXT", "Use", "markup_of", "parsed", "parser_for", "speakable"]

MARKUPS = ("none", "markdown", "html", "ssml", "srt", "vtt")
SUBTITLES = ("srt", "vtt")
TEXT = "the text"


def markup_of(text: str, markup: str | None) -> str | None:
    """None for plain text, unless it holds a terminal's codes."""
    if markup is None or markup == "none":
        return "none" if ESCAPE in text else None
    return markup


def speakable(pieces: Iterable[str], markup: str | None) -> Iterator[str]:
    """What is to be said, as soon as it is settled. A line feed ends a block, such as a heading or a cue."""
    if markup in (None, "none"):
        return iter(pieces)
    spacing = Spacing(by_line=False)
    found = parsed(pieces, parser_for(markup, Use.PHONES, TEXT))
    return filter(None, ("".join([run.read or "" for run in spacing.settled(runs)]) for runs in found))


def parser_for(markup: str, use: Use, name: str, line: int = 1) -> Parser:
    if markup not in MARKUPS:
        raise UnavailableError(f"markup can be {', '.join(MARKUPS)}, not {markup!r}")
    if markup == "none":
        return Terminal(use, name, line)
    module = importlib.import_module(f"{__name__}.{'subtitles' if markup in SUBTITLES else markup}")
    parser: Parser = getattr(module, markup.title())(use, name, line)
    return parser


def parsed(pieces: Iterable[str], parser: Parser) -> Iterator[list[Run]]:
    held, line = 0, 1
    for piece in pieces:
        runs = parser.feed(piece, False)
        given = "".join([run.written for run in runs])
        held, line = held + len(piece) - len(given), line + given.count("\n")
        if held > _limits.LINE_LENGTH:
            raise LimitError(f"{parser.name}, line {line}: past the limit of {_limits.LINE_LENGTH:,} characters a mark")
        yield runs
    yield parser.feed("", True)
