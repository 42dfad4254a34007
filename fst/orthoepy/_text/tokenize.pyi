from collections.abc import Callable

from orthoepy._input.alphabet import Alphabet
from orthoepy._text.tokens import TextStage

class Tokenize(TextStage):
    def __init__(self, alphabet: Alphabet, holds_together: Callable[[str], bool]) -> None: ...
