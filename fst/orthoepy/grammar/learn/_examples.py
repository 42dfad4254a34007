"""A user's training file, as words and phones."""

import os
import re
import unicodedata
import zlib
from collections import Counter
from collections.abc import Callable, Collection, Iterable
from typing import Any, NamedTuple

from orthoepy import _limits
from orthoepy._errors import InputError, LimitError
from orthoepy._files import StrPath
from orthoepy._lexicons.entries import Entry, entries
from orthoepy._runtime.alphabet import APOSTROPHES, INVISIBLE

_STEM_LETTERS = 7
_LETTERS_A_PHONE = 3
_ENOUGH_TO_TELL = 20
_CONTROL = re.compile("[\0-\x1f\x7f]")
_PLAIN = str.maketrans(dict.fromkeys(APOSTROPHES, "'") | dict.fromkeys(INVISIBLE, ""))
_BRACKETED = re.compile(r"/(.+)/|\[(.+)\]")


class Example(NamedTuple):
    word: str
    phones: tuple[str, ...]


def read_examples(path: StrPath, encoding: str | None, warn: Callable[[str], None]) -> list[Example]:
    """The distinct entries, sorted so that the order of the lines does not matter, with words in lower case."""
    places: dict[Example, str] = {}
    for count, entry in enumerate(entries(path, encoding)):
        if count == _limits.LEXICON_ENTRIES:
            raise LimitError(f"{entry.place}: past the limit of {_limits.LEXICON_ENTRIES:,} entries a file")
        places.setdefault(_example(entry), entry.place)
    if not places:
        raise InputError(f"{os.fspath(path)} has no entries; each line needs a word, a tab and its phones")
    unspaced = [example for example in places if len(example.phones) == 1 and _is_long(example.phones[0])]
    if len(unspaced) > len(places) / 2:
        raise InputError(
            f"{places[unspaced[0]]}: {unspaced[0].phones[0]!r} is not phones parted by spaces; "
            "each line needs a word, a tab and then such phones"
        )
    if len(places) >= _ENOUGH_TO_TELL:
        for stray in _strays(places):
            warn(f"{places.pop(stray)}: left out, since no other word has a phone of {' '.join(stray.phones)!r}")
        if extra := _extra_column(places):
            warn(f"{places[extra]}: {extra.phones[-1]!r} is learned as a phone; if it is another column, remove that")
    return sorted(places)


def _is_long(phone: str) -> bool:
    return sum(unicodedata.category(each) in ("Ll", "Lu", "Lo") for each in phone) > _LETTERS_A_PHONE


def _strays(examples: Collection[Example]) -> list[Example]:
    """Titles and notes, whose words stand where phones should. If most lines look so, none is one."""
    users = Counter(phone for _, phones in examples for phone in set(phones))
    found = [each for each in examples if max(map(users.__getitem__, each.phones)) == 1]
    found = [each for each in found if any(map(_is_long, each.phones))]
    return found if len(found) < len(examples) / 2 else []


def _extra_column(examples: Collection[Example]) -> Example | None:
    """An entry that shows it, if nearly all of them end in something that never stands inside a word."""
    inner = {phone for _, phones in examples for phone in phones[:-1]}
    odd = [example for example in examples if example.phones[-1] not in inner]
    return odd[0] if len(odd) > 0.9 * len(examples) else None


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
