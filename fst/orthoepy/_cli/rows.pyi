from collections.abc import Callable, Iterable, Iterator

from orthoepy._text.items import Item, Line, Piece

class Rows:
    def __init__(self, describe: Callable[[Item, str], Iterable[Piece]], between: str = "") -> None: ...
    def __call__(
        self, number: int, line: Line, read: Line, offset: Callable[[int, bool], int] | None = None
    ) -> Iterator[bytes]: ...
