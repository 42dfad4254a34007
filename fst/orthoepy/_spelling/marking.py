"""The jobs that mark a word's written syllables, their stress, or its line breaks."""

from collections.abc import Callable, Sequence
from functools import partial

from orthoepy._decoder.task import Answer, Task
from orthoepy._input.json_lines import as_json
from orthoepy._spelling.mark import Mark, restore
from orthoepy._spelling.overhear import Overhear
from orthoepy._spelling.protect import protect
from orthoepy._text.disambiguate import disambiguate
from orthoepy._text.front_end import FrontEnd
from orthoepy._text.items import Item, Piece
from orthoepy._text.job import Job
from orthoepy._text.normalize import normalize
from orthoepy._text.pronounce import Pronouncer
from orthoepy._text.tokens import Keys, TextStage, Utterance

_STRESS_MARKS = "ˈˌ"
_MOST_VARIANTS = 4


class Marking(Job):
    """With a `pronouncer`, a word that the user lists or that its neighbours decide is stressed as it is said.

    `respelt` gives the IPA of a word that the user lists by other words.
    """

    def __init__(
        self,
        task: Task,
        front_end: FrontEnd,
        separator: str,
        pronouncer: Pronouncer | None,
        respelt: Callable[[str], str | None],
    ) -> None:
        super().__init__(front_end.tokeniser.alphabet, task.damaged)
        self.task = task
        self.front_end = front_end
        self.separator: str = separator
        self._pronouncer = pronouncer
        self._respelt = respelt

    def stages(self, utterance: Utterance) -> Sequence[TextStage]:
        front_end, tokenize = self.front_end, self.front_end.tokeniser.tokenize()
        stages: list[TextStage] = [tokenize]
        if self._pronouncer:
            cues = front_end.cues(utterance)
            if choosing := disambiguate(front_end, cues):
                stages.append(Overhear([*normalize(front_end, cues), *choosing]))
        stages += protect(front_end.archive, tokenize, utterance)

        return [*stages, Mark(self.task, partial(self.own_answer, utterance), self.asked_words(), self.separator)]

    def asked_words(self) -> Keys | None:
        """Those for which `own_answer` comes before the task."""
        return self.front_end.listed if self._pronouncer else None

    def own_answer(self, utterance: Utterance, text: str, said: str | None) -> Answer | None:
        answer = self.as_spoken(text, said)
        return answer and answer._replace(output=restore(utterance, answer.output, text, self.separator))

    def as_spoken(self, text: str, said: str | None) -> Answer | None:
        spoken = self._pronouncer and self._pronouncer.own_answer(text, said)
        if not spoken and (ipa := self._respelt(text)):
            spoken = Answer(ipa, 0, "user")
        if not spoken:
            return None
        form = self.alphabet.fold(text)
        answer = self.task.answer(form)
        if "ˈ" in spoken.output and " " not in spoken.output:
            return spoken._replace(output=self._as_said(form, answer.output, spoken.output))
        return answer

    def _as_said(self, form: str, usual: str, ipa: str) -> str:
        """A variant with its main stress where `ipa` has it gives the breaks: ˈrec-ord, but re-ˈcord."""
        wanted = ipa.partition("ˈ")[0].count(".")
        if _main_stress(usual) != wanted:
            variants = (answer.output for answer in self.task.variants(form, _MOST_VARIANTS))
            usual = next((marked for marked in variants if _main_stress(marked) == wanted), usual)
        return _stressed_like(usual, ipa)

    def details(self, item: Item, written: str) -> Sequence[Piece]:
        return [f', "pieces": {as_json(item.output.split(self.separator) if self.separator else [item.output])}']


def _main_stress(marked: str) -> int:
    return marked.partition("ˈ")[0].count("-")


def _stressed_like(marked: str, ipa: str) -> str:
    """Written syllables with the stress of the spoken ones, paired from the start; any beyond fall on the last."""
    written = [syllable.lstrip(_STRESS_MARKS) for syllable in marked.split("-")]
    marks: dict[int, str] = {}
    for mark in reversed(_STRESS_MARKS):
        marks |= {min(place, len(written) - 1): mark for place, spoken in enumerate(ipa.split(".")) if mark in spoken}
    return "-".join(marks.get(place, "") + syllable for place, syllable in enumerate(written))
