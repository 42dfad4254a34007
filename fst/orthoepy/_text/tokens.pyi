from collections.abc import Iterable
from enum import IntEnum

from orthoepy._input.alphabet import Alphabet
from orthoepy._text.decisions import Decision

class Kind(IntEnum):
    UNSEEN = 0
    WORD = 1
    FOREIGN = 2
    OVERLONG = 3
    DIGITS = 4
    PHONES = 5
    SYMBOL = 6
    PUNCTUATION = 7
    LINE_END = 8

class Utterance:
    data: bytes
    is_full: bool
    choices: dict[int, list[Decision]]
    def __init__(self, alphabet: Alphabet) -> None: ...
    def start(self, data: bytes, unsettled: int, is_eager: bool) -> None: ...
    def __len__(self) -> int: ...
    def __getitem__(self, at: int) -> tuple[int, int, Kind, str]: ...

class Keys:
    def __init__(self, keys: Iterable[str] | None) -> None: ...

class TextStage:
    def __call__(self, utterance: Utterance) -> None: ...
