"""A user's training file, as words and phones."""

import os
import re
import unicodedata
import zlib
from collections.abc import Iterable
from typing import Any, NamedTuple

from orthoepy import _limits
from orthoepy._errors import InputError, LimitError
from orthoepy._files import StrPath
from orthoepy._text.alphabet import APOSTROPHES, INVISIBLE
from orthoepy._text.entries import Entry, entries

_STEM_LETTERS = 7
_CONTROL = re.compile("[\0-\x1f\x7f]")
_PLAIN = str.maketrans(dict.fromkeys(APOSTROPHES, "'") | dict.fromkeys(INVISIBLE, ""))
_BRACKETED = re.compile(r"/(.+)/|\[(.+)\]")


class Example(NamedTuple):
    word: str
    phones: tuple[str, ...]


def read_examples(path: StrPath, encoding: str | None = None) -> list[Example]:
    """The distinct entries, sorted so that the order of the lines does not matter, with words in lower case."""
    examples = set()
    first = None
    for count, entry in enumerate(entries(path, encoding)):
        if count == _limits.LEXICON_ENTRIES:
            raise LimitError(f"{entry.place}: past the limit of {_limits.LEXICON_ENTRIES:,} entries a file")
        examples.add(_example(entry))
        first = first or entry
    if first is None:
        raise InputError(f"{os.fspath(path)} has no entries; each line needs a word, a tab and its phones")
    if sum(len(phones) == 1 and len(phones[0]) > 3 for _, phones in examples) > len(examples) / 2:
        raise InputError(f"{first.place}: put a space between the phones of {first.phones!r}, and of the other words")
    return sorted(examples)


def alphabet_of(letters: Iterable[str]) -> dict[str, Any]:
    """What a manifest declares, so that `Alphabet` spells new words with these letters."""
    return {"letters": "".join(sorted(set(letters))), "joiners": "", "elisions": [], "folds": {}}


def held_out(examples: Iterable[Example], percent: int) -> tuple[list[Example], dict[str, list[str]]]:
    """The examples to learn from, and the answers for the other words."""
    kept: list[Example] = []
    answers: dict[str, list[str]] = {}
    for example in examples:
        # Words with one stem stay together: a form beside its own paradigm would flatter the model.
        if zlib.crc32(example.word[:_STEM_LETTERS].encode()) % 100 < percent:
            answers.setdefault(example.word, []).append(" ".join(example.phones))
        else:
            kept.append(example)
    return kept, answers


def _example(entry: Entry) -> Example:
    if len(entry.word) > _limits.WORD_LENGTH or len(entry.phones) > 8 * _limits.WORD_LENGTH:
        raise LimitError(f"{entry.place}: past the limit of {_limits.WORD_LENGTH} characters a word")
    word = unicodedata.normalize("NFC", " ".join(entry.word.lower().translate(_PLAIN).split()))
    phones = unicodedata.normalize("NFC", entry.phones)
    if bracketed := _BRACKETED.fullmatch(phones):
        phones = bracketed[1] or bracketed[2]
    if not word:
        raise InputError(f"{entry.place}: the word is missing")
    if not phones.strip():
        raise InputError(f"{entry.place}: {entry.word!r} has no phones; write the word, a tab and its phones")
    if control := _CONTROL.search(word + phones):
        raise InputError(f"{entry.place}: {entry.word!r} holds the control character {control[0]!r}")
    return Example(word, tuple(phones.split()))
