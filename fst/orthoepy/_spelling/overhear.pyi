from collections.abc import Iterable

from orthoepy._runtime.tokens import Stage

class Overhear(Stage):
    def __init__(self, stages: Iterable[Stage]) -> None: ...
