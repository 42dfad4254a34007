"""The stage of the written tasks that leaves addresses, Roman numerals and the like whole."""

from orthoepy._runtime.archive import Archive
from orthoepy._runtime.cues import Cues
from orthoepy._runtime.offers import Offers
from orthoepy._runtime.rewrite import Rewrite
from orthoepy._runtime.tokenize import Tokenize
from orthoepy._runtime.tokens import Stage, Utterance


def protect(archive: Archive | None, tokenize: Tokenize, utterance: Utterance) -> list[Stage]:
    whole = archive and archive.offered("protect")
    if not archive or not whole:
        return []
    cues = Cues(utterance, archive.acceptor("cues"), archive.manifest.get("cues", ()))
    return [Rewrite([Offers(tokenize, whole, cues)], hides=True)]
