"""The stage that settles how a word is said where its spelling leaves a choice: homographs, letters and initialisms."""

from orthoepy._runtime.cues import Cues
from orthoepy._runtime.offers import Offers
from orthoepy._runtime.rewrite import Rewrite
from orthoepy._runtime.tokens import Stage
from orthoepy._speech.reading import Reading


def disambiguate(reading: Reading, cues: Cues) -> list[Stage]:
    offered = reading.archive.offered("disambiguate")
    if not offered:
        return []
    return [Rewrite([Offers(reading.tokeniser.tokenize(), offered, cues, respells=True, is_listed=reading.is_listed)])]
