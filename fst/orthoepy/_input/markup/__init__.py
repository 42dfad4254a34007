"""The stage before `tokenize`: it tells a document's text from its marks. A parser is imported when it is wanted."""

import importlib
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from orthoepy import _limits
from orthoepy._errors import LimitError, UnavailableError
from orthoepy._input.markup.lines import MarkedLine
from orthoepy._input.markup.runs import Parser, Run, Use
from orthoepy._input.markup.spacing import Spacing
from orthoepy._input.markup.terminal import ESCAPE, Terminal
from orthoepy._runtime.items import Line, Unread
from orthoepy._runtime.job import Job
from orthoepy._runtime.tokens import Stage, Utterance
from orthoepy._runtime.utf8 import in_utf8

__all__ = ["MARKUPS", "Marked", "Page", "Use", "as_read", "marked_up", "markup_of", "page_of", "pages", "speakable"]

MARKUPS = ("none", "markdown", "html", "ssml", "srt", "vtt")
_SUBTITLES = ("srt", "vtt")
_TEXT = "the text"


class Page(NamedTuple):
    """Whole lines of a document. Speech drops their marks, unless it `keeps_marks`."""

    marked: list[MarkedLine]
    keeps_marks: bool

    @property
    def read(self) -> str:
        return "\n".join([line.read for line in self.marked])

    def is_restored(self, job: Job) -> bool:
        return self.keeps_marks or job.separator is not None

    def lines(self, job: Job, lines: Iterable[Line]) -> list[Line]:
        """The job's lines for what is `read`, as lines of the document."""
        pairs = zip(self.marked, lines, strict=True)
        if self.is_restored(job):
            return [marked.restored(line, job.separator) for marked, line in pairs]
        return [marked.placed(line) for marked, line in pairs]


class Marked(Job):
    """A job that reads a page in the place of its text."""

    def __init__(self, job: Job, page: Page) -> None:
        super().__init__(job.alphabet, job.damaged)
        self._job = job
        self._page = page

    def stages(self, utterance: Utterance) -> Sequence[Stage]:
        return self._job.stages(utterance)

    def encoded(self, text: str, unread: list[Unread]) -> bytes:
        if not self._page.is_restored(self._job):
            return self._job.encoded(self._page.read, unread)
        return in_utf8("\n".join([line.output for line in self.lines(text, unread)]))

    def lines(self, text: str, unread: list[Unread]) -> Iterator[Line]:
        return iter(self._page.lines(self._job, self._job.lines(self._page.read, unread)))


def markup_of(text: str, markup: str | None) -> str | None:
    """None for plain text, unless it holds a terminal's codes."""
    if markup is None or markup == "none":
        return "none" if ESCAPE in text else None
    return markup


def marked_up(job: Job, text: str, markup: str | None, use: Use = Use.WRITTEN) -> Job:
    """The job that reads `text` as a document."""
    markup = markup_of(text, markup)
    return job if markup is None else Marked(job, page_of([(1, text)], markup, use, _TEXT))


def as_read(text: str, markup: str | None) -> MarkedLine:
    """A whole text as the written tasks read it."""
    if (markup := markup_of(text, markup)) is None:
        return MarkedLine(text, text, [])
    return MarkedLine.of(_settled(text, _parser(markup, Use.WRITTEN, _TEXT)))


def page_of(documents: Iterable[tuple[int, str]], markup: str, use: Use, name: str) -> Page:
    """Each document comes with the number of its first line."""
    marked: list[MarkedLine] = []
    for line, text in documents:
        marked += _lines([*_settled(text, _parser(markup, use, name, line)), Run("\n")], [])
    return Page(marked, _keeps_marks(markup, use))


def pages(texts: Iterable[str], markup: str, use: Use, name: str) -> Iterator[Page]:
    """Of one document that comes as whole lines, each line as soon as it is settled."""
    spacing = Spacing(by_line=True)
    unfinished: list[Run] = []
    for runs in _parsed(texts, _parser(markup, use, name)):
        if marked := list(_lines(spacing.settled(runs), unfinished)):
            yield Page(marked, _keeps_marks(markup, use))


def speakable(pieces: Iterable[str], markup: str | None) -> Iterator[str]:
    """What is to be said, as soon as it is settled. A line feed ends a block, such as a heading or a cue."""
    if markup in (None, "none"):
        return iter(pieces)
    spacing = Spacing(by_line=False)
    found = _parsed(pieces, _parser(markup, Use.PHONES, _TEXT))
    return filter(None, ("".join([run.read or "" for run in spacing.settled(runs)]) for runs in found))


def _parser(markup: str, use: Use, name: str, line: int = 1) -> Parser:
    if markup not in MARKUPS:
        raise UnavailableError(f"markup can be {', '.join(MARKUPS)}, not {markup!r}")
    if markup == "none":
        return Terminal(use, name, line)
    module = importlib.import_module(f"{__name__}.{'subtitles' if markup in _SUBTITLES else markup}")
    parser: Parser = getattr(module, markup.title())(use, name, line)
    return parser


def _keeps_marks(markup: str, use: Use) -> bool:
    return markup in ("none", *_SUBTITLES) and use is not Use.WRITTEN


def _settled(text: str, parser: Parser) -> list[Run]:
    spacing = Spacing(by_line=True)
    return [*spacing.settled(parser.feed(text, True)), *spacing.line_end()]


def _parsed(pieces: Iterable[str], parser: Parser) -> Iterator[list[Run]]:
    held, line = 0, 1
    for piece in pieces:
        runs = parser.feed(piece, False)
        given = "".join([run.written for run in runs])
        held, line = held + len(piece) - len(given), line + given.count("\n")
        if held > _limits.LINE_LENGTH:
            raise LimitError(f"{parser.name}, line {line}: past the limit of {_limits.LINE_LENGTH:,} characters a mark")
        yield runs
    yield parser.feed("", True)


def _lines(runs: Iterable[Run], unfinished: list[Run]) -> Iterator[MarkedLine]:
    for run in runs:
        if run.written == "\n":
            yield MarkedLine.of(unfinished)
            unfinished.clear()
        else:
            unfinished.append(run)
