"""A user's pronunciations, which win over the grammar's."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from orthoepy import _limits
from orthoepy._decoder.archive import Archive
from orthoepy._decoder.task import Answer
from orthoepy._errors import InputError, LimitError
from orthoepy._files import StrPath
from orthoepy._input.alphabet import APOSTROPHES, Alphabet
from orthoepy._lexicons.user_phones import PhoneReader

if TYPE_CHECKING:
    from orthoepy._lexicons.rows import Row

LexiconSource = StrPath | Mapping[str, str | Sequence[str] | Sequence[Sequence[str]]]

_ONE_TOKEN = re.compile("[lm]+(?:a[lm]+)*")
_MARKS = dict.fromkeys(map(ord, "ˈˌ."))
_SHORTEST_STEM, _LONGEST_ENDING, _LONGEST_INITIALISM = 3, 3, 5
_PLAIN_APOSTROPHE = dict.fromkeys(map(ord, APOSTROPHES), "'")


# The word, its probability, its phones or other words, and their notation. The garbage collector soon ignores
# a plain tuple of plain values, which takes a third off the time to load a large lexicon.
_Listed = tuple[str, float, str, str | None]


class UserLexicon:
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
        # The keys of all entries, and of those that are given by other words.
        self.keys = self._listed.keys()
        self.respelt: set[str] = set()
        self._endings = archive.optional("ending")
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
        return self._own_pronunciations(spelling, most) or self._with_ending(spelling, most)

    def _own_pronunciations(self, spelling: str, most: int) -> list[Answer]:
        answers: dict[str, Answer] = {}
        for word, probability, written, notation in self._serving(spelling):
            if notation:
                reader = self._readers[notation]
                said = reader.read(written) if word.isalpha() else reader.read_words(written)
                answers.setdefault(said, Answer(said, abs(math.log(probability)), "user"))
            if not 0 < len(answers) < most:
                break
        return list(answers.values())

    def gives_phones(self, spelling: str) -> bool:
        found = self._serving(spelling)
        return bool(found[0][3] if found else self._with_ending(spelling, 1))

    def respelling(self, spelling: str) -> str | None:
        """The words that are read in place of `spelling`."""
        if not self.respelt:
            return None
        for stem, ending in [(spelling, "")] if self._serving(spelling) else self._stems(spelling):
            return next((None if notation else words + ending for _, _, words, notation in self._serving(stem)), None)
        return None

    def _stems(self, spelling: str) -> Iterator[tuple[str, str]]:
        """The listed stems of a word, each with an ending that the grammar lets join it."""
        for length in range(1, min(len(spelling), _LONGEST_ENDING + 1)) if self._endings else ():
            stem, ending = spelling[:-length], self._key(spelling[-length:])
            if self._serving(stem) and self._is_regular(stem, ending):
                yield stem, ending

    def _is_regular(self, stem: str, ending: str) -> bool:
        """Whether the whole is no other word: *his* is not *hi* with an ending."""
        bare, whole = (self._archive.task("phonemize").best(self._key(form)) for form in (stem, stem + ending))
        if not bare or not whole or not (inflected := self._joined(bare.output, ending)):
            return False
        is_alike = whole.source == "predicted" or _sounds(inflected) == _sounds(whole.output)
        return "'" in ending or (is_alike and len(stem) >= _SHORTEST_STEM)

    def _with_ending(self, spelling: str, most: int) -> list[Answer]:
        for stem, ending in self._stems(spelling):
            found = self._own_pronunciations(stem, most)
            return [each._replace(output=said) for each in found if (said := self._joined(each.output, ending))]
        return []

    def _joined(self, ipa: str, ending: str) -> str | None:
        before, space, last = ipa.rpartition(" ")
        added = self._endings.output(f"{ending}|{last}") if self._endings else None
        return None if added is None else before + space + self._readers["ipa"].read(last + added)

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
            self.respelt.add(key)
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
        if found and not spelling.isupper():
            found = tuple(each for each in found if not self._is_initialism(each))
        if len(found) < 2 or len({each[:2] for each in found}) == 1:
            return found
        spellings = [self._exact(word) for word, *_ in found]
        wanted = self._exact(spelling)
        best = max(spellings, key=lambda each: (each.lower() == wanted.lower(), each == wanted, each.islower()))
        chosen = (each for each, spelt in zip(found, spellings, strict=True) if spelt == best)
        return sorted(chosen, key=lambda each: -each[1])

    def _exact(self, spelling: str) -> str:
        return " ".join(self._alphabet.clean(spelling).translate(_PLAIN_APOSTROPHE).split())

    def _is_initialism(self, entry: _Listed) -> bool:
        """Whether an entry in capitals is not the word that it spells: WHO is not *who*, but TOMATO is *tomato*."""
        word, _, written, notation = entry
        if not word.isupper() or len(word) > _LONGEST_INITIALISM:
            return False
        ordinary = self._archive.task("phonemize").best(self._key(word))
        if not ordinary or ordinary.source == "predicted":
            return False
        syllables = sum(self._readers[notation].vowels(written)) if notation else len(word) * (" " in written)
        return syllables >= len(word) > ordinary.output.count(".") + 1


def _sounds(ipa: str) -> str:
    return ipa.translate(_MARKS)


def frozen_entries(words: Mapping[str, object]) -> tuple[tuple[str, tuple[str, ...]], ...]:
    """A mapping in a form that can be hashed and pickled. A list inside a list is the phones of one variant."""

    def items(word: object, said: object) -> list[object]:
        if not isinstance(word, str) or isinstance(said, bytes | Mapping) or not isinstance(said, Iterable):
            raise InputError(f"the lexicon, entry {word!r}: give a word with its phones, as a string or a list")
        return [said] if isinstance(said, str) else list(said)

    def variant(word: str, said: object) -> str:
        return said.strip() if isinstance(said, str) else f"/{' '.join(map(str, items(word, said)))}/"

    return tuple((word, tuple(variant(word, each) for each in items(word, said))) for word, said in words.items())
