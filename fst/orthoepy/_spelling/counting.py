"""The job that counts the syllables on each line."""

from collections.abc import Callable, Iterator, Sequence

from orthoepy._decoder.task import Answer, Task
from orthoepy._text.front_end import FrontEnd
from orthoepy._text.items import Item, Line, Unread
from orthoepy._text.job import Job
from orthoepy._text.lookup import Lookup
from orthoepy._text.tokens import TextStage, Utterance
from orthoepy._text.write import Write

_STROKE = "|"


class Counting(Job):
    """Its task writes a stroke for each syllable."""

    def __init__(self, task: Task, front_end: FrontEnd, users_ipa: Callable[[str], str | None] | None) -> None:
        super().__init__(front_end.tokeniser.alphabet, task.damaged)
        self._task = task
        self._front_end = front_end
        self._users_ipa = users_ipa

    def stages(self, utterance: Utterance) -> Sequence[TextStage]:
        users = self._front_end.listed if self._users_ipa else None
        return [self._front_end.tokeniser.tokenize(), Lookup(self._task, self._listed, users)]

    def write(self) -> Write:
        return Write(answers_only=True)

    def value(self, output: str) -> int:
        return int(output)

    def total(self, text: str, unread: list[Unread]) -> int:
        return super().encoded(text, unread).count(_STROKE.encode())

    def encoded(self, text: str, unread: list[Unread]) -> bytes:
        return "\n".join(map(str, map(len, super().encoded(text, unread).split(b"\n")))).encode()

    def lines(self, text: str, unread: list[Unread]) -> Iterator[Line]:
        for line, strokes, items in super().lines(text, unread):
            yield Line(line, str(len(strokes)), [Item(*item[:3], str(len(item.output)), item.source) for item in items])

    def _listed(self, text: str, _said: str | None) -> Answer | None:
        ipa = self._users_ipa(text) if self._users_ipa else None
        return Answer(_STROKE * len(ipa.replace(".", " ").split()), 0, "user") if ipa else None
