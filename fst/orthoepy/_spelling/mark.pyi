from orthoepy._decoder.task import Task
from orthoepy._text.lookup import Lookup, OwnAnswer
from orthoepy._text.tokens import Keys, Utterance

class Mark(Lookup):
    def __init__(self, task: Task, own_answer: OwnAnswer, users: Keys | None, separator: str) -> None: ...

def restore(utterance: Utterance, marked: str, spelling: str, separator: str = "-") -> str: ...
