"""The library's entry point: `load` and the Language that it returns."""

from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from orthoepy._engine import Engine, Request, load_engine, open_engine
from orthoepy._files import StrPath
from orthoepy._input.markup import Use
from orthoepy._lexicons.lexicon import LexiconSource
from orthoepy._store.installed import far_path, installed_codes
from orthoepy._text.calls import checked, render, warn, warn_left_out
from orthoepy._text.items import Spoken, Unread
from orthoepy._text.job import Job
from orthoepy._text.pages import as_read, marked_up
from orthoepy._text.pipeline import PLAIN_LAYOUT, Layout
from orthoepy._text.pronounce import notations_of
from orthoepy._text.sentence import Sentence
from orthoepy._text.stream import Stream, all_sentences, whole_sentences

if TYPE_CHECKING:
    from orthoepy._compounds.compound import Part
    from orthoepy._compounds.splitter import Splitter
    from orthoepy._spelling.word import Word


class Pronunciation(NamedTuple):
    """One way to say a word; `cost` is its negative log-probability beside the best way's."""

    phones: str
    cost: float
    source: str


class Language:
    """A language's tasks. Get one from `load`; it is safe across threads, and pickles by name and options."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._archive = archive = engine.archive
        self.code: str = archive.manifest["code"]
        self.name: str = archive.name
        self.dialect: str | None = engine.dialect
        self.dialects: tuple[str, ...] = tuple(archive.manifest["dialects"])
        self.notations: tuple[str, ...] = notations_of(archive)
        self.tasks: tuple[str, ...] = archive.commands
        self._remembered = lru_cache(2**16)(self._pronunciations)

    @property
    def path(self) -> str:
        """Its archive as a plain FAR. A built-in one is unpacked into the user's cache on the first request."""
        return far_path(self._archive.entries)

    def __reduce__(self) -> tuple[Any, ...]:
        return _open, (self._engine.request,)

    def __repr__(self) -> str:
        return f"<Language {self.code}: {self.name}>"

    def syllabify(self, text: str, *, style: str = "spoken", markup: str | None = None) -> list[str]:
        """The written syllables of each word in turn. A word that cannot be read is given whole."""
        job = self._engine.marking("syllabify", "-", style)
        text = as_read(checked(text), markup, self.code).read
        if text.isalpha():
            return render(job, text).split("-")
        unread: list[Unread] = []
        marked = {item.start: item.output.split("-") for item in job.items(text, unread)}
        warn(unread)
        words = self._engine.tokeniser.words(text)
        return [syllable for word in words for syllable in marked.get(word.start, [word.spelling])]

    def stress(self, text: str, *, separator: str = "-", accents: bool = False, markup: str | None = None) -> str:
        """`text` in syllables, with `ˈ` before those that have primary stress; or with `accents` on their vowels."""
        job = self._engine.marking("stress", separator, "spoken", accents)
        return render(marked_up(job, checked(text), markup), text)

    def hyphenate(self, text: str, *, separator: str = "-", markup: str | None = None) -> str:
        """`text` with `separator` wherever print may break a line."""
        return render(marked_up(self._engine.marking("hyphenate", separator), checked(text), markup), text)

    def count(self, text: str, *, method: str | None = None, markup: str | None = None) -> int:
        """The number of syllables in the words of `text`."""
        unread: list[Unread] = []
        total = self._engine.counting(method).total(as_read(checked(text), markup, self.code).read, unread)
        warn(unread)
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
        emoji: str = "keep",
        markup: str | None = None,
    ) -> str:
        """`text` with each word, numeral and initialism replaced by its pronunciation."""
        layout = Layout(phone_separator, syllable_separator, word_separator, stress)
        return render(self._speaking(text, notation, layout, sandhi, emoji, markup), text)

    def normalize(self, text: str, *, emoji: str = "keep", markup: str | None = None) -> str:
        """The words that `phonemize` says, in ordinary spelling; all else is kept."""
        job = self._engine.normalizing(emoji, markup == "ssml")
        return render(marked_up(job, checked(text), markup, Use.NORMALIZED), text)

    def sentences(
        self,
        text: str | Iterable[str | None],
        notation: str = "espeak",
        *,
        markup: str | None = None,
        emoji: str = "keep",
    ) -> Iterator[Sentence]:
        """What a voice reads: each sentence's phones in NFD, with the marks that end its clauses.

        `text` may come in pieces, such as a language model's tokens; a sentence is given as soon as it is certain.
        """
        stream = self.stream(notation, markup=markup, emoji=emoji)
        return whole_sentences(stream, text) if isinstance(text, str | bytes) else all_sentences(stream, text)

    def stream(
        self, notation: str = "espeak", *, markup: str | None = None, emoji: str = "keep", eager: bool = False
    ) -> Stream:
        """`sentences` for pieces that are handed to `feed`. If `eager`, the first clause comes on its own."""
        job = self._engine.voicing(notation, PLAIN_LAYOUT, False, emoji, markup == "ssml")
        return Stream(job, markup, eager, warn_left_out)

    def transcribe(
        self,
        text: str,
        *,
        notation: str = "ipa",
        sandhi: bool = False,
        phone_separator: str | None = None,
        syllable_separator: str | None = None,
        stress: bool = True,
        emoji: str = "keep",
        markup: str | None = None,
    ) -> list[Spoken]:
        """The words that `phonemize` says, each with its offsets in `text`."""
        layout = Layout(phone_separator, syllable_separator, None, stress)
        job = self._speaking(text, notation, layout, sandhi, emoji, markup)
        unread: list[Unread] = []
        spoken = [Spoken(*item[:5]) for item in job.items(checked(text), unread)]
        warn(unread)
        return spoken

    def pronunciations(self, word: str, *, nbest: int = 5, notation: str = "ipa") -> list[Pronunciation]:
        """Up to `nbest` ways to say one word, the best first."""
        return list(self._remembered(checked(word), nbest, notation))

    def _pronunciations(self, word: str, nbest: int, notation: str) -> list[Pronunciation]:
        pronouncer = self._engine.speaking(notation).pronouncer
        word = self._engine.tokeniser.only_word(word).spelling
        if respelt := self._engine.respelt(word, notation):
            return [Pronunciation(respelt, 0.0, "user")]
        return list(map(Pronunciation._make, pronouncer.variants(word, nbest)))

    def phones(self, notation: str = "ipa") -> tuple[str, ...]:
        """Every phone that `phonemize` may write, vowels first."""
        return self._engine.speaking(notation).pronouncer.symbols.phones

    def word(self, text: str, *, style: str = "spoken") -> "Word":
        """The one word in `text`, with its syllables, stress and pronunciation."""
        return self._engine.describer(style).word(checked(text))

    def words(self, text: str, *, style: str = "spoken", markup: str | None = None) -> list["Word"]:
        """Each word of `text` that can be read, with its offsets."""
        unread: list[Unread] = []
        page = as_read(checked(text), markup, self.code)
        words = self._engine.describer(style).words(page.read, page.offset if page.marks else None, unread)
        warn(unread)
        return words

    def decompound(self, word: str, **options: Any) -> list["Part"]:
        """The parts of a compound, with stem, interfix and offsets. The options are those of `Splitter`."""
        return (self._splitter(**options) if options else self._own_splitter).split(word)

    def _splitter(self, **options: Any) -> "Splitter":
        from orthoepy._compounds.splitter import shared_splitter

        return shared_splitter(self, **options)

    _own_splitter = cached_property(_splitter)

    def _speaking(self, text: str, notation: str, layout: Layout, sandhi: bool, emoji: str, markup: str | None) -> Job:
        job = self._engine.speaking(notation, layout, sandhi, emoji, False, markup == "ssml")
        return marked_up(job, checked(text), markup, Use.PHONES)


def load(
    language: str | None = None,
    *,
    dialect: str | None = None,
    lexicon: LexiconSource | None = None,
    far: StrPath | None = None,
    skip_invalid: bool = False,
) -> Language:
    """A built-in `language` such as "pt" or "pt-BR", or the grammar compiled into `far`.

    `lexicon` is a file, or a mapping from words to phones, whose entries win over the grammar's.
    With `skip_invalid`, those that cannot be read are left out with a warning.
    Calls with the same arguments share one Language until one of its files changes.
    """
    return _language_of(load_engine(language, far, dialect, lexicon, skip_invalid))


def languages() -> list[str]:
    """The codes of the built-in languages."""
    return installed_codes()


def _open(request: Request) -> Language:
    return _language_of(open_engine(request))


_language_of = lru_cache(32)(Language)
