"""Writes derived/words_*, from wordfreq. Run it as `python -m grammars.common.vocabulary_refresh`."""

import re
from importlib import import_module

from ..bg.refresh.frequency import frequent_words
from .compounds_refresh import frequencies
from .vocabulary import DERIVED

_COMMON_WORDS, _EVERYDAY_WORDS = 120_000, 20_000


def refresh(code: str) -> None:
    own = import_module(f"..{code}.letters", __package__)
    letter = f"[{''.join(filter(str.isalpha, own.LETTERS))}]"
    is_word = re.compile(f"{letter}+(?:'{letter}+)?").fullmatch
    words = list(filter(is_word, frequent_words() if code == "bg" else frequencies(code)))[:_COMMON_WORDS]
    # wordfreq writes ß as ss. The three letters before it tell where the language's own tables have ß.
    tables = (own.DERIVED.rows(name) for name in ("compound_lasts", "compound_wholes") if own.DERIVED.has(name))
    sharp = {found for table in tables for row in table for found in re.findall("(.{2,3})ß", row[0])}

    def respelt(word: str) -> str:
        return re.sub("(.{2,3})ss", lambda found: f"{found[1]}ß" if found[1] in sharp else found[0], word)

    parts = (words[:_EVERYDAY_WORDS], words[_EVERYDAY_WORDS:])
    rows = ([" ".join(sorted({*part, *map(respelt, part)}))] for part in parts)
    DERIVED.write(f"words_{code}", "wordfreq's commonest words, and then the next ones.", rows, packed=True)


if __name__ == "__main__":
    for language in ("bg", "de", "en", "nl", "pt"):
        refresh(language)
