"""A language's archive: where it lies, what it declares, and its tasks."""

import os
from collections.abc import Sequence

from orthoepy._errors import ArchiveError, UnavailableError
from orthoepy._files import StrPath
from orthoepy._runtime.far import Far
from orthoepy._runtime.task import Task

_INSTALLED = os.path.join(os.path.dirname(os.path.dirname(__file__)), "archives")
# The tasks that users ask for by name, in the order they are listed.
COMMANDS = ("syllabify", "stress", "phonemize", "count", "hyphenate", "decompound")


def installed_codes() -> list[str]:
    names = os.listdir(_INSTALLED) if os.path.isdir(_INSTALLED) else []
    return sorted(name.removesuffix(".far") for name in names if name.endswith(".far"))


def installed_path(language: str) -> str:
    """The archive for a code such as `pt`, `pt-BR` or `EN_us`."""
    code = language.strip().lower().replace("_", "-").partition("-")[0]
    codes = installed_codes()
    if code not in codes:
        remedy = f"choose from {', '.join(codes)}" if codes else "no archives are installed: run `python build.py`"
        raise UnavailableError(f"unknown language {language!r}; {remedy}")
    return os.path.join(_INSTALLED, f"{code}.far")


class Archive(Far):
    def __init__(self, path: StrPath) -> None:
        super().__init__(path)
        if self.manifest.get("kind") != "language":
            raise ArchiveError(f"{self.path} holds a {self.manifest.get('kind')}, not a language's grammar")
        self.name: str = self.manifest["name"]
        self.task_keys: dict[str, Sequence[str]] = self.manifest["tasks"]
        self.commands = tuple(command for command in COMMANDS if command in self.task_keys)
        self._tasks: dict[str, Task] = {}

    def optional(self, name: str) -> Task | None:
        """The task `name`, if the grammar has it."""
        return self.task(name) if name in self.task_keys else None

    def task(self, name: str) -> Task:
        if name not in self._tasks:
            if name not in self.task_keys:
                raise UnavailableError(f"{self.name} has no task {name!r}; it has {', '.join(self.commands)}")
            self._tasks.setdefault(name, Task.stored(self, self.task_keys[name]))
        return self._tasks[name]

    def variant(self, name: str, *suffixes: str | None) -> str:
        """`name` with those of the suffixes that the grammar has a variant for."""
        for suffix in suffixes:
            if suffix and f"{name}.{suffix}" in self.task_keys:
                name = f"{name}.{suffix}"
        return name
