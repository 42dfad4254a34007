from collections.abc import Callable, Iterator

from orthoepy._text.items import Line, Unread
from orthoepy._text.tokens import TextStage, Utterance

class Write(TextStage):
    def __init__(
        self,
        dress: Callable[[str], str] | None = None,
        word_separator: str | None = None,
        as_words: bool = False,
        answers_only: bool = False,
    ) -> None: ...
    def text(self, utterance: Utterance) -> bytes: ...
    def lines(self, utterance: Utterance) -> Iterator[Line]: ...
    def unread(self, utterance: Utterance, first_line: int) -> list[Unread]: ...
