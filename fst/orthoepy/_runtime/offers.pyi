from collections.abc import Callable

from orthoepy._runtime.archive import Offered
from orthoepy._runtime.cues import Cues
from orthoepy._runtime.rewrite import Reader
from orthoepy._runtime.tokenize import Tokenize
from orthoepy._runtime.tokens import Utterance

class Offers(Reader):
    def __init__(
        self,
        tokenize: Tokenize,
        offered: Offered,
        cues: Cues,
        respells: bool = False,
        is_listed: Callable[[str], object] | None = None,
        drops: bool = False,
    ) -> None: ...
    def costs(self, utterance: Utterance, at: int) -> list[float]: ...
