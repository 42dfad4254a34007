"""Running totals of a text's words, sentences and syllables."""

import re
from collections import Counter
from functools import lru_cache

from orthoepy._spelling.marking import Marking
from orthoepy._text.items import Unread

# A stop ends a sentence unless a digit or letter follows at once (3.5, e.g.) or the next word is in lower case.
_STOP = re.compile(r"[.!?…]\W*$")
_REMEMBERED_CHUNKS = 2**16


class Analysis:
    def __init__(self, syllabifying: Marking) -> None:
        self.words = 0
        self.sentences = 0
        self.syllables: Counter[str] = Counter()
        self._job = syllabifying
        self._in_sentence = self._after_stop = False
        self._read = lru_cache(_REMEMBERED_CHUNKS)(self._read_chunk)

    def add(self, lines: str, unread: list[Unread]) -> None:
        syllables = []
        for number, line in enumerate(lines.split("\n")):
            chunks = line.split()
            self._in_sentence &= bool(chunks)  # A blank line ends a heading or paragraph.
            for chunk in chunks:
                words, found, notes, starts_low, stops = (self._read if len(chunk) < 100 else self._read_chunk)(chunk)
                if words:
                    self.sentences += not self._in_sentence or (self._after_stop and not starts_low)
                    self._in_sentence, self._after_stop = True, False
                self._after_stop |= stops
                self.words += words
                syllables += found
                unread += (note._replace(line=number) for note in notes)
        self.syllables.update(syllables)

    def _read_chunk(self, chunk: str) -> tuple[int, list[str], list[Unread], bool, bool]:
        unread: list[Unread] = []
        items = self._job.items(chunk, unread)
        syllables = [syllable for item in items for syllable in item.output.lower().replace("’", "'").split("-")]
        is_initial = len(chunk) == 2 and chunk[0].isupper() and chunk[1] == "."
        starts_low = bool(items) and items[0].text[0].islower()
        return len(items), syllables, unread, starts_low, bool(_STOP.search(chunk[-20:])) and not is_initial
