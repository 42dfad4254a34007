"""A user's pronunciations, which win over the grammar's."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from orthoepy import _limits
from orthoepy._errors import InputError, LimitError
from orthoepy._files import StrPath
from orthoepy._lexicons.user_phones import PhoneReader
from orthoepy._runtime.alphabet import APOSTROPHES, Alphabet
from orthoepy._runtime.archive import Archive
from orthoepy._runtime.task import Answer

if TYPE_CHECKING:
    from orthoepy._lexicons.rows import Row

LexiconSource = StrPath | Mapping[str, str | Sequence[str] | Sequence[Sequence[str]]]

_ONE_TOKEN = re.compile("[lm]+(?:a[lm]+)*")
_PLAIN_APOSTROPHE = dict.fromkeys(map(ord, APOSTROPHES), "'")


# The word, its probability, its phones or other words, and their notation. The garbage collector soon ignores
# a plain tuple of plain values, which takes a third off the time to load a large lexicon.
_Listed = tuple[str, float, str, str | None]


class Lexicon:
    """Every entry is checked at once, but put into syllables only when it is asked for. It is safe across threads."""

    def __init__(self, source: LexiconSource, archive: Archive, alphabet: Alphabet, skip_invalid: bool = False) -> None:
        # Most calls have no lexicon, and start sooner without its readers.
        from orthoepy._lexicons.entries import EntryReader
        from orthoepy._lexicons.rows import Form, Row
        from orthoepy._lexicons.word_file import WordFile

        self._archive = archive
        self._alphabet = alphabet
        self._readers = {"ipa": PhoneReader(archive)}
        self._listed: dict[str, tuple[_Listed, ...]] = {}
        self._has_respellings = False
        # The keys of entries that are more than one token: e-mail, C++, R2D2, New York.
        self.phrases: set[str] = set()
        if isinstance(source, Mapping):
            file = WordFile("the lexicon", skip_invalid, "entry")
            file.with_rows(Row(0, word, said, Form.LIST) for word, said in frozen_entries(source) if said)
        else:
            code_page = archive.manifest["encoding"]
            file = WordFile.open(source, has_phones=True, encoding=None, code_page=code_page, skip_invalid=skip_invalid)
        self._entries = EntryReader(file.sample, self._readers["ipa"].vowels)
        file.read(self._add)
        self.notes = file.notes
        if not self._listed and not isinstance(source, Mapping):
            self.notes.append(f"{file.name} holds no entries")

    def pronunciations(self, spelling: str, most: int = _limits.VARIANTS) -> list[Answer]:
        """The IPA of a word or phrase as it stands in a text, the most probable first."""
        answers: dict[str, Answer] = {}
        for word, probability, written, notation in self._serving(spelling):
            if notation:
                reader = self._readers[notation]
                said = " ".join(map(reader.read, self._words_of(word, written, reader)))
                answers.setdefault(said, Answer(said, abs(math.log(probability)), "user"))
            if not 0 < len(answers) < most:
                break
        return list(answers.values())

    def gives_phones(self, spelling: str) -> bool:
        found = self._serving(spelling)
        return bool(found and found[0][3])

    def respelling(self, spelling: str) -> str | None:
        """The words that are read in place of `spelling`."""
        if not self._has_respellings:
            return None
        return next((None if notation else written for _, _, written, notation in self._serving(spelling)), None)

    def _key(self, text: str) -> str:
        key = self._alphabet.fold(self._alphabet.clean(text)).lower()
        return key if key.isalpha() else " ".join(key.split())

    def _add(self, row: "Row") -> None:
        if not (entry := self._entries.entry(row)):
            return
        if not 0 < entry.probability <= 1:
            raise InputError(f"the probability of {entry.word!r} must be above 0 and at most 1")
        if not (key := self._key(entry.word)):
            raise InputError("the word is missing")
        listed = self._listed.get(key, ())
        if entry.respelling:
            self._has_respellings = True
            listed += ((entry.word, entry.probability, entry.respelling, None),)
        for written in entry.variants:
            if row.notation not in self._readers:
                self._readers[row.notation] = PhoneReader(self._archive, row.notation)
            self._readers[row.notation].check(written)
            if (variant := (entry.word, entry.probability, written, row.notation)) not in listed:
                listed += (variant,)
        if len(listed) > _limits.VARIANTS:
            raise LimitError(f"past the limit of {_limits.VARIANTS:,} variants a word")
        if not _ONE_TOKEN.fullmatch(self._alphabet.kinds(key)):
            self.phrases.add(key)
        self._listed[key] = listed

    def _serving(self, spelling: str) -> Sequence[_Listed]:
        """The entries spelt most like `spelling`: with its accents if any is, then in its case, else in lower case."""
        found = self._listed.get(self._key(spelling), ())
        if len(found) < 2 or len({each[:2] for each in found}) == 1:
            return found
        spellings = [self._exact(word) for word, *_ in found]
        wanted = self._exact(spelling)
        best = max(spellings, key=lambda each: (each.lower() == wanted.lower(), each == wanted, each.islower()))
        chosen = (each for each, spelt in zip(found, spellings, strict=True) if spelt == best)
        return sorted(chosen, key=lambda each: -each[1])

    def _exact(self, spelling: str) -> str:
        return " ".join(self._alphabet.clean(spelling).translate(_PLAIN_APOSTROPHE).split())

    def _words_of(self, word: str, written: str, reader: PhoneReader) -> list[str]:
        """Spaces part words where a phrase has a vowel between each two; elsewhere they only part phones."""
        if word.isalpha() or len(chunks := written.split()) < 2 or self._key(word) not in self.phrases:
            return [written]
        try:
            shapes = [reader.vowels(chunk) for chunk in chunks]
        except InputError:
            return [written]
        return chunks if all(map(any, shapes)) and max(map(len, shapes)) > 1 else [written]


def frozen_entries(words: Mapping[str, object]) -> tuple[tuple[str, tuple[str, ...]], ...]:
    """A mapping in a form that can be hashed and pickled. A list inside a list is the phones of one variant."""

    def items(word: object, said: object) -> list[object]:
        if not isinstance(word, str) or isinstance(said, bytes | Mapping) or not isinstance(said, Iterable):
            raise InputError(f"the lexicon, entry {word!r}: give a word with its phones, as a string or a list")
        return [said] if isinstance(said, str) else list(said)

    def variant(word: str, said: object) -> str:
        return said.strip() if isinstance(said, str) else f"/{' '.join(map(str, items(word, said)))}/"

    return tuple((word, tuple(variant(word, each) for each in items(word, said))) for word, said in words.items())
