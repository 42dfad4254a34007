"""A compound's tokens: a word takes in the hyphen after it, and the next word if that follows at once."""

from collections.abc import Sequence

from orthoepy import _limits
from orthoepy._compounds.lattice import HYPHEN
from orthoepy._text.rewrite import Reader, Rewrite, Start
from orthoepy._text.tokens import Keys, Kind, TextStage, Utterance
from orthoepy._text.words import Tokeniser


class Hyphenated(Reader):
    def starts_at(self, text: str, kind: int) -> int:
        return Start.ALWAYS if text == HYPHEN else Start.NEVER

    def read_at(self, utterance: Utterance, at: int, done: int) -> tuple[int, int, None, tuple[str]] | None:
        if at == done:
            return None
        first = end = at - 1
        word, last_end = "", utterance[first][0]
        for place in range(first, len(utterance) - 1):
            start, stop, kind, text = utterance[place]
            if (place - first) % 2:
                fits = text == HYPHEN and utterance[place + 1][::3] != (stop, HYPHEN)
            else:
                fits = kind == Kind.WORD and len(word + text) <= _limits.WORD_LENGTH
            if start != last_end or not fits:
                break
            word, last_end, end = word + text, stop, place + 1
        return (first, end, None, (word,)) if end > at else None


class CompoundTokeniser(Tokeniser):
    def join_hyphenated(self) -> TextStage:
        return Rewrite([Hyphenated(self.tokenize(), Keys(()))])

    def stages(self, utterance: Utterance) -> Sequence[TextStage]:
        return [self.tokenize(), self.join_hyphenated()]
