"""The `far` command."""

import os
import re
import subprocess
import sys
from importlib.util import find_spec

import click

from orthoepy._cli import options
from orthoepy._cli.streams import open_output
from orthoepy._decoder.archive import Archive
from orthoepy._errors import LimitError, OrthoepyError, UnavailableError
from orthoepy._store.fsts import as_vector
from orthoepy._store.installed import write_as_far

_OVER_LINES = ("syllabify", "stress", "hyphenate", "decompound", "phonemize", "normalize")
# How a process ends when the system takes its memory back, and what it says when it is refused more.
_KILLED = -9
_NO_MEMORY = re.compile(r"MemoryError|bad_alloc|allocat|failed to map|Read from string failed")


@click.command()
@options.language_options
@click.option("--export", "key", metavar="KEY", help="Write this task as one vector FST.")
@click.option("--whole-line", is_flag=True, help="Export a form that takes spaces, capitals and punctuation.")
@click.option("-o", "--output", metavar="FILE", help="Write the FAR, or the export, to this file.")
def far(language: str | None, far: str | None, key: str | None, whole_line: bool, output: str | None) -> None:
    """Give a language's archive as a plain FAR, or export one of its tasks for other runtimes.

    A cascade or a whole-line form is composed on export, which needs the `grammar` extra.

    \b
      orthoepy far -l pt                 its path in your cache
      orthoepy far -l pt -o pt.far
      orthoepy far -l pt --export phonemize --whole-line -o pt.fst
      orthoepy far -l pt --export normalize --whole-line -o pt-rules.far
    """
    chosen = options.chosen_language(language, far)
    archive = chosen._archive
    if key is None and not whole_line:
        if output is None:
            click.echo(chosen.path)
            return
        with open_output(output) as file:
            write_as_far(archive.entries, file)
        return
    if key is None or output is None:
        raise UnavailableError("to export, give both --export KEY and -o FILE")
    if key not in archive.task_keys:
        raise UnavailableError(f"{archive.name} has no task {key!r}; choose from {', '.join(archive.task_keys)}")
    if key in archive.manifest.get("offers", ()) and not (key == "normalize" and whole_line):
        remedy = "for a FAR that reads a line, run `orthoepy far -l LANG --export normalize --whole-line -o FILE.far`"
        raise UnavailableError(
            f"{key!r} alone is of no use to another program, which cannot choose its offers; {remedy}"
        )
    if key == "normalize" and archive.offered(key) is None:
        raise UnavailableError(f"{archive.name} has no offers to make a whole-line form of")
    if whole_line and key.partition(".")[0] not in _OVER_LINES:
        raise UnavailableError(f"{key!r} has no whole-line form; {', '.join(_OVER_LINES)} do")
    try:
        first, *later = archive.task_keys[key]
        data = _composed(archive, key, whole_line) if later or whole_line else as_vector(archive.entries.fst(first))
    except MemoryError:
        remedy = "allow more, or run its steps from the archive one after another"
        raise LimitError(f"out of memory while exporting {key!r} of {archive.name}; {remedy}") from None
    with open_output(output) as file:
        file.write(data)


def _composed(archive: Archive, key: str, whole_line: bool) -> bytes:
    if missing := [name for name in ("pynini", "numpy") if not find_spec(name)]:
        raise UnavailableError(f"composing FSTs needs {missing[0]}: install orthoepy with its `grammar` extra")
    command = [
        sys.executable,
        "-m",
        "orthoepy.grammar._export",
        archive.entries.path,
        key,
        *["--whole-line"] * whole_line,
    ]
    # numpy's threads would each reserve memory, and none is used.
    done = subprocess.run(command, capture_output=True, env={**os.environ, "OPENBLAS_NUM_THREADS": "1"})
    if done.returncode == 0:
        return done.stdout
    complaint = done.stderr.decode(errors="replace").strip()
    if done.returncode == _KILLED or _NO_MEMORY.search(complaint):
        raise MemoryError
    cause = complaint.splitlines()[-1] if complaint else f"exit status {done.returncode}"
    raise OrthoepyError(f"exporting {key!r} of {archive.name} failed: {cause}")
