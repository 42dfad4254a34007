from collections.abc import Callable

from orthoepy._runtime.task import Answer, Task
from orthoepy._runtime.tokens import Stage

OwnAnswer = Callable[[str, str | None], Answer | None]

class Lookup(Stage):
    def __init__(self, task: Task, own_answer: OwnAnswer, asks_first: bool, is_spoken: bool = False) -> None: ...
