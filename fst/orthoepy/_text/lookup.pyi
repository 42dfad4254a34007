from collections.abc import Callable

from orthoepy._decoder.task import Answer, Task
from orthoepy._text.tokens import Keys, TextStage

OwnAnswer = Callable[[str, str | None], Answer | None]

class Lookup(TextStage):
    def __init__(
        self, task: Task, own_answer: OwnAnswer, users: Keys | None, is_spoken: bool = False, weak: Task | None = None
    ) -> None: ...
