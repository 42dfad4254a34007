"""Runs a job over the text of a marked-up document, and gives its lines back as the document's."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from orthoepy._input.markup import SUBTITLES, TEXT, markup_of, parsed, parser_for
from orthoepy._input.markup.runs import Parser, Run, Use
from orthoepy._input.markup.spacing import Spacing
from orthoepy._input.utf8 import in_utf8
from orthoepy._text.items import Line, Unread
from orthoepy._text.job import Job
from orthoepy._text.marked_line import MarkedLine
from orthoepy._text.tokens import TextStage, Utterance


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

    def stages(self, utterance: Utterance) -> Sequence[TextStage]:
        return self._job.stages(utterance)

    def encoded(self, text: str, unread: list[Unread]) -> bytes:
        if not self._page.is_restored(self._job):
            return self._job.encoded(self._page.read, unread)
        pairs = zip(self._page.marked, self._job.lines(self._page.read, unread), strict=True)
        return in_utf8("\n".join([marked.restored_output(line, self._job.separator) for marked, line in pairs]))

    def lines(self, text: str, unread: list[Unread]) -> Iterator[Line]:
        return iter(self._page.lines(self._job, self._job.lines(self._page.read, unread)))


def marked_up(job: Job, text: str, markup: str | None, use: Use = Use.WRITTEN) -> Job:
    """The job that reads `text` as a document."""
    markup = markup_of(text, markup)
    return job if markup is None else Marked(job, page_of([(1, text)], markup, use, job.alphabet.language, TEXT))


def as_read(text: str, markup: str | None, language: str) -> MarkedLine:
    """A whole text as the written tasks read it."""
    if (markup := markup_of(text, markup)) is None:
        return MarkedLine(text, text, [])
    return MarkedLine.of(_settled(text, parser_for(markup, Use.WRITTEN, language, TEXT)))


def page_of(documents: Iterable[tuple[int, str]], markup: str, use: Use, language: str, name: str) -> Page:
    """Each document comes with the number of its first line."""
    marked: list[MarkedLine] = []
    for line, text in documents:
        marked += _lines([*_settled(text, parser_for(markup, use, language, name, line)), Run("\n")], [])
    return Page(marked, _keeps_marks(markup, use))


def pages(texts: Iterable[str], markup: str, use: Use, language: str, name: str) -> Iterator[Page]:
    """Of one document that comes as whole lines, each line as soon as it is settled."""
    spacing = Spacing(by_line=True)
    unfinished: list[Run] = []
    for runs in parsed(texts, parser_for(markup, use, language, name)):
        if marked := list(_lines(spacing.settled(runs), unfinished)):
            yield Page(marked, _keeps_marks(markup, use))


def _keeps_marks(markup: str, use: Use) -> bool:
    return markup in ("none", *SUBTITLES) and use is not Use.WRITTEN


def _settled(text: str, parser: Parser) -> list[Run]:
    spacing = Spacing(by_line=True)
    return [*spacing.settled(parser.feed(text, True)), *spacing.line_end()]


def _lines(runs: Iterable[Run], unfinished: list[Run]) -> Iterator[MarkedLine]:
    for run in runs:
        if run.written == "\n":
            yield MarkedLine.of(unfinished)
            unfinished.clear()
        else:
            unfinished.append(run)
