"""Imports the Python files of a grammar's folder, wherever it is."""

import importlib
import itertools
import sys
from collections.abc import Callable
from pathlib import Path
from types import ModuleType

from orthoepy._errors import GrammarError

_IMPORTS = itertools.count()


def importer(folder: Path) -> Callable[[str], ModuleType]:
    """Imports the folder's modules afresh. They may import their siblings (`.rules`) and the folder's (`..common`)."""
    parent = f"_orthoepy_grammars_{next(_IMPORTS)}"
    for package, path in ((parent, folder.resolve().parent), (f"{parent}._folder", folder.resolve())):
        sys.modules[package] = ModuleType(package)
        sys.modules[package].__path__ = [str(path)]
    importlib.invalidate_caches()

    def module(name: str) -> ModuleType:
        stem = name.replace(".", "/")
        if not any((folder / file).is_file() for file in (f"{stem}.py", f"{stem}/__init__.py")):
            raise GrammarError(f"{folder} has no {stem}.py")
        return importlib.import_module(f"{parent}._folder.{name}")

    return module
