from orthoepy._decoder.task import Task
from orthoepy._text.tokens import TextStage

class Link(TextStage):
    def __init__(self, task: Task, unheard: str = "") -> None: ...
