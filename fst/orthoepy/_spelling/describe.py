"""Gathers what each task says of a word into a Word."""

from collections.abc import Callable

from orthoepy._decoder.task import Task
from orthoepy._spelling.mark import restore
from orthoepy._spelling.marking import Marking
from orthoepy._spelling.word import Word, with_syllables
from orthoepy._text.items import Item, Unread
from orthoepy._text.pipeline import Speaking
from orthoepy._text.tokens import Utterance


def describe(
    text: str,
    offset: Callable[[int, bool], int],
    unread: list[Unread],
    syllabifying: Marking,
    stressing: Marking | None,
    speaking: Speaking | None,
    nuclei: Task | None,
) -> list[Word]:
    stressed = {item.start: item.output for item in stressing.items(text, [])} if stressing else {}
    sounds: dict[tuple[int, int], list[Item]] = {}
    for item in speaking.items(text, []) if speaking else ():
        sounds.setdefault((item.start, item.end), []).append(item)
    letters = Utterance(syllabifying.alphabet)
    words = []
    for item in syllabifying.items(text, unread):
        # Without a span of its own, the word is part of a longer one, as in 21st.
        said = sounds.get((item.start, item.end)) or (speaking.items(item.text, []) if speaking else [])
        before, mark, _ = stressed.get(item.start, "").partition("ˈ")
        word = Word(
            item.text,
            offset(item.start, False),
            offset(item.end, True),
            stress=before.count("-") if mark else None,
            pronunciation=" ".join(each.output for each in said) if said else None,
            source=said[0].source if said else item.source,
        )
        syllables = syllabifying.task.answer(syllabifying.alphabet.fold(item.text)).output
        marked = (nuclei and nuclei.output(syllables)) or syllables
        words.append(with_syllables(word, restore(letters, marked, item.text)))
    return words
