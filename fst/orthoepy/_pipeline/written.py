"""The jobs that mark or count a word's written syllables."""

from collections.abc import Collection, Iterable

from orthoepy._lexicons.lexicon import Lexicon
from orthoepy._pipeline.job import Item, Job, Mode, Passage, Unread
from orthoepy._runtime.task import Task
from orthoepy._text.marks import restore
from orthoepy._text.tokens import Token, Tokeniser

_STROKE = "|"
_STRESS_MARKS = "ˈˌ"


class Marking(Job):
    """Writes each word with the task's breaks. With a lexicon, the stress marks are those of its entries."""

    def __init__(self, task: Task, tokeniser: Tokeniser, separator: str, lexicon: Lexicon | None = None) -> None:
        super().__init__(task, tokeniser)
        self.separator = separator
        self._lexicon = lexicon

    def reserved(self) -> Collection[str]:
        return self._lexicon.words if self._lexicon else ()

    def items(self, passage: Passage) -> list[Item]:
        return [
            Item(token.start, token.end, token.spelling, found[0].replace("-", self.separator), found[1])
            for token in self.tokeniser.words(passage.text)
            if (found := self.mark(token, passage))
        ]

    def details(self, line: str, item: Item) -> dict[str, object]:
        return {"pieces": item.output.split(self.separator) if self.separator else [item.output]}

    def mark(self, token: Token, passage: Passage) -> tuple[str, str] | None:
        """A word with `-` at each break, and the source of that answer."""
        answer = self.answer(self.task, token, passage)
        if not answer:
            return None
        marked, source = answer.output, answer.source
        if self._lexicon and (entries := self._lexicon.get(token.key)) and "ˈ" in entries[0].output:
            marked, source = _stressed_like(marked, entries[0].output), entries[0].source
        return restore(marked, token.spelling, self.tokeniser.alphabet), source


def _stressed_like(marked: str, ipa: str) -> str:
    """Written syllables with the stress of the spoken ones, paired from the start; any beyond fall on the last."""
    written = [syllable.lstrip(_STRESS_MARKS) for syllable in marked.split("-")]
    marks: dict[int, str] = {}
    for mark in reversed(_STRESS_MARKS):
        marks |= {min(place, len(written) - 1): mark for place, spoken in enumerate(ipa.split(".")) if mark in spoken}
    return "-".join(marks.get(place, "") + syllable for place, syllable in enumerate(written))


class Counting(Job):
    """Writes the number of syllables on each line."""

    mode = Mode.COUNTED

    def __init__(self, task: Task, tokeniser: Tokeniser, lexicon: Lexicon | None) -> None:
        super().__init__(task, tokeniser)
        self._lexicon = lexicon

    def reserved(self) -> Collection[str]:
        return self._lexicon.words if self._lexicon else ()

    def items(self, passage: Passage) -> list[Item]:
        items = []
        for token in self.tokeniser.words(passage.text):
            if self._lexicon and (entries := self._lexicon.get(token.key)):
                count, source = entries[0].output.count(".") + 1, entries[0].source
            elif answer := self.answer(self.task, token, passage):
                count, source = answer.output.count(_STROKE), answer.source
            else:
                continue
            items.append(Item(token.start, token.end, token.spelling, str(count), source))
        return items

    def details(self, line: str, item: Item) -> dict[str, object]:
        return {"output": int(item.output)}

    def join(self, text: str, items: Iterable[Item]) -> str:
        return _STROKE * sum(int(item.output) for item in items)

    def total(self, text: str, unread: list[Unread]) -> int:
        return super().encoded(text, unread).count(_STROKE.encode())

    def encoded(self, text: str, unread: list[Unread]) -> bytes:
        return "\n".join(map(str, map(len, super().encoded(text, unread).split(b"\n")))).encode()
