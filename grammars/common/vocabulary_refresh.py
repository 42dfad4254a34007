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
    # wordfreq writes ß as ss.
    tables = (own.DERIVED.rows(name) for name in ("compound_lasts", "compound_wholes") if own.DERIVED.has(name))
    sharp = {row[0].casefold(): row[0] for table in tables for row in table if "ß" in row[0] and is_word(row[0])}
    parts = (words[:_EVERYDAY_WORDS], words[_EVERYDAY_WORDS:])
    rows = ([" ".join(sorted({*part, *(sharp.get(word, word) for word in part)}))] for part in parts)
    DERIVED.write(f"words_{code}", "wordfreq's commonest words, and then the next ones.", rows, packed=True)


if __name__ == "__main__":
    for language in ("bg", "de", "en", "nl", "pt"):
        refresh(language)
