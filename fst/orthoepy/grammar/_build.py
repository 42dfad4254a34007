"""From a grammar's folder to its archive."""

import traceback
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from types import ModuleType

from orthoepy._errors import GrammarError, OrthoepyError
from orthoepy._files import StrPath
from orthoepy._store.far import write_far
from orthoepy.grammar._assembly import Assembly
from orthoepy.grammar._checks import check
from orthoepy.grammar._declaration import Grammar
from orthoepy.grammar._folder import importer


def build(folder: StrPath, archive: StrPath) -> None:
    """Compiles and checks the `GRAMMAR` of `folder/grammar.py`, and writes its archive."""
    write(next(compile_folder(Path(folder))), archive)


def compile_folder(folder: Path, regions: Iterable[str] = ()) -> Iterator[Assembly]:
    """The language, and then its variety for each of the `regions`."""
    module = importer(folder)
    yield (base := Assembly(_declared(folder, module, "grammar")))
    yield from (Assembly(_declared(folder, module, f"varieties.{region}.grammar"), base) for region in regions)


def _declared(folder: Path, module: Callable[[str], ModuleType], name: str) -> Grammar:
    try:
        grammar = getattr(module(name), "GRAMMAR", None)
    except OrthoepyError:
        raise
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if Path(frame.filename).is_relative_to(folder.resolve())]
        place = f"{own[-1].filename}, line {own[-1].lineno}" if own else folder
        raise GrammarError(f"{place}: {type(error).__name__}: {error}") from error
    if not isinstance(grammar, Grammar):
        raise GrammarError(f"{folder / 'grammar.py'} must set GRAMMAR to a Grammar")
    return grammar


def write(assembly: Assembly, archive: StrPath, *, checked: bool = True, fingerprint: str = "") -> None:
    if checked:
        check(assembly)
    manifest = {**assembly.manifest(), "fingerprint": fingerprint}
    write_far(archive, assembly.fsts(), manifest)
