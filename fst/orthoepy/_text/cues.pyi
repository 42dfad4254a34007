from collections.abc import Iterable

from orthoepy._store.fsts import Buffer
from orthoepy._text.tokens import Utterance

class Cues:
    def __init__(
        self,
        utterance: Utterance,
        weights: Buffer | None = None,
        tags: Iterable[str] = (),
        classes: Buffer | None = None,
        traces: bool = False,
    ) -> None: ...
    def classes_of(self, word: str) -> list[str]: ...
