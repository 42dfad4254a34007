from orthoepy._runtime.task import Task
from orthoepy._runtime.tokens import Stage

class Link(Stage):
    def __init__(self, task: Task, unheard: str = "") -> None: ...
