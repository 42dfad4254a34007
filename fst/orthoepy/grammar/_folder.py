"""Imports the Python files of a grammar's folder, wherever it is."""

import importlib
import itertools
import sys
from pathlib import Path
from types import ModuleType

from orthoepy._errors import GrammarError

_IMPORTS = itertools.count()


def import_from(folder: Path, name: str) -> ModuleType:
    """A fresh `folder/name.py`, which may import its siblings (`.rules`) and its folder's (`..common`)."""
    stem = name.replace(".", "/")
    if not any((folder / file).is_file() for file in (f"{stem}.py", f"{stem}/__init__.py")):
        raise GrammarError(f"{folder} has no {stem}.py")
    folder = folder.resolve()
    parent = f"_orthoepy_grammars_{next(_IMPORTS)}"
    for package, path in ((parent, folder.parent), (f"{parent}._folder", folder)):
        sys.modules[package] = ModuleType(package)
        sys.modules[package].__path__ = [str(path)]
    importlib.invalidate_caches()
    return importlib.import_module(f"{parent}._folder.{name}")
