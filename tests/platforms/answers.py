"""Prints answers and costs from every compiled stage, for comparing one build of the runtime with another."""

import sys
import warnings

import orthoepy
from support import CODES, invented_words, sample, text_rows

warnings.simplefilter("ignore", orthoepy.UnreadWordWarning)
for code in sys.argv[1:] or CODES:
    language = orthoepy.load(code)
    words = invented_words(code, 1500)
    lines = [*sample(code).splitlines(), *(written for _, written, _ in text_rows(code)), "Ünï 😀 日本 \udcff", *words]
    text = "\n".join(lines)
    answers = [
        language.phonemize(text, emoji="name"),
        language.phonemize(text, notation="espeak", word_separator="|"),
        language.normalize(text),
        language.stress(text),
        language.hyphenate(text),
        *([orthoepy.Splitter(language=code).separate(text)] if "decompound" in language.tasks else []),
        *(repr(language.transcribe(line)) for line in lines[:60]),
        *(repr(language.pronunciations(word)) for word in words[:100]),
    ]
    print("\n".join(answers).encode("unicode_escape").decode().replace("\\n", "\n"))
