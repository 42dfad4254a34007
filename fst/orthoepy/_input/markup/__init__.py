"""The stage before `tokenize`: it tells a document's text from its marks. A parser is imported when it is wanted."""

import importlib
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from orthoepy._errors import UnavailableError
from orthoepy._input.markup.runs import Parser, Run, Use
from orthoepy._input.markup.terminal import ESCAPE, Terminal
from orthoepy._input.markup.thoughts import WithoutThoughts

__all__ = ["MARKUPS", "SUBTITLES", "TEXT", "Use", "markup_of", "parsed", "parser_for"]

MARKUPS = ("none", "markdown", "html", "ssml", "srt", "vtt")
SUBTITLES = ("srt", "vtt")
TEXT = "the text"


def markup_of(text: str, markup: str | None) -> str | None:
    """None for plain text, unless it holds a terminal's codes."""
    if markup is None or markup == "none":
        return "none" if ESCAPE in text else None
    return markup


def parser_for(markup: str, use: Use, language: str, name: str, line: int = 1) -> Parser:
    if markup not in MARKUPS:
        raise UnavailableError(f"markup can be {', '.join(MARKUPS)}, not {markup!r}")
    if markup == "none":
        return Terminal(use, name, line, language)
    module = importlib.import_module(f"{__name__}.{'subtitles' if markup in SUBTITLES else markup}")
    new_parser: Callable[[], Parser] = partial(getattr(module, markup.title()), use, name, line, language)
    return WithoutThoughts(new_parser) if markup == "markdown" and use is Use.VOICE else new_parser()


def parsed(pieces: Iterable[str], parser: Parser) -> Iterator[list[Run]]:
    held = 0
    for piece in pieces:
        runs = parser.feed(piece, False)
        parser.check_held(held := held + len(piece) - sum([len(run.written) for run in runs]))
        yield runs
    yield parser.feed("", True)
