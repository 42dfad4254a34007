"""The stage of the written tasks that leaves addresses, Roman numerals and the like whole."""

from orthoepy._decoder.archive import Archive
from orthoepy._text.cues import Cues
from orthoepy._text.offers import OfferReader
from orthoepy._text.rewrite import Rewrite
from orthoepy._text.tokenize import Tokenize
from orthoepy._text.tokens import TextStage, Utterance


def protect(archive: Archive | None, tokenize: Tokenize, utterance: Utterance) -> list[TextStage]:
    whole = archive and archive.offered("protect")
    if not archive or not whole:
        return []
    cues = Cues(utterance, archive.acceptor("cues"), archive.manifest.get("cues", ()))
    return [Rewrite([OfferReader(tokenize, whole, cues)], hides=True)]
