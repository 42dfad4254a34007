"""A task over running text: its stages, and the views of what they leave."""

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from orthoepy._decoder.task import Answer
from orthoepy._errors import ArchiveError, OrthoepyError
from orthoepy._input.alphabet import Alphabet
from orthoepy._input.utf8 import as_text, in_utf8
from orthoepy._text.decisions import Decision
from orthoepy._text.items import Item, Line, Piece, Settled, Unread
from orthoepy._text.tokens import TextStage, Utterance
from orthoepy._text.write import Write

# A longer text goes through in parts, so that its tokens need little memory.
_MOST_BYTES = 2**20

_View = TypeVar("_View")


class _Pipeline(NamedTuple):
    utterance: Utterance
    stages: Sequence[TextStage]
    write: Write

    def run(self, data: bytes, unsettled: int, is_eager: bool) -> None:
        utterance = self.utterance
        utterance.start(data, unsettled, is_eager)
        for stage in self.stages:
            stage(utterance)


# Where the latest pipelines of all jobs rest. Their caches are megabytes that the garbage collector does not see.
_RECENT: deque[list[_Pipeline]] = deque()
_MOST_PIPELINES = 24


class Job(ABC):
    """Safe across threads: each takes a pipeline that no other holds. Words that pass through are added to `unread`."""

    # What a job that only marks words writes between their letters.
    separator: str | None = None

    def __init__(self, alphabet: Alphabet, damaged: Callable[[str], ArchiveError]) -> None:
        self.alphabet = alphabet
        self.damaged = damaged
        self._idle: list[_Pipeline] = []

    @abstractmethod
    def stages(self, utterance: Utterance) -> Sequence[TextStage]:
        """New stages for one utterance, in order; `write` follows them."""

    def write(self) -> Write:
        return Write()

    def variants(self, item: Item, count: int) -> Sequence[Answer]:
        """An item's own output, then up to `count` - 1 others, with costs above its own."""
        return [Answer(item.output, 0.0, item.source)]

    def details(self, item: Item, written: str) -> Sequence[Piece]:
        """The JSON members that follow an item's own, each after its comma."""
        return ()

    def value(self, output: str) -> str | int:
        """An output as JSON has it."""
        return output

    def encoded(self, text: str, unread: list[Unread]) -> bytes:
        """The output for any number of lines, in UTF-8."""
        return b"\n".join(self._run(text, unread, lambda write, utterance: [write.text(utterance)]))

    def render(self, text: str, unread: list[Unread]) -> str:
        try:
            return as_text(self.encoded(text, unread))
        except UnicodeDecodeError:
            raise self.damaged("it writes bytes that are not UTF-8") from None

    def lines(self, text: str, unread: list[Unread]) -> Iterator[Line]:
        """One at a time, since a block's items would fill far more memory than its text. `unread` follows the last."""
        return self._run(text, unread, Write.lines)

    def items(self, text: str, unread: list[Unread]) -> list[Item]:
        """The items of all lines, with offsets in the whole text."""
        first, *others = self.lines(text, unread)
        items, shift = list(first.items), len(first.text) + 1
        for line in others:
            items += (Item(item.start + shift, item.end + shift, *item[2:]) for item in line.items)
            shift += len(line.text) + 1
        return items

    def answers(self, text: str, unread: list[Unread]) -> Iterator[str]:
        """The output for each word in turn."""
        return self._run(text, unread, Write.answers)

    def decisions(self, line: str) -> dict[int, list[Decision]]:
        """For a job that traces: its choices between readings, by the byte at which their span starts."""
        return next(self._run(line, [], lambda _, utterance: [dict(utterance.choices)]))

    def sentences(self, text: str, horizon: int, is_eager: bool, wants_items: bool) -> Settled:
        """For a job that splits. More text may follow, and may change what stands from the character `horizon` on."""
        data = in_utf8(text)
        pipeline = self._take()
        try:
            pipeline.run(data, len(data) + 1 if horizon > len(text) else len(in_utf8(text[:horizon])), is_eager)
            settled = pipeline.write.sentences(pipeline.utterance, wants_items)
        except (ValueError, IndexError, OverflowError) as error:
            raise self._explained(error) from None
        self._keep(pipeline)
        return settled

    def _run(
        self, text: str, unread: list[Unread], view: Callable[[Write, Utterance], Iterable[_View]]
    ) -> Iterator[_View]:
        data = in_utf8(text)
        for line, part in [(0, data)] if len(data) <= _MOST_BYTES else _parts(data):
            pipeline = self._take()
            try:
                pipeline.run(part, len(part) + 1, False)
                yield from view(pipeline.write, pipeline.utterance)
                unread += pipeline.write.unread(pipeline.utterance, line)
            except (ValueError, IndexError, OverflowError) as error:
                raise self._explained(error) from None
            self._keep(pipeline)

    def _explained(self, error: Exception) -> Exception:
        """The compiled stages raise plain errors where an archive is damaged."""
        return error if isinstance(error, OrthoepyError) else self.damaged(str(error))

    def _keep(self, pipeline: _Pipeline) -> None:
        # Starting afresh bounds all that the stages remember.
        if not pipeline.utterance.is_full:
            self._idle.append(pipeline)

    def _take(self) -> _Pipeline:
        try:
            return self._idle.pop()
        except IndexError:
            _RECENT.append(self._idle)
            if len(_RECENT) > _MOST_PIPELINES:
                _RECENT.popleft().clear()
        utterance = Utterance(self.alphabet)
        try:
            return _Pipeline(utterance, self.stages(utterance), self.write())
        except (ValueError, OverflowError) as error:
            raise self._explained(error) from None


def _parts(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Whole lines, with the number of the first."""
    start = line = 0
    while (end := data.find(b"\n", start + _MOST_BYTES)) >= 0:
        yield line, data[start:end]
        line += data.count(b"\n", start, end) + 1
        start = end + 1
    yield line, data[start:]
