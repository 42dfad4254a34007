from collections.abc import Callable

from orthoepy._runtime.alphabet import Alphabet
from orthoepy._runtime.tokens import Stage

class Tokenize(Stage):
    def __init__(self, alphabet: Alphabet, holds_together: Callable[[str], bool]) -> None: ...
