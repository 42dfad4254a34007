from collections.abc import Iterable, Mapping, Sequence

# The start state, the state table, the arc table, and a beam for each branch.
_Step = tuple[int, memoryview, memoryview, Sequence[float]]

class Decoder:
    def __init__(self, steps: Iterable[_Step]) -> None: ...
    def best(self, form: str) -> tuple[str, float, list[int]] | None: ...
    def variants(self, step: int, form: str, count: int) -> list[tuple[str, float]]: ...
    def matches(self, form: str) -> list[tuple[int, int, str, float]]: ...

class Scanner:
    def __init__(
        self,
        steps: Iterable[_Step],
        characters: Mapping[str, tuple[str, str, str]],
        mode: int,
        separator: bytes,
        longest_word: int,
        elisions: Iterable[str],
        reserved: Iterable[str],
        homographs: Iterable[str],
        readers: Mapping[str, Iterable[_Step]] | None,
    ) -> None: ...
    def scan(self, text: bytes) -> tuple[bytes, list[tuple[int, int, int, bytes, bool]]]: ...

def trie_tables(
    words: Iterable[tuple[str, float, int]], states_before: int, arcs_before: int
) -> tuple[bytes, bytes]: ...
