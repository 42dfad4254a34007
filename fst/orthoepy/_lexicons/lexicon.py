"""A user's pronunciations, which win over the grammar's."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence

from orthoepy import _limits
from orthoepy._errors import InputError, LimitError
from orthoepy._files import StrPath
from orthoepy._lexicons.entries import Entry, entries
from orthoepy._lexicons.user_phones import PhoneReader
from orthoepy._runtime.alphabet import Alphabet
from orthoepy._runtime.archive import Archive
from orthoepy._runtime.task import Answer

LexiconSource = StrPath | Mapping[str, str | Sequence[str]]


class _Phrases(set[str]):
    def get(self, first: str, _default: object) -> list[str]:
        return [phrase for phrase in self if phrase[0] == first]


class Lexicon:
    def __init__(self, source: LexiconSource, archive: Archive, alphabet: Alphabet) -> None:
        self._alphabet = alphabet
        self._reader = PhoneReader(archive)
        self.words: dict[str, list[Answer]] = {}
        self._respellings: dict[str, str] = {}
        # Entries that are more than one word to the tokeniser (e-mail, C++, R2D2).
        self.phrases = _Phrases()
        code_page = archive.manifest["encoding"]
        rows = _mapping_entries(source) if isinstance(source, Mapping) else entries(source, code_page=code_page)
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

    def pronunciations(self, spelling: str) -> list[Answer]:
        """The IPA of a word or phrase as it stands in a text, the most probable first."""
        return self.words.get(self.key(spelling), [])

    def respelling(self, spelling: str) -> str | None:
        """The words that are read in place of `spelling`."""
        return self._respellings.get(self.key(spelling))

    def key(self, text: str) -> str:
        return " ".join(self._alphabet.fold(self._alphabet.clean(text)).lower().split())

    def _add(self, word: str, probability: float, phones: str) -> None:
        if len(word) > _limits.WORD_LENGTH or len(phones) > 8 * _limits.WORD_LENGTH:
            raise LimitError(f"past the limit of {_limits.WORD_LENGTH} characters a word")
        if not 0 < probability <= 1:
            raise InputError(f"the probability of {word!r} must be above 0 and at most 1")
        if not (key := self.key(word)):
            raise InputError("the word is missing")
        if not phones.strip():
            raise InputError(f"{word!r} has no phones; write the word, a tab and its phones")
        if key not in self.words and not re.fullmatch("[lm]+(?:a[lm]+)*", self._alphabet.kinds(key)):
            self.phrases.add(key)
        if phones.startswith("as:"):
            self._respellings.setdefault(key, phones.removeprefix("as:").strip())
            return
        ipa = self._reader.read(phones.strip().strip("/[]"))
        answers = self.words.setdefault(key, [])
        if all(answer.output != ipa for answer in answers):
            answers.append(Answer(ipa, abs(math.log(probability)), "user"))
            answers.sort(key=lambda answer: answer.cost)


def _mapping_entries(words: Mapping[str, str | Sequence[str]]) -> Iterator[Entry]:
    for word, variants in words.items():
        for phones in [variants] if isinstance(variants, str) else variants:
            yield Entry(f"the lexicon's entry {word!r}", word, 1, phones)
