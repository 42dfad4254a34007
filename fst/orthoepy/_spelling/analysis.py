"""Running totals of a text's words, sentences and syllables."""

from collections import Counter
from collections.abc import Mapping, Sequence

from orthoepy._spelling.marking import Marking
from orthoepy._text.items import Unread
from orthoepy._text.sentence import Sentence
from orthoepy._text.stream import Stream


class Analysis:
    """`stream` finds the sentences. The totals are whole once `close` has been called."""

    def __init__(self, syllabifying: Marking, stream: Stream) -> None:
        self.sentences = 0
        self._job, self._stream = syllabifying, stream
        self._words: Counter[str] = Counter()

    def add(self, lines: str, unread: list[Unread], apart: bool) -> None:
        """If the lines are `apart`, as records are, no sentence runs from one to the next."""
        self._words.update(self._job.answers(lines, unread))
        self.sentences += _count(self._stream.feed(f"{lines}\n".replace("\n", "\n" * (1 + apart))))

    def close(self) -> None:
        self.sentences += _count(self._stream.close())

    @property
    def words(self) -> int:
        return self._words.total()

    def syllables(self) -> Counter[str]:
        found: Counter[str] = Counter()
        for word, count in self._words.items():
            for syllable in word.lower().replace("’", "'").split("-"):
                found[syllable] += count
        return found

    def readability(self, formulas: Mapping[str, Sequence[float]]) -> dict[str, float]:
        """A formula is a constant, and the factors of the words a sentence and of the syllables a word."""
        if not self.words or not self.sentences:
            return {}
        length, weight = self.words / self.sentences, self.syllables().total() / self.words
        return {
            name: round(base + per_word * length + per_syllable * weight, 1)
            for name, (base, per_word, per_syllable) in formulas.items()
        }


def _count(sentences: list[Sentence]) -> int:
    """The parts of a long sentence count as one."""
    return sum(not sentence._goes_on for sentence in sentences)
