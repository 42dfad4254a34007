from orthoepy._runtime.far import Tables
from orthoepy._runtime.tokens import Utterance

class Cues:
    def __init__(self, utterance: Utterance, weights: Tables | None, classes: Tables | None, traces: bool) -> None: ...
