"""A grammar's archive, as the tasks that it declares."""

from collections.abc import Hashable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from orthoepy._decoder.task import Task
from orthoepy._errors import ArchiveError, UnavailableError
from orthoepy._files import StrPath, file_version
from orthoepy._store.fsts import Buffer, strings
from orthoepy._store.installed import open_entries

# The tasks that users ask for by name, in the order they are listed.
COMMANDS = ("syllabify", "stress", "phonemize", "count", "hyphenate", "decompound")
EVERYDAY, NUMERAL = 0, 2


class Offered(NamedTuple):
    """A task that offers readings for spans. Each offer is its tags, its cost, and whether it is optional and may end
    a sentence. `slots` has a bit for each slot in which a tag has cues for any word."""

    spans: Buffer
    task: Task | None
    offers: Sequence[tuple[Sequence[str], float, bool, bool]]
    slots: Mapping[str, int]

    def reading(self, number: int, span: str) -> str | None:
        """What the offer with this number says for a span, if it reads it."""
        return self.task.output(f"{number:03}{span}") if self.task else None


class Archive:
    """`path` is that of a FAR, or of an installed store."""

    def __init__(self, path: StrPath) -> None:
        self.entries = open_entries(path)
        self.path, self.manifest, self.damaged = self.entries.path, self.entries.manifest, self.entries.damaged
        if self.manifest.get("kind") != "language":
            raise ArchiveError(f"{self.path} holds a {self.manifest.get('kind')}, not a language's grammar")
        self.name: str = self.manifest["name"]
        self.task_keys: dict[str, Sequence[str]] = self.manifest["tasks"]
        self.commands = tuple(command for command in COMMANDS if command in self.task_keys)
        self._tasks: dict[str, Task] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return open_archive, (self.path,)

    def optional(self, name: str) -> Task | None:
        """The task `name`, if the grammar has it."""
        return self.task(name) if name in self.task_keys else None

    def task(self, name: str) -> Task:
        if name not in self._tasks:
            if name not in self.task_keys:
                raise UnavailableError(f"{self.name} has no task {name!r}; it has {', '.join(self.commands)}")
            self._tasks.setdefault(name, Task.stored(self.entries, self.task_keys[name]))
        return self._tasks[name]

    def offered(self, name: str) -> Offered | None:
        offers = self.manifest.get("offers", {}).get(name)
        if offers is None:
            return None
        return Offered(self.entries.packed(f"spans.{name}"), self.optional(name), offers, self.manifest["cues"])

    def acceptor(self, key: str) -> Buffer | None:
        """The acceptor under `key`, if the grammar has it."""
        return self.entries.packed(key) if key in self.entries.keys() else None  # noqa: SIM118

    @cached_property
    def vocabulary(self) -> dict[str, float]:
        """Its own words, each with EVERYDAY, NUMERAL or another number."""
        return dict(strings(self.entries.fst("vocabulary"))) if self.acceptor("vocabulary") else {}

    def variant(self, name: str, *suffixes: str | None) -> str:
        """`name` with those of the suffixes that the grammar has a variant for."""
        for suffix in suffixes:
            if suffix and f"{name}.{suffix}" in self.task_keys:
                name = f"{name}.{suffix}"
        return name


def open_archive(path: str) -> Archive:
    """One Archive for a path, until its file changes."""
    return _opened(path, file_version(path))


@lru_cache(32)
def _opened(path: str, _version: Hashable) -> Archive:
    return Archive(path)
