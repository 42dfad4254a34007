"""A user's pronunciations, which win over the grammar's."""

import math
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from orthoepy import _limits
from orthoepy._errors import InputError, LimitError
from orthoepy._files import StrPath
from orthoepy._pipeline.user_phones import PhoneReader
from orthoepy._runtime.archive import Archive
from orthoepy._runtime.task import Answer
from orthoepy._text.alphabet import Alphabet
from orthoepy._text.reading import read_lines

LexiconSource = StrPath | Mapping[str, str | Sequence[str]]

_NUMBER = re.compile(r"\d*[.,]?\d+(?:e-?\d+)?")
_VARIANT_NUMBER = re.compile(r"(?<=.)\(\d+\)$")
_HEADINGS = {"word", "words", "grapheme", "spelling", "orthography"}
# MFA and Kaldi list noises and unknown words under these; no text holds them as words.
_NON_WORD = re.compile(r"<.*>|\[.*\]|\{.*\}|!sil", re.IGNORECASE)


class Lexicon:
    def __init__(self, source: LexiconSource, archive: Archive, alphabet: Alphabet) -> None:
        self._alphabet = alphabet
        self._reader = PhoneReader(archive)
        self.words: dict[str, list[Answer]] = {}
        # Entries that are more than one word to the tokeniser (e-mail, C++, R2D2), by their first character.
        self.phrases: dict[str, list[str]] = {}
        rows = (
            _mapping_rows(source) if isinstance(source, Mapping) else _file_rows(source, archive.manifest["encoding"])
        )
        for count, (place, word, probability, phones) in enumerate(rows):
            if count == _limits.LEXICON_ENTRIES:
                raise LimitError(f"{place}: past the limit of {_limits.LEXICON_ENTRIES:,} entries a lexicon")
            try:
                self._add(word, probability, phones)
            except InputError as error:
                raise type(error)(f"{place}: {error}") from None

    def get(self, key: str) -> list[Answer] | None:
        """A word's pronunciations in IPA, the most probable first."""
        return self.words.get(key)

    def key(self, text: str) -> str:
        return self._alphabet.fold(self._alphabet.clean(text)).lower()

    def _add(self, word: str, probability: float, phones: str) -> None:
        if len(word) > _limits.WORD_LENGTH or len(phones) > 8 * _limits.WORD_LENGTH:
            raise LimitError(f"past the limit of {_limits.WORD_LENGTH} characters a word")
        if not 0 < probability <= 1:
            raise InputError(f"the probability of {word!r} must be above 0 and at most 1")
        if not (key := self.key(word)):
            raise InputError("the word is missing")
        if not phones.strip():
            raise InputError(f"{word!r} has no phones; write the word, a tab and its phones")
        ipa = self._reader.read(phones.strip().strip("/[]"))
        if key not in self.words and not re.fullmatch("[lm]+(?:a[lm]+)*", self._alphabet.kinds(key)):
            self.phrases.setdefault(key[0], []).append(key)
        entries = self.words.setdefault(key, [])
        if all(entry.output != ipa for entry in entries):
            entries.append(Answer(ipa, abs(math.log(probability)), "user"))
            entries.sort(key=lambda entry: entry.cost)


_Row = tuple[str, str, float, str]


def _mapping_rows(entries: Mapping[str, str | Sequence[str]]) -> Iterator[_Row]:
    for word, variants in entries.items():
        for phones in [variants] if isinstance(variants, str) else variants:
            yield f"the lexicon's entry {word!r}", word, 1, phones


def _file_rows(path: StrPath, code_page: str) -> Iterator[_Row]:
    is_first = True
    for number, line in enumerate(read_lines(path, code_page=code_page), 1):
        word, *rest = _fields(line) or [""]
        if not (word or rest) or _NON_WORD.fullmatch(word):
            continue
        is_heading, is_first = is_first and word.lower() in _HEADINGS and _is_heading(rest), False
        if is_heading:
            continue
        # MFA puts a probability, and perhaps three figures on silence, before the phones.
        numbers = []
        while rest and _NUMBER.fullmatch(rest[0]):
            numbers.append(float(rest.pop(0).replace(",", ".")))
        yield f"{os.fspath(path)}, line {number}", _VARIANT_NUMBER.sub("", word), [*numbers, 1][0], " ".join(rest)


def _is_heading(fields: Iterable[str]) -> bool:
    return any(field.lower().startswith(("pron", "phon", "ipa", "transcr")) for field in fields)


def _fields(line: str) -> list[str]:
    """The word, then the rest parted at spaces. Spreadsheets' commas, semicolons and quotes are understood."""
    line = re.sub(r"^\s*(?:#|;;;).*|\s#.*", "", line).strip()
    delimited = re.match(r'"(?:[^"]|"")*"(?=\s*[\t,;])|[^\t]+(?=\t)|[^\s,;]+(?=[,;])|\S+', line)
    if not delimited or not line.strip(',;\t" '):
        return []
    word, rest = delimited[0].strip(), line[delimited.end() :]
    if len(word) > 1 and word[0] == word[-1] == '"':
        word = word[1:-1].replace('""', '"').strip()
    return [word, *re.findall(r'[^\s,;"]+' if rest.lstrip().startswith(",") else r'[^\s;"]+', rest)]
