from collections.abc import Iterable
from enum import IntEnum

from orthoepy._runtime.tokenize import Tokenize
from orthoepy._runtime.tokens import Stage

class Start(IntEnum):
    NEVER = 0
    IF_JOINED = 1
    ALWAYS = 2

class Reader:
    def __init__(self, tokenize: Tokenize) -> None: ...

class Rewrite(Stage):
    def __init__(self, readers: Iterable[Reader], hides: bool = False) -> None: ...
