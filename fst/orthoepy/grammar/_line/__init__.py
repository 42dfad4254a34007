"""`normalize` as FSTs that a stock runtime applies in turn, each by composition and shortest path.

One FST that knew every span in every context would be far too large. So each does one small job, and leaves notes in
control characters for the next: tokens, then the longest spans, their neighbours' features, the weights of these, the
choice of an offer, and last its words.
"""

from collections.abc import Iterator

import pynini

from orthoepy._decoder.archive import NUMERAL, Archive
from orthoepy._input.alphabet import Alphabet
from orthoepy._store.fsts import as_vector
from orthoepy.grammar._line import choice, features, text
from orthoepy.grammar._line.spans import Spans
from orthoepy.grammar._line.zones import zones


def line_normalizer(archive: Archive) -> Iterator[pynini.Fst]:
    def stored(key: str) -> pynini.Fst:
        has_it = key in archive.entries.keys()  # noqa: SIM118
        return pynini.Fst.read_from_string(as_vector(archive.entries.fst(key))) if has_it else pynini.Fst()

    offers, characters = archive.manifest["offers"]["normalize"], text.Characters(Alphabet(archive.manifest))
    yield text.tokenizing(characters)
    # Where a span is left alone, a shorter one has its turn in a second round. That has no room for single words' cues.
    for is_first in (True, False):
        cues = features.Cues(stored("cues"), archive.manifest["cues"], offers, knows_words=is_first)
        spans = Spans(stored("spans.normalize"), {word for _, word in cues.tags if word})
        yield spans.bracketing(is_first)
        yield features.of_words(cues, stored("classes"), characters)
        yield features.of_shapes(cues, characters)
        yield zones(cues)
        yield from [choice.moving_a_digit()] * 3
        yield from (choice.weighing(cues), choice.choosing(cues, offers, spans.sets), choice.settling())
    yield text.untokenizing(next((number for number, offer in enumerate(offers) if offer[0] == ["cardinal"]), None))
    yield from (text.inside_spans(stored(key)) for key in archive.task_keys["normalize"])
    if numerals := [word for word, kind in archive.vocabulary.items() if kind == NUMERAL and len(word) > 2]:
        yield text.parting(numerals)
    yield text.spacing(characters)
