"""The stage that turns numerals, abbreviations, addresses and the like into the words that are said for them."""

from orthoepy._store.older import older_readers
from orthoepy._text.broken import BrokenWords
from orthoepy._text.cues import Cues
from orthoepy._text.front_end import FrontEnd
from orthoepy._text.latex import MATHS, Latex
from orthoepy._text.listed import ListedSpans
from orthoepy._text.offers import OfferReader
from orthoepy._text.rewrite import Reader, Rewrite
from orthoepy._text.split import Split
from orthoepy._text.tokens import TextStage


def normalize(front_end: FrontEnd, cues: Cues, *, spoken: bool = True, splits: bool = False) -> list[TextStage]:
    """The user's entries and emoji go first, so that the words which stand for them are read like any others."""
    archive, lexicon, tokenize = front_end.archive, front_end.lexicon, front_end.tokeniser.tokenize()
    has_spans = lexicon and (lexicon.phrases or lexicon.respelt)
    first: list[Reader] = (
        [ListedSpans(tokenize, lexicon, front_end.tokeniser.alphabet)] if lexicon and has_spans else []
    )
    if front_end.emoji != "keep" and (emoji := archive.offered("emoji")):
        first.append(OfferReader(tokenize, emoji, cues, drops=front_end.emoji == "drop"))
    then: list[Reader] = []
    if front_end.ssml:
        from orthoepy._text.say_as import Interpreted, Spelt

        first.append(Interpreted(front_end, cues, spoken))
        then.append(Spelt(front_end, spoken))
    if offered := archive.offered("normalize"):
        formulas = [number for number, offer in enumerate(offered.offers) if MATHS in offer[0]]
        # Before the offers, which would take its dollar signs for money.
        then += [Latex(tokenize, offered, number) for number in formulas[:1] if not front_end.ssml]
        then.append(OfferReader(tokenize, offered, cues, users=front_end.listed, lexicon=lexicon))
    then += older_readers(front_end, spoken)
    # Only a grammar that lists its words can tell a broken one from two.
    if "vocabulary" in archive.entries.keys():  # noqa: SIM118
        then.append(BrokenWords(front_end, cues))
    splitter = Split(cues, archive.manifest["cues"]) if splits else None
    return [*([Rewrite(first)] if first else []), Rewrite(then, splitter=splitter)]
