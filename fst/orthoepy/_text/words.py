"""The words of a text, for callers that take them one by one."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from orthoepy._errors import ArchiveError, InputError
from orthoepy._input.alphabet import Alphabet
from orthoepy._input.utf8 import count_characters
from orthoepy._limits import TOO_LONG, WORD_LENGTH
from orthoepy._text.items import IN_ANOTHER_SCRIPT
from orthoepy._text.job import Job
from orthoepy._text.tokenize import Tokenize
from orthoepy._text.tokens import Kind, TextStage, Utterance
from orthoepy._text.write import Write

_FAULTS = {Kind.WORD: None, Kind.FOREIGN: IN_ANOTHER_SCRIPT, Kind.OVERLONG: TOO_LONG}


class WordToken(NamedTuple):
    """A word: its span, its clean spelling, the form that a grammar reads, and why it cannot if it cannot."""

    start: int
    end: int
    spelling: str
    key: str
    fault: str | None = None


class Tokeniser(Job):
    """`holds_together` says whether a key with a joiner other than the apostrophe is one word."""

    def __init__(
        self, alphabet: Alphabet, damaged: Callable[[str], ArchiveError], holds_together: Callable[[str], bool]
    ) -> None:
        super().__init__(alphabet, damaged)
        self._holds_together = holds_together

    def tokenize(self) -> Tokenize:
        return Tokenize(self.alphabet, self._holds_together)

    def stages(self, utterance: Utterance) -> Sequence[TextStage]:
        return [self.tokenize()]

    def words(self, text: str) -> list[WordToken]:
        # In bytes, then in characters.
        done = shift = 0

        def view(_: Write, utterance: Utterance) -> list[WordToken]:
            nonlocal done, shift
            done, words = 0, []
            for at in range(len(utterance)):
                first, last, kind, spelling = utterance[at]
                start = shift + count_characters(utterance.data[done:first])
                done, shift = last, start + (count_characters(utterance.data[first:last]) or 1)
                if kind in _FAULTS and not spelling.isdecimal():
                    key = self.alphabet.fold(spelling) if kind == Kind.WORD else ""
                    words.append(WordToken(start, shift, spelling, key, _FAULTS[kind]))
            return words

        return list(self._run(text, [], view))

    def only_word(self, text: str) -> WordToken:
        if (
            len(text) <= WORD_LENGTH
            and not self.alphabet.kinds(text).strip("lU")
            and text == self.alphabet.clean(text) != ""
        ):
            return WordToken(0, len(text), text, self.alphabet.fold(text))
        words = self.words(text)
        if len(words) != 1:
            raise InputError(f"{text[:60]!r} holds {len(words)} words, not one")
        if words[0].fault:
            raise InputError(f"{text[:60]!r} {words[0].fault}")
        return words[0]
