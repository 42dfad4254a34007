"""A loaded archive with its dialect and lexicon, and the jobs that it can run."""

from functools import cached_property, lru_cache

from orthoepy._errors import UnavailableError
from orthoepy._lexicons.lexicon import Lexicon, LexiconSource
from orthoepy._pipeline.speaking import PLAIN_LAYOUT, Layout, Speaking
from orthoepy._pipeline.written import Counting, Marking
from orthoepy._runtime.alphabet import Alphabet
from orthoepy._runtime.archive import Archive
from orthoepy._speech.pronouncer import IPA, Pronouncer
from orthoepy._text.tokens import Tokeniser

STYLES = ("spoken", "dictionary")
# Each job holds caches, so a caller who varies the options must not gather them without end.
_JOBS_KEPT = 8


class Engine:
    def __init__(self, archive: Archive, dialect: str | None, lexicon: LexiconSource | None) -> None:
        dialects = archive.manifest["dialects"]
        if dialect is not None and dialect not in dialects:
            remedy = f"choose from {', '.join(dialects)}" if dialects else "it has only one"
            raise UnavailableError(f"{archive.name} has no dialect {dialect!r}; {remedy}")
        self.archive = archive
        self.dialect: str | None = dialect or next(iter(dialects), None)
        self.tokeniser = Tokeniser(Alphabet(archive.manifest), self._holds_together)
        if lexicon is not None and "phonemize" not in archive.commands:
            raise UnavailableError(f"{archive.name} has no task 'phonemize', so it takes no lexicon")
        self.lexicon = None if lexicon is None else Lexicon(lexicon, archive, self.tokeniser.alphabet)
        self.marking = lru_cache(_JOBS_KEPT)(self._marking)
        self.counting = lru_cache(_JOBS_KEPT)(self._counting)
        self.speaking = lru_cache(_JOBS_KEPT)(self._speaking)

    @cached_property
    def count_methods(self) -> tuple[str, ...]:
        return tuple(name.removeprefix("count.") for name in self.archive.task_keys if name.startswith("count."))

    def task_name(self, command: str, style: str = STYLES[0]) -> str:
        if style not in STYLES:
            raise UnavailableError(f"there is no style {style!r}; choose from {', '.join(STYLES)}")
        return self.archive.variant(command, self.dialect, style)

    def _marking(self, command: str, separator: str = "-", style: str = STYLES[0]) -> Marking:
        task = self.archive.task(self.task_name(command, style))
        return Marking(task, self.tokeniser, separator, self.lexicon if command == "stress" else None)

    def _counting(self, method: str | None = None) -> Counting:
        if method is None:
            return Counting(self.archive.task(self.task_name("count")), self.tokeniser, self.lexicon)
        if method not in self.count_methods:
            remedy = f"choose from {', '.join(self.count_methods)}" if self.count_methods else "it has only the default"
            raise UnavailableError(f"{self.archive.name} has no counting method {method!r}; {remedy}")
        return Counting(self.archive.task(f"count.{method}"), self.tokeniser, None)

    def _speaking(self, notation: str = IPA, layout: Layout = PLAIN_LAYOUT, sandhi: bool = False) -> Speaking:
        return Speaking(Pronouncer(self.archive, self.dialect, notation, self.lexicon), self.tokeniser, layout, sandhi)

    def _holds_together(self, key: str) -> bool:
        task = self.archive.optional("syllabify")
        return bool(task and task.output(key))
