"""The stage before `tokenize`: it tells a document's text from its marks. A parser is imported when it is wanted."""

import importlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from orthoepy import _limits
from orthoepy._errors import LimitError, UnavailableError
from orthoepy._input.markup.lines import MarkedLine
from orthoepy._input.markup.runs import Parser, Run, Use
from orthoepy._input.markup.spacing import Spacing
from orthoepy._runtime.items import Line, Unread
from orthoepy._runtime.job import Job
from orthoepy._runtime.tokens import Stage, Utterance
from orthoepy._runtime.utf8 import as_text, in_utf8

__all__ = ["MARKUPS", "Marked", "Page", "Use", "as_read", "marked_up", "page_of", "pages", "speakable"]

MARKUPS = ("markdown", "html", "ssml", "srt")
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
    """A job that reads a page, or the page that a function makes of its text."""

    def __init__(self, job: Job, page: Page | Callable[[str], Page]) -> None:
        super().__init__(job.alphabet, job.damaged)
        self._job = job
        self._page = page if callable(page) else lambda _: page

    def stages(self, utterance: Utterance) -> Sequence[Stage]:
        return self._job.stages(utterance)

    def encoded(self, text: str | bytes, unread: list[Unread]) -> bytes:
        page = self._page(as_text(text) if isinstance(text, bytes) else text)
        if not page.is_restored(self._job):
            return self._job.encoded(page.read, unread)
        lines = page.lines(self._job, self._job.lines(page.read, unread))
        return in_utf8("\n".join([line.output for line in lines]))

    def lines(self, text: str, unread: list[Unread]) -> Iterator[Line]:
        page = self._page(text)
        return iter(page.lines(self._job, self._job.lines(page.read, unread)))


def marked_up(job: Job, markup: str | None, use: Use = Use.WRITTEN) -> Job:
    return job if markup is None else Marked(job, lambda text: page_of([(1, text)], markup, use, _TEXT))


def as_read(text: str, markup: str | None) -> MarkedLine:
    """A whole text as the written tasks read it."""
    if markup is None:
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
    if markup is None:
        return iter(pieces)
    spacing = Spacing(by_line=False)
    found = _parsed(pieces, _parser(markup, Use.PHONES, _TEXT))
    return filter(None, ("".join([run.read or "" for run in spacing.settled(runs)]) for runs in found))


def _parser(markup: str, use: Use, name: str, line: int = 1) -> Parser:
    if markup not in MARKUPS:
        raise UnavailableError(f"markup can be {', '.join(MARKUPS)}, not {markup!r}")
    parser: Parser = getattr(importlib.import_module(f"{__name__}.{markup}"), markup.title())(use, name, line)
    return parser


def _keeps_marks(markup: str, use: Use) -> bool:
    return markup == "srt" and use is not Use.WRITTEN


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
