"""A user's training file, as words and phones."""

import contextlib
import re
import unicodedata
import zlib
from collections import Counter
from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from orthoepy._errors import InputError
from orthoepy._files import StrPath
from orthoepy._input.alphabet import APOSTROPHES, INVISIBLE
from orthoepy._lexicons import ipa
from orthoepy._lexicons.entries import CONTROL, EntryReader
from orthoepy._lexicons.rows import Row
from orthoepy._lexicons.word_file import WordFile

_STEM_LETTERS = 7
_LETTERS_A_PHONE = 3
_ENOUGH_TO_TELL = 20
_PLAIN = str.maketrans(dict.fromkeys(APOSTROPHES, "'") | dict.fromkeys(INVISIBLE, ""))
_PHONE_NAME = re.compile(r"[A-Z]{1,2}\d?|[a-z]{2}\d")
_NOT_IPA = re.compile(r'[A-Z0-9@"%{}\\_,;/]')


class Example(NamedTuple):
    word: str
    phones: tuple[str, ...]


def read_examples(
    path: StrPath, encoding: str | None, skip_invalid: bool, warn: Callable[[str], None]
) -> list[Example]:
    """The distinct entries, sorted so that the order of the lines does not matter, with words in lower case."""
    file = WordFile.open(path, has_phones=True, encoding=encoding, code_page=None, skip_invalid=skip_invalid)
    reader = EntryReader(file.sample, _vowels)
    is_unspaced = _is_unspaced(file.sample, reader)
    places: dict[Example, str] = {}
    respelt: list[str] = []

    def add(row: Row) -> None:
        if entry := reader.entry(row):
            respelt.extend([file.place(row)] if entry.respelling else [])
            for example in [_example(entry.word, written, is_unspaced) for written in entry.variants]:
                places.setdefault(example, file.place(row))

    file.read(add)
    for note in file.notes:
        warn(note)
    if respelt:
        warn(f"{respelt[0]}: entries given by other words teach nothing, so {len(respelt):,} left out")
    if not places:
        raise InputError(f"{file.name} has no entries; each line needs a word, a tab and its phones")
    if len(places) >= _ENOUGH_TO_TELL:
        for stray in _strays(places):
            warn(f"{places.pop(stray)}: left out, since no other word has a phone of {' '.join(stray.phones)!r}")
        if extra := _extra_column(places):
            warn(f"{places[extra]}: {extra.phones[-1]!r} is learned as a phone; if it is another column, remove that")
    return sorted(places)


def _vowels(written: str) -> list[bool]:
    phones = written.split() if " " in written or _PHONE_NAME.fullmatch(written) else ipa.segments(written)
    return list(map(ipa.is_vowel, phones))


def _is_unspaced(sample: Iterable[Row], reader: EntryReader) -> bool:
    """Whether most entries of several letters have one run of phones a word."""
    runs = []
    for row in sample:
        with contextlib.suppress(InputError):
            if (entry := reader.entry(row)) and len(entry.word) > 1:
                for chunks in map(str.split, entry.variants):
                    runs.append(len(chunks) <= len(entry.word.split()) and len(_vowels(chunks[0])) > 1)
    return sum(runs) > len(runs) / 2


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


def _example(written_word: str, written: str, is_unspaced: bool) -> Example:
    word = unicodedata.normalize("NFC", " ".join(written_word.lower().translate(_PLAIN).split()))
    phones = unicodedata.normalize("NFC", written)
    if not word:
        raise InputError("the word is missing")
    if control := CONTROL.search(phones):
        raise InputError(f"{written_word!r} holds the control character {control[0]!r}")
    if is_unspaced and _NOT_IPA.search(phones):
        raise InputError(f"{phones[:40]!r} is not IPA, so its phones must be parted by spaces")
    if not (parted := ipa.segments(phones) if is_unspaced else phones.split()):
        raise InputError(f"{written!r} holds no phones")
    return Example(word, tuple(parted))
