"""A loaded archive with its dialect and lexicon, and the jobs that it can run."""

import os
import warnings
from collections.abc import Hashable, Mapping
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from orthoepy._decoder.archive import open_archive
from orthoepy._errors import UnavailableError
from orthoepy._files import StrPath, file_version
from orthoepy._input.alphabet import Alphabet
from orthoepy._lexicons.lexicon import LexiconSource, UserLexicon, frozen_entries
from orthoepy._spelling.accents import Accenting
from orthoepy._spelling.counting import Counting
from orthoepy._spelling.marking import Marking
from orthoepy._store.installed import installed_code, installed_codes, installed_path
from orthoepy._text.front_end import FrontEnd
from orthoepy._text.pipeline import PLAIN_LAYOUT, Layout, Normalizing, Speaking
from orthoepy._text.pronounce import IPA, Pronouncer
from orthoepy._text.words import Tokeniser

if TYPE_CHECKING:
    from orthoepy._spelling.describe import Describer

STYLES = ("spoken", "dictionary")
# Each job holds caches, so a caller who varies the options must not gather them without end.
_JOBS_KEPT = 8


class Request(NamedTuple):
    """All that it takes to load a language again, here or in another process."""

    code: str | None
    far: str | None
    dialect: str | None
    lexicon: str | tuple[tuple[str, tuple[str, ...]], ...] | None
    skip_invalid: bool = False


class Engine:
    def __init__(self, request: Request) -> None:
        archive = open_archive(request.far or installed_path(request.code or ""))
        dialects = archive.manifest["dialects"]
        if request.dialect is not None and request.dialect not in dialects:
            remedy = f"choose from {', '.join(dialects)}" if dialects else "it has only one"
            raise UnavailableError(f"{archive.name} has no dialect {request.dialect!r}; {remedy}")
        self.request = request
        self.archive = archive
        self.dialect: str | None = request.dialect or next(iter(dialects), None)
        self.tokeniser = Tokeniser(Alphabet(archive.manifest), archive.damaged, self._holds_together)
        lexicon = dict(request.lexicon) if isinstance(request.lexicon, tuple) else request.lexicon
        if lexicon is not None and "phonemize" not in archive.commands:
            raise UnavailableError(f"{archive.name} has no task 'phonemize', so it takes no lexicon")
        alphabet = self.tokeniser.alphabet
        self.lexicon = None if lexicon is None else UserLexicon(lexicon, archive, alphabet, request.skip_invalid)
        self.marking = lru_cache(_JOBS_KEPT)(self._marking)
        self.describer = lru_cache(_JOBS_KEPT)(self._describer)
        self.counting = lru_cache(_JOBS_KEPT)(self._counting)
        self.speaking = lru_cache(_JOBS_KEPT)(self._speaking)
        self.voicing = lru_cache(_JOBS_KEPT)(self._voicing)
        self.normalizing = lru_cache(_JOBS_KEPT)(self._normalizing)

    def __reduce__(self) -> tuple[Any, ...]:
        return open_engine, (self.request,)

    @cached_property
    def count_methods(self) -> tuple[str, ...]:
        return tuple(name.removeprefix("count.") for name in self.archive.task_keys if name.startswith("count."))

    def task_name(self, command: str, style: str = STYLES[0]) -> str:
        if style not in STYLES:
            raise UnavailableError(f"there is no style {style!r}; choose from {', '.join(STYLES)}")
        return self.archive.variant(command, self.dialect, style)

    def respelt(self, word: str, notation: str = IPA) -> str | None:
        """How `word` is said, if the lexicon gives it by other words."""
        if not self.lexicon or self.lexicon.respelling(word) is None:
            return None
        return " ".join(item.output for item in self.speaking(notation).items(word, []))

    def _users_ipa(self, word: str) -> str | None:
        listed = self.lexicon.pronunciations(word) if self.lexicon else ()
        return listed[0].output if listed else self.respelt(word)

    def _marking(self, command: str, separator: str = "-", style: str = STYLES[0], accents: bool = False) -> Marking:
        task = self.archive.task(self.task_name(command, style))
        if accents and "nuclei" not in self.archive.task_keys:
            raise UnavailableError(f"{self.archive.name} has no task 'nuclei' to tell which vowel takes an accent")
        listens = command == "stress" and "phonemize" in self.archive.commands
        kind, pronouncer = Accenting if accents else Marking, self._pronouncer(IPA) if listens else None
        return kind(task, self._front_end(), "" if accents else separator, pronouncer, self.respelt)

    def _describer(self, style: str) -> "Describer":
        from orthoepy._spelling.describe import Describer

        tasks = self.archive.commands
        stressing, speaking = self.marking("stress") if "stress" in tasks else None, "phonemize" in tasks
        return Describer(self.marking("syllabify", "-", style), stressing, self.speaking() if speaking else None)

    def _counting(self, method: str | None = None) -> Counting:
        if method is None:
            users_ipa = self._users_ipa if self.lexicon else None
            return Counting(self.archive.task(self.task_name("count")), self._front_end(), users_ipa)
        if method not in self.count_methods:
            remedy = f"choose from {', '.join(self.count_methods)}" if self.count_methods else "it has only the default"
            raise UnavailableError(f"{self.archive.name} has no counting method {method!r}; {remedy}")
        return Counting(self.archive.task(f"count.{method}"), self._front_end(), None)

    def _speaking(
        self,
        notation: str = IPA,
        layout: Layout = PLAIN_LAYOUT,
        sandhi: bool | None = False,
        emoji: str = "keep",
        traces: bool = False,
        ssml: bool = False,
    ) -> Speaking:
        return Speaking(self._front_end(emoji, traces, ssml), self._pronouncer(notation), layout, sandhi)

    def _normalizing(
        self, emoji: str = "keep", ssml: bool = False, splits: bool = False, traces: bool = False
    ) -> Normalizing:
        return Normalizing(self._front_end(emoji, traces, ssml), splits)

    def _voicing(self, notation: str, layout: Layout, sandhi: bool, emoji: str, ssml: bool) -> Speaking:
        # A voice would take the dot between syllables for a full stop.
        layout = layout._replace(syllable_separator=layout.syllable_separator or "")
        return Speaking(self._front_end(emoji, ssml=ssml), self._pronouncer(notation), layout, sandhi, splits=True)

    def _front_end(self, emoji: str = "keep", traces: bool = False, ssml: bool = False) -> FrontEnd:
        return FrontEnd(self.archive, self.tokeniser, self.lexicon, emoji, traces, ssml)

    def _pronouncer(self, notation: str) -> Pronouncer:
        return Pronouncer(self.archive, self.dialect, notation, self.lexicon)

    def _holds_together(self, key: str) -> bool:
        task = self.archive.optional("syllabify")
        return bool(task and task.output(key))


def load_engine(
    language: str | None, far: StrPath | None, dialect: str | None, lexicon: LexiconSource | None, skip_invalid: bool
) -> Engine:
    """The engine that a user asks for, with warnings of what its lexicon left out."""
    if (language is None) == (far is None):
        raise UnavailableError(f"name either a language ({', '.join(installed_codes())}) or an archive")
    code = None if language is None else installed_code(language)
    entries: str | tuple[tuple[str, tuple[str, ...]], ...] | None = None
    if isinstance(lexicon, Mapping):
        entries = frozen_entries(lexicon)
    elif lexicon is not None:
        entries = os.path.abspath(lexicon)
    engine = open_engine(Request(code, None if far is None else os.path.abspath(far), dialect, entries, skip_invalid))
    for note in engine.lexicon.notes if engine.lexicon else ():
        warnings.warn(note, stacklevel=3)
    return engine


def open_engine(request: Request) -> Engine:
    """One Engine for equal requests, until one of their files changes."""
    return _cached(request, file_version(request.far), file_version(request.lexicon))


@lru_cache(32)
def _cached(request: Request, *_versions: Hashable) -> Engine:
    return Engine(request)
