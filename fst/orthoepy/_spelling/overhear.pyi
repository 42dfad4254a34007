from collections.abc import Iterable

from orthoepy._text.tokens import TextStage

class Overhear(TextStage):
    def __init__(self, stages: Iterable[TextStage]) -> None: ...
