"""The library's entry point: `load` and the Language that it returns."""

import os
from collections.abc import Hashable, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from orthoepy._errors import InputError, UnavailableError
from orthoepy._files import StrPath, file_version
from orthoepy._lexicons.lexicon import LexiconSource
from orthoepy._pipeline.calls import checked, only_word, render, warn
from orthoepy._pipeline.engine import Engine
from orthoepy._pipeline.job import NO_READING, Passage, Unread
from orthoepy._pipeline.speaking import Layout
from orthoepy._runtime.archive import Archive, installed_codes, installed_path
from orthoepy._speech.pronouncer import notations_of
from orthoepy._text.tokens import Token

if TYPE_CHECKING:
    from orthoepy._compounds.compound import Part
    from orthoepy._spelling.word import Word


class Pronunciation(NamedTuple):
    """One way to say a word; `cost` is its negative log-probability beside the best way's."""

    phones: str
    cost: float
    source: str


class Spoken(NamedTuple):
    """A word as it is said for `text[start:end]`. The words of a numeral or initialism share one span."""

    start: int
    end: int
    word: str
    phones: str
    source: str


class _Request(NamedTuple):
    """All that it takes to load a language again, here or in another process."""

    code: str | None
    far: str | None
    dialect: str | None
    lexicon: str | tuple[tuple[str, tuple[str, ...]], ...] | None


class Language:
    """A language's tasks. Get one from `load`; it is safe across threads, and pickles by name and options."""

    def __init__(self, request: _Request, engine: Engine) -> None:
        self._request = request
        self._engine = engine
        archive = engine.archive
        self.code: str = archive.manifest["code"]
        self.name: str = archive.name
        self.path: str = archive.path
        self.dialect: str | None = engine.dialect
        self.dialects: tuple[str, ...] = tuple(archive.manifest["dialects"])
        self.notations: tuple[str, ...] = notations_of(archive)
        self.tasks: tuple[str, ...] = archive.commands

    def __reduce__(self) -> tuple[Any, ...]:
        return _open, (self._request,)

    def __repr__(self) -> str:
        return f"<Language {self.code}: {self.name}>"

    def syllabify(self, text: str, *, style: str = "spoken") -> list[str]:
        """The written syllables of each word in turn. A word that cannot be read is given whole."""
        job = self._engine.marking("syllabify", "-", style)
        if checked(text).isalpha():
            return render(job, text).split("-")
        passage = Passage(text)
        syllables = []
        for token in job.tokeniser.words(text):
            found = job.mark(token, passage)
            syllables += found[0].split("-") if found else [token.spelling]
        warn(cause for _, cause in passage.unread)
        return syllables

    def stress(self, text: str, *, separator: str = "-") -> str:
        """`text` in syllables, with `ˈ` before those that have primary stress."""
        return render(self._engine.marking("stress", separator), text)

    def hyphenate(self, text: str, *, separator: str = "-") -> str:
        """`text` with `separator` wherever print may break a line."""
        return render(self._engine.marking("hyphenate", separator), text)

    def count(self, text: str, *, method: str | None = None) -> int:
        """The number of syllables in the words of `text`."""
        unread: list[Unread] = []
        total = self._engine.counting(method).total(checked(text), unread)
        warn(note.cause for note in unread)
        return total

    def phonemize(
        self,
        text: str,
        *,
        notation: str = "ipa",
        sandhi: bool = False,
        phone_separator: str | None = None,
        syllable_separator: str | None = None,
        word_separator: str | None = None,
        stress: bool = True,
    ) -> str:
        """`text` with each word, numeral and initialism replaced by its pronunciation."""
        layout = Layout(phone_separator, syllable_separator, word_separator, stress)
        return render(self._engine.speaking(notation, layout, sandhi), text)

    def transcribe(
        self,
        text: str,
        *,
        notation: str = "ipa",
        sandhi: bool = False,
        phone_separator: str | None = None,
        syllable_separator: str | None = None,
        stress: bool = True,
    ) -> list[Spoken]:
        """The words that `phonemize` says, each with its offsets in `text`."""
        job = self._engine.speaking(notation, Layout(phone_separator, syllable_separator, None, stress), sandhi)
        passage = Passage(checked(text))
        spoken = [Spoken(*item) for item in job.items(passage)]
        warn(cause for _, cause in passage.unread)
        return spoken

    def pronunciations(self, word: str, *, nbest: int = 5, notation: str = "ipa") -> list[Pronunciation]:
        """Up to `nbest` ways to say one word, the best first."""
        pronouncer = self._engine.speaking(notation).pronouncer
        return [Pronunciation(*answer) for answer in pronouncer.variants(self._one_word(word).key, nbest)]

    def phones(self, notation: str = "ipa") -> tuple[str, ...]:
        """Every phone that `phonemize` may write, vowels first."""
        return self._engine.speaking(notation).pronouncer.symbols.phones

    def word(self, text: str, *, style: str = "spoken") -> "Word":
        """The one word in `text`, with its syllables, stress and pronunciation."""
        self._one_word(text)
        for word in self.words(text, style=style):
            return word
        raise InputError(f"{text!r} {NO_READING}")

    def words(self, text: str, *, style: str = "spoken") -> list["Word"]:
        """Each word of `text` that can be read, with its offsets."""
        from orthoepy._pipeline.describing import describe

        passage = Passage(checked(text))
        words = describe(self._engine, passage, style)
        warn(cause for _, cause in passage.unread)
        return words

    def decompound(self, word: str, **options: Any) -> list["Part"]:
        """The parts of a compound, with stem, interfix and offsets. The options are those of `Splitter`."""
        from orthoepy._compounds.splitter import shared_splitter

        return shared_splitter(self, **options).split(word)

    def _one_word(self, text: str) -> Token:
        return only_word(text, self._engine.tokeniser.words(checked(text)))


def load(
    language: str | None = None,
    *,
    dialect: str | None = None,
    lexicon: LexiconSource | None = None,
    far: StrPath | None = None,
) -> Language:
    """A built-in `language` such as "pt" or "pt-BR", or the grammar compiled into `far`.

    `lexicon` is a file, or a mapping from words to phones, whose entries win over the grammar's.
    Calls with the same arguments share one Language until one of its files changes.
    """
    if (language is None) == (far is None):
        raise UnavailableError(f"name either a language ({', '.join(installed_codes())}) or an archive")
    code = None if language is None else os.path.basename(installed_path(language)).removesuffix(".far")
    entries: str | tuple[tuple[str, tuple[str, ...]], ...] | None = None
    if isinstance(lexicon, Mapping):
        entries = tuple((word, (said,) if isinstance(said, str) else tuple(said)) for word, said in lexicon.items())
    elif lexicon is not None:
        entries = os.path.abspath(lexicon)
    return _open(_Request(code, None if far is None else os.path.abspath(far), dialect, entries))


def languages() -> list[str]:
    """The codes of the built-in languages."""
    return installed_codes()


def _open(request: _Request) -> Language:
    return _cached(request, file_version(request.far), file_version(request.lexicon))


@lru_cache(32)
def _cached(request: _Request, *_versions: Hashable) -> Language:
    archive = Archive(request.far or installed_path(request.code or ""))
    lexicon = dict(request.lexicon) if isinstance(request.lexicon, tuple) else request.lexicon
    return Language(request, Engine(archive, request.dialect, lexicon))
