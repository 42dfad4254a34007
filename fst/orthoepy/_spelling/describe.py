"""Gathers what each task says of a word into a Word."""

from collections.abc import Callable
from functools import lru_cache

from orthoepy._decoder.task import NO_READING
from orthoepy._errors import InputError
from orthoepy._spelling.mark import restore
from orthoepy._spelling.marking import Marking
from orthoepy._spelling.word import Word, new_word
from orthoepy._text.items import Item, Unread
from orthoepy._text.pipeline import Speaking
from orthoepy._text.tokens import Utterance

_REMEMBERED_WORDS = 2**16


class Describer:
    def __init__(self, syllabifying: Marking, stressing: Marking | None, speaking: Speaking | None) -> None:
        self._syllabifying, self._stressing, self._speaking = syllabifying, stressing, speaking
        self._tokeniser = syllabifying.front_end.tokeniser
        self._nuclei = syllabifying.front_end.archive.optional("nuclei")
        self._marked = lru_cache(_REMEMBERED_WORDS)(self._with_nuclei)
        self.word = lru_cache(_REMEMBERED_WORDS)(self._word)

    def words(self, text: str, offset: Callable[[int, bool], int] | None, unread: list[Unread]) -> list[Word]:
        stressed = {item[0]: item[3] for item in self._stressing.items(text, [])} if self._stressing else {}
        sounds: dict[tuple[int, int], tuple[str, str]] = {}
        for start, end, _, output, source, _, _ in self._speaking.items(text, []) if self._speaking else ():
            earlier = sounds.get((start, end))
            sounds[start, end] = (f"{earlier[0]} {output}", earlier[1]) if earlier else (output, source)
        words = []
        for start, end, spelling, _, source, _, _ in self._syllabifying.items(text, unread):
            # Without a span of its own, the word is part of a longer one, as in 21st.
            said = sounds.get((start, end)) or self._alone(spelling) or (None, source)
            before, mark, _ = stressed.get(start, "").partition("ˈ")
            span = (offset(start, False), offset(end, True)) if offset else (start, end)
            words.append(new_word(spelling, *span, before.count("-") if mark else None, *said, self._marked))
        return words

    def _word(self, text: str) -> Word:
        words = self.words(text, None, [])
        if len(words) == 1 and words[0].length == len(text):
            return words[0]
        start, end, spelling, *_ = self._tokeniser.only_word(text)
        if words:
            return words[0]
        # A Roman numeral is said, but has no written syllables.
        if said := self._alone(spelling):
            return new_word(spelling, start, end, None, *said, str)
        raise InputError(f"{text!r} {NO_READING}")

    def _alone(self, spelling: str) -> tuple[str, str] | None:
        items: list[Item] = self._speaking.items(spelling, []) if self._speaking else []
        return (" ".join(item.output for item in items), items[0].source) if items else None

    def _with_nuclei(self, spelling: str) -> str:
        alphabet = self._syllabifying.alphabet
        syllables = self._syllabifying.task.answer(alphabet.fold(spelling)).output
        return restore(Utterance(alphabet), (self._nuclei and self._nuclei.output(syllables)) or syllables, spelling)
