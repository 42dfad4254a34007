"""A language's archive: where it lies, what it declares, and its tasks."""

import os
import re
import warnings
from collections.abc import Hashable, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from orthoepy._errors import ArchiveError, UnavailableError
from orthoepy._files import StrPath, file_version
from orthoepy._runtime.far import Far, Tables, tables
from orthoepy._runtime.task import Task

_INSTALLED = os.path.join(os.path.dirname(os.path.dirname(__file__)), "archives")
# The tasks that users ask for by name, in the order they are listed.
COMMANDS = ("syllabify", "stress", "phonemize", "count", "hyphenate", "decompound")


def installed_codes() -> list[str]:
    names = os.listdir(_INSTALLED) if os.path.isdir(_INSTALLED) else []
    return sorted(name.removesuffix(".far") for name in names if name.endswith(".far") and "-" not in name)


def installed_path(language: str) -> str:
    """The archive for a code such as `pt`, `pt-BR` or `EN_us`."""
    code = language.strip().lower().replace("_", "-").partition("-")[0]
    variety = os.path.join(_INSTALLED, f"{code}-{language.strip()[len(code) + 1 :].upper()}.far")
    if os.path.exists(variety):
        return variety
    codes = installed_codes()
    if code.isalpha() and code not in codes and os.path.exists(os.path.join(_INSTALLED, f"{code}.left-out")):
        wanted = ",".join(sorted([*codes, code]))
        command = f"ORTHOEPY_LANGUAGES={wanted} pip install --force-reinstall --no-cache-dir"
        raise UnavailableError(f"{code} was left out of this install; to get it, run `{command}` on the source")
    if code not in codes:
        remedy = f"choose from {', '.join(codes)}" if codes else "no archives are installed: run `python build.py`"
        raise UnavailableError(f"unknown language {language!r}; {remedy}")
    return os.path.join(_INSTALLED, f"{code}.far")


class Offered(NamedTuple):
    """A task that offers readings for spans. Each offer is its tags, its cost, and whether it is optional and may end
    a sentence. `slots` has a bit for each slot in which a tag has cues for any word."""

    spans: Tables
    task: Task | None
    offers: Sequence[tuple[Sequence[str], float, bool, bool]]
    slots: Mapping[str, int]


def nearest_archive(language: str) -> "Archive":
    """The archive for a code, with a warning if the code names another region than the archive has."""
    archive = open_archive(installed_path(language))
    tag = archive.manifest["tag"]
    asked, offered = (re.findall(r"[-_]([a-z]{2}|\d{3})(?![a-z\d])", code.lower())[:1] for code in (language, tag))
    if asked and offered and asked != offered:
        warnings.warn(f"there is no {language.strip()}, so {archive.name} ({tag}) is used", stacklevel=4)
    return archive


class Archive(Far):
    def __init__(self, path: StrPath) -> None:
        super().__init__(path)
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
            self._tasks.setdefault(name, Task.stored(self, self.task_keys[name]))
        return self._tasks[name]

    def offered(self, name: str) -> Offered | None:
        offers = self.manifest.get("offers", {}).get(name)
        if offers is None:
            return None
        return Offered(tables(self.fst(f"spans.{name}")), self.optional(name), offers, self.manifest["cues"])

    def acceptor(self, key: str) -> Tables | None:
        """The tables under `key`, if the grammar has them."""
        return tables(self.fst(key)) if key in self.keys() else None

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
