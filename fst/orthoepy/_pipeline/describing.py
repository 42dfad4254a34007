"""Gathers what each task says of a word into a Word."""

from orthoepy._pipeline.engine import Engine
from orthoepy._pipeline.job import Passage
from orthoepy._spelling.word import Word, with_syllables
from orthoepy._text.marks import restore


def describe(engine: Engine, passage: Passage, style: str) -> list[Word]:
    syllabifying = engine.marking("syllabify", style=style)
    stressing = engine.marking("stress") if "stress" in engine.archive.commands else None
    nuclei = engine.archive.optional("nuclei")
    sounds: dict[tuple[int, int], list[tuple[str, str]]] = {}
    speaking = engine.speaking() if "phonemize" in engine.archive.commands else None
    for item in speaking.items(Passage(passage.text)) if speaking else ():
        sounds.setdefault((item.start, item.end), []).append((item.output, item.source))
    words = []
    for token in engine.tokeniser.words(passage.text):
        answer = syllabifying.answer(syllabifying.task, token, passage)
        if not answer:
            continue
        said = sounds.get((token.start, token.end))
        if not said and speaking:
            # The word is part of a longer token, as in 21st.
            said = [(item.output, item.source) for item in speaking.items(Passage(token.spelling))]
        stressed = stressing and stressing.mark(token, passage)
        before, mark, _ = (stressed[0] if stressed else "").partition("ˈ")
        word = Word(
            token.spelling,
            token.start,
            token.end,
            stress=before.count("-") if mark else None,
            pronunciation=" ".join(output for output, _ in said) if said else None,
            source=said[0][1] if said else answer.source,
        )
        marked = (nuclei and nuclei.output(answer.output)) or answer.output
        words.append(with_syllables(word, restore(marked, token.spelling, engine.tokeniser.alphabet)))
    return words
