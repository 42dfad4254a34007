"""The `orthoepy` command: finds the subcommand, and turns failures into one line and an exit code."""

import contextlib
import errno
import gc
import importlib
import os
import signal
import sys
import warnings
from types import FrameType

import click

from orthoepy import __version__
from orthoepy._errors import OrthoepyError

# Each command's module, imported only when it is wanted.
_COMMANDS = {
    "syllabify": "tasks",
    "stress": "tasks",
    "phonemize": "tasks",
    "normalize": "tasks",
    "count": "tasks",
    "hyphenate": "tasks",
    "decompound": "decompound",
    "analyze": "analyze",
    "explain": "explain",
    "lexicon": "lexicon",
    "languages": "archives",
    "far": "far",
    "check": "archives",
    "build": "archives",
    "train": "train",
    "apply": "train",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = getattr(importlib.import_module(f"orthoepy._cli.{_COMMANDS[cmd_name]}"), cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> None:
        # Caught here, before click would print "Aborted!" or exit with 1.
        try:
            super().invoke(ctx)
            sys.stdout.flush()
        except KeyboardInterrupt:
            ctx.exit(128 + signal.SIGINT)
        except BrokenPipeError:
            _discard_output()
        except OSError as error:
            _discard_output()
            if error.errno == errno.EBADF and not error.filename:
                raise click.ClickException("a standard stream is closed; name files with -i and -o") from None
            place = f"{error.filename}: " if error.filename else ""
            raise click.ClickException(f"{place}{error.strerror or error}") from None
        except MemoryError:
            raise click.ClickException("out of memory") from None
        except OrthoepyError as error:
            raise click.ClickException(str(error)) from None
        except ImportError as error:
            if error.name not in ("pynini", "numpy"):
                raise
            raise click.ClickException(str(error)) from None


def _discard_output() -> None:
    """Keeps Python from failing again when it flushes standard output at exit."""
    with contextlib.suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="orthoepy")
def cli() -> None:
    """How words divide and sound.

    \b
      orthoepy syllabify -l pt brasileiro
      orthoepy phonemize -l en -i book.txt -o book.ipa
      orthoepy decompound -l de Hochzeitsmesse
    """


def _unwind(number: int, _frame: FrameType | None) -> None:
    sys.exit(128 + number)


def main() -> None:
    # A block's many small records hold no cycles, and looking for some took a third of the time of --format tsv.
    gc.set_threshold(200_000)
    # Unwinding removes the draft of an output file.
    signal.signal(signal.SIGTERM, _unwind)
    warnings.showwarning = lambda message, *_, **__: click.echo(f"Warning: {message}", err=True)
    # A closed stream's number would go to the next file that is opened.
    if not sys.stderr:
        sys.stderr = open(os.devnull, "w")  # noqa: SIM115
    if not sys.stdout:
        sys.stdout = open(os.open(os.devnull, os.O_RDONLY), "w")  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        cli(prog_name="orthoepy")
    finally:
        # Nor need Python look for any as it exits.
        gc.freeze()
