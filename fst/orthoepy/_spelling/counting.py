"""The job that counts the syllables on each line."""

from collections.abc import Callable, Iterator, Sequence

from orthoepy._runtime.items import Item, Line, Unread
from orthoepy._runtime.job import Job
from orthoepy._runtime.lookup import Lookup
from orthoepy._runtime.task import Answer, Task
from orthoepy._runtime.tokens import Stage, Utterance
from orthoepy._runtime.words import Tokeniser
from orthoepy._runtime.write import Write

_STROKE = "|"


class Counting(Job):
    """Its task writes a stroke for each syllable."""

    def __init__(self, task: Task, tokeniser: Tokeniser, users_ipa: Callable[[str], str | None] | None) -> None:
        super().__init__(tokeniser.alphabet, task.damaged)
        self._task = task
        self._tokeniser = tokeniser
        self._users_ipa = users_ipa

    def stages(self, utterance: Utterance) -> Sequence[Stage]:
        return [self._tokeniser.tokenize(), Lookup(self._task, self._listed, self._users_ipa is not None)]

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
