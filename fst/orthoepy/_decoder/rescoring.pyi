from orthoepy._store.fsts import Buffer

class Rescorers:
    def __init__(self, proposer: Buffer, writer: Buffer, rescorers: list[tuple[Buffer, Buffer, bool]]) -> None: ...
    def search(
        self, word: bytes, count: int, beam: float, margin: float, rescorer_beam: float, lead: float
    ) -> list[tuple[str, float]]: ...
