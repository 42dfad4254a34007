"""Mends a word that print broke at the end of a line: trou- ble."""

from functools import cached_property

from orthoepy._decoder.task import Task
from orthoepy._text.cues import Cues
from orthoepy._text.front_end import FrontEnd
from orthoepy._text.rewrite import Reader, Start
from orthoepy._text.tokens import Keys, Kind, Utterance

_HYPHENS = ("-", "\u2010", "\u00ad")


class BrokenWords(Reader):
    """Two words keep their hyphen (one- sided), and so does a part that waits for another (pre- and postwar)."""

    def __init__(self, front_end: FrontEnd, cues: Cues) -> None:
        super().__init__(front_end.tokeniser.tokenize(), Keys(()))
        self._archive, self._fold, self._cues = front_end.archive, front_end.tokeniser.alphabet.fold, cues

    def starts_at(self, text: str, kind: int) -> int:
        return Start.IF_TRAILING if text in _HYPHENS else Start.NEVER

    def read_at(self, utterance: Utterance, at: int, done: int) -> tuple[int, int, str, tuple[()]] | None:
        if at == done:
            return None
        (*_, first_kind, first), (*_, hyphen), (*_, last_kind, last) = (utterance[at + side] for side in (-1, 0, 1))
        if not first_kind == last_kind == Kind.WORD or len(first) < 2 or len(last) < 2:
            return None
        if not (last.islower() or (first + last).isupper()) or (hyphen != "\u00ad" and not self._is_one(first, last)):
            return None
        return at - 1, at + 2, first + last, ()

    def _is_one(self, first: str, last: str) -> bool:
        classes = self._cues.classes_of(self._fold(last))
        # A conjunction that is also an ending is `suspending`: it never ends the word before it.
        if "suspending" not in classes and self._is_known(first + last):
            return True
        if "conjunction" in classes or "suspending" in classes:
            return False
        is_compound = "decompound" in self._archive.commands and self._source(first + last) == "derived"
        return is_compound or not (self._is_known(first) and self._is_known(last))

    def _is_known(self, word: str) -> bool:
        return bool(self._common.best(self._fold(word))) or self._source(word) == "listed"

    @cached_property
    def _common(self) -> Task:
        return Task.stored(self._archive.entries, ["vocabulary"])

    def _source(self, word: str) -> str | None:
        task = self._archive.optional("phonemize")
        found = task and task.best(self._fold(word))
        return found.source if found else None
