"""The stage that turns numerals, abbreviations, addresses and the like into the words that are said for them."""

from orthoepy._runtime.cues import Cues
from orthoepy._runtime.offers import Offers
from orthoepy._runtime.rewrite import Reader, Rewrite
from orthoepy._runtime.tokens import Stage
from orthoepy._speech.listed import ListedSpans
from orthoepy._speech.reading import Reading


def normalize(reading: Reading, cues: Cues, *, spoken: bool = True) -> list[Stage]:
    """The user's entries and emoji go first, so that the words which stand for them are read like any others."""
    archive, lexicon, tokenize = reading.archive, reading.lexicon, reading.tokeniser.tokenize()
    first: list[Reader] = [ListedSpans(tokenize, lexicon, reading.tokeniser.alphabet)] if lexicon else []
    if reading.emoji != "keep" and (emoji := archive.offered("emoji")):
        first.append(Offers(tokenize, emoji, cues, drops=reading.emoji == "drop"))
    then: list[Reader] = []
    if reading.ssml:
        from orthoepy._speech.say_as import Interpreted, Spelt

        first.append(Interpreted(reading, cues))
        then.append(Spelt(reading, spoken))
    if offered := archive.offered("normalize"):
        then.append(Offers(tokenize, offered, cues, is_listed=reading.is_listed))
    elif not reading.has_offers:
        from orthoepy._speech.format_1 import Format1  # No built-in language needs it.

        then.append(Format1(reading, spoken))
    return [Rewrite(readers) for readers in (first, then) if readers]
