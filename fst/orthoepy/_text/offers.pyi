from orthoepy._decoder.archive import Offered
from orthoepy._lexicons.lexicon import UserLexicon
from orthoepy._text.cues import Cues
from orthoepy._text.rewrite import Reader
from orthoepy._text.tokenize import Tokenize
from orthoepy._text.tokens import Keys, Utterance

class OfferReader(Reader):
    def __init__(
        self,
        tokenize: Tokenize,
        offered: Offered,
        cues: Cues,
        respells: bool = False,
        users: Keys | None = None,
        lexicon: UserLexicon | None = None,
        drops: bool = False,
    ) -> None: ...
    def costs(self, utterance: Utterance, at: int) -> list[float]: ...
