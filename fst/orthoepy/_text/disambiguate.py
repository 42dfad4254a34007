"""The stage that settles how a word is said where its spelling leaves a choice: homographs, letters and initialisms."""

from orthoepy._text.cues import Cues
from orthoepy._text.front_end import FrontEnd
from orthoepy._text.offers import OfferReader
from orthoepy._text.rewrite import Rewrite
from orthoepy._text.tokens import TextStage


def disambiguate(front_end: FrontEnd, cues: Cues) -> list[TextStage]:
    offered = front_end.archive.offered("disambiguate")
    if not offered:
        return []
    return [
        Rewrite(
            [
                OfferReader(
                    front_end.tokeniser.tokenize(),
                    offered,
                    cues,
                    respells=True,
                    users=front_end.listed,
                    lexicon=front_end.lexicon,
                )
            ]
        )
    ]
