"""Keeps derived/ in step with its sources. Its table `inputs` has a digest of each file that a refresh step read."""

import hashlib
from collections.abc import Callable, Iterable
from pathlib import Path

from .tables import Tables

_GRAMMARS = Path(__file__).resolve().parents[1]


def refresh_step(derived: Tables, name: str, inputs: Iterable[Path], run: Callable[[], object]) -> None:
    """Runs the step, unless its inputs are as they were when it last ran."""
    paths = sorted(path.resolve().relative_to(_GRAMMARS).as_posix() for path in inputs)
    rows = [[name, path, _digest(path)] for path in paths]
    if rows != [row for row in _recorded(derived) if row[0] == name]:
        run()
        others = [row for row in _recorded(derived) if row[0] != name]
        derived.write("inputs", "A step, a file that it read, and that file's digest.", sorted([*others, *rows]))


def stale_steps(derived: Tables) -> list[str]:
    return [f"{name}: {path} has changed" for name, path, digest in _recorded(derived) if digest != _digest(path)]


def _recorded(derived: Tables) -> list[list[str]]:
    own = Tables(derived.folder)
    return own.rows("inputs") if own.has("inputs") else []


def _digest(path: str) -> str:
    file = _GRAMMARS / path
    return hashlib.sha256(file.read_bytes()).hexdigest()[:16] if file.exists() else "missing"
