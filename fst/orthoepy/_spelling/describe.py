"""Gathers what each task says of a word into a Word."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from orthoepy._decoder.task import NO_READING
from orthoepy._errors import InputError
from orthoepy._spelling.mark import restore
from orthoepy._spelling.marking import Marking
from orthoepy._spelling.protect import protect
from orthoepy._spelling.word import Word, syllables_of
from orthoepy._text.front_end import FrontEnd
from orthoepy._text.items import Item, Unread
from orthoepy._text.job import Job
from orthoepy._text.pipeline import Speaking
from orthoepy._text.tokens import TextStage, Utterance
from orthoepy._text.write import Write

_REMEMBERED_WORDS = 2**16


class Describer:
    def __init__(self, syllabifying: Marking, stressing: Marking | None, speaking: Speaking | None) -> None:
        self._syllabifying, self._stressing, self._speaking = syllabifying, stressing, speaking
        self._nuclei = syllabifying.front_end.archive.optional("nuclei")
        self._written = _Written(syllabifying.front_end)
        self._letters = Utterance(syllabifying.alphabet)
        self._marked = lru_cache(_REMEMBERED_WORDS)(self._with_nuclei)
        self.word = lru_cache(_REMEMBERED_WORDS)(self._word)

    def words(self, text: str, offset: Callable[[int, bool], int] | None, unread: list[Unread]) -> list[Word]:
        """A word that `phonemize` says in place needs no other task until its stress or syllables are asked for."""
        left_out: list[Unread] = []
        said = self._speaking.items(text, left_out) if self._speaking else []
        # Only the task itself can tell which words it cannot read.
        written = self._written if self._speaking and not left_out else self._syllabifying
        stressed: dict[int, str] = {}

        def find(word: Word, name: str) -> object:
            if name == "syllables":
                return syllables_of(word, self._marked(word.text))
            if self._stressing and not stressed:
                items = self._stressing.items(text, [])
                stressed.update({offset(item.start, False) if offset else item.start: item.output for item in items})
            before, mark, _ = stressed.get(word.start, "").partition("ˈ")
            return before.count("-") if mark else None

        sounds: dict[tuple[int, int], list[Item]] = {}
        for item in said:
            sounds.setdefault(item[:2], []).append(item)
        words = []
        for start, end, spelling, _, source, _, _ in written.items(text, unread):
            if spelling.isdecimal():
                continue
            # Without a span of its own, the word is part of a longer one, as in 21st.
            own = sounds.get((start, end)) or self._alone(spelling)
            phones = own[0][3] if len(own) == 1 else " ".join(each.output for each in own) or None
            source = own[0][4] if own else source
            if offset:
                start, end = offset(start, False), offset(end, True)
            # A frozen class's own constructor would take longer than the tasks.
            words.append(word := object.__new__(Word))
            vars(word).update(text=spelling, start=start, end=end, pronunciation=phones, source=source, _find=find)
        return words

    def _word(self, text: str) -> Word:
        start, end, spelling, *_ = self._syllabifying.front_end.tokeniser.only_word(text)
        for word in self.words(text, None, []):
            return word
        # A Roman numeral is said, but has no written syllables.
        if not (said := self._alone(spelling)):
            raise InputError(f"{text!r} {NO_READING}")
        word = Word(spelling, start, end, None, " ".join(item.output for item in said), said[0].source)
        vars(word)["syllables"] = syllables_of(word, spelling)
        return word

    def _alone(self, spelling: str) -> Sequence[Item]:
        return self._speaking.items(spelling, []) if self._speaking else []

    def _with_nuclei(self, spelling: str) -> str:
        alphabet = self._syllabifying.alphabet
        syllables = self._syllabifying.task.answer(alphabet.fold(spelling)).output
        return restore(self._letters, (self._nuclei and self._nuclei.output(syllables)) or syllables, spelling)


class _Written(Job):
    """The words that the written tasks take, with no search."""

    def __init__(self, front_end: FrontEnd) -> None:
        super().__init__(front_end.tokeniser.alphabet, front_end.archive.damaged)
        self._front_end = front_end

    def stages(self, utterance: Utterance) -> Sequence[TextStage]:
        tokenize = self._front_end.tokeniser.tokenize()
        return [tokenize, *protect(self._front_end.archive, tokenize, utterance)]

    def write(self) -> Write:
        return Write(as_words=True)
