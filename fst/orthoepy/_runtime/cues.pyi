from orthoepy._runtime.far import Tables
from orthoepy._runtime.task import Task
from orthoepy._runtime.tokens import Utterance

class Cues:
    def __init__(self, utterance: Utterance, tables: Tables | None, classes: Task | None, traces: bool) -> None: ...
