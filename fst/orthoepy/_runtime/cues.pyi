from collections.abc import Iterable

from orthoepy._runtime.far import Tables
from orthoepy._runtime.tokens import Utterance

class Cues:
    def __init__(
        self,
        utterance: Utterance,
        weights: Tables | None = None,
        tags: Iterable[str] = (),
        classes: Tables | None = None,
        traces: bool = False,
    ) -> None: ...
