from orthoepy._runtime.lookup import Lookup, OwnAnswer
from orthoepy._runtime.task import Task
from orthoepy._runtime.tokens import Utterance

class Mark(Lookup):
    def __init__(self, task: Task, own_answer: OwnAnswer, asks_first: bool, separator: str) -> None: ...

def restore(utterance: Utterance, marked: str, spelling: str, separator: str = "-") -> str: ...
