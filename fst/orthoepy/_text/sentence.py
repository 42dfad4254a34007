"""A sentence as a voice reads it, and the marks that it keeps."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import accumulate, pairwise
from typing import Any

from orthoepy._text.items import Item, Spoken

# Kokoro takes 510 symbols, and Piper's voices learnt from shorter sentences than that.
LONGEST_SENTENCE = 400
_PAUSE = r"[,—―…]|--|\.\.|\s[-–•·|]+\s|\s\W*[(\[]|[)\]]\W*\s"

# Finds in the source a place of the text that was read, as the start or the end of a span.
Placing = Callable[[int, bool], int]


class Sentence(str):
    """The phones of `text`, which stands from `start` to `end` in what was given. `words` tell where each is said."""

    __slots__ = ("_goes_on", "_items", "_placing", "end", "start", "text")
    text: str
    start: int
    end: int
    _goes_on: bool
    _items: Collection[Any]
    _placing: Placing | None

    @property
    def words(self) -> list[Spoken]:
        # Made on request, since most callers want only the phones.
        if place := self._placing:
            self._items, self._placing = [_spoken(item, place) for item in self._items], None
        return list(self._items)

    def __reduce__(self) -> tuple[Any, ...]:
        return sentence, (str(self), self.text, self.start, self.end, self.words, None)


def sentence(phones: str, text: str, start: int, end: int, items: Collection[Any], placing: Placing | None) -> Sentence:
    made = Sentence(phones)
    made.text, made.start, made.end, made._items, made._placing = text, start, end, items, placing
    made._goes_on = False
    return made


def _spoken(item: Item, place: Placing) -> Spoken:
    phones = unicodedata.normalize("NFD", item.output)
    return Spoken(place(item.start, False), place(item.end, True), item.text, phones, item.source)


def mark_for(gap: str, is_last: bool) -> str:
    """What stands after a word's phones for the marks that follow it. Dashes and brackets sound as a comma does."""
    mark = next((mark for mark in "?!.:;," if mark in gap.replace("…", ".")), "")
    if is_last:
        return mark
    return (mark.replace(".", ",") if " " in gap else "") or ("," if re.search(_PAUSE, gap) else "")


def within_reach(phones: str, items: Sequence[Item]) -> Iterator[tuple[str, Sequence[Item]]]:
    """Parts of about equal length, cut at a clause where there is one. `phones` are not yet in NFD."""
    places = [*(item.place for item in items), len(phones)]
    words = [unicodedata.normalize("NFD", phones[start:end]) for start, end in pairwise(places)]
    while words:
        lengths, count = list(accumulate(map(len, words))), len(words)
        if lengths[-1] > LONGEST_SENTENCE:
            share = lengths[-1] / -(-lengths[-1] // LONGEST_SENTENCE)
            fitting = range(bisect_right(lengths, LONGEST_SENTENCE))
            clauses = [at for at in fitting if words[at][-2] in ",;:?!"]
            count = 1 + min(clauses or fitting, key=lambda at: abs(lengths[at] - share), default=0)
        yield "".join(words[:count]).rstrip(), items[:count]
        words, items = words[count:], items[count:]
