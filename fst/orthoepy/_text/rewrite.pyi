from collections.abc import Iterable
from enum import IntEnum

from orthoepy._text.tokenize import Tokenize
from orthoepy._text.tokens import Keys, TextStage

class Start(IntEnum):
    NEVER = 0
    IF_JOINED = 1
    ALWAYS = 2
    IF_TRAILING = 3

class Splitter: ...

class Reader:
    def __init__(self, tokenize: Tokenize, words: Keys | None = None) -> None: ...

class Rewrite(TextStage):
    def __init__(self, readers: Iterable[Reader], hides: bool = False, splitter: Splitter | None = None) -> None: ...
