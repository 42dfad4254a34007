from collections.abc import Mapping

from orthoepy._text.cues import Cues
from orthoepy._text.rewrite import Splitter

class Split(Splitter):
    def __init__(self, cues: Cues, slots: Mapping[str, int]) -> None: ...
