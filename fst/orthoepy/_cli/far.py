"""The `far` command."""

import click

from orthoepy._cli import options
from orthoepy._cli.streams import open_output
from orthoepy._errors import UnavailableError
from orthoepy._runtime.archive import Archive
from orthoepy._runtime.vector import from_const


@click.command()
@options.language_options
@click.option("--export", "key", metavar="KEY", help="Write this task as one vector FST.")
@click.option("--whole-line", is_flag=True, help="Export a form that takes spaces, capitals and punctuation.")
@click.option("-o", "--output", metavar="FILE", help="The file for --export; - is standard output.")
def far(language: str | None, far: str | None, key: str | None, whole_line: bool, output: str | None) -> None:
    """Print the path of a language's archive, or export one of its tasks for other runtimes.

    A cascade or a whole-line form is composed on export, which needs the `grammar` extra.

    \b
      orthoepy far -l pt
      orthoepy far -l pt --export phonemize --whole-line -o pt.fst
    """
    archive = options.chosen_engine(language, far).archive
    if key is None and not whole_line and output is None:
        click.echo(archive.path)
        return
    if key is None or output is None:
        raise UnavailableError("to export, give both --export KEY and -o FILE")
    data = _exported(archive, key, whole_line)
    with open_output(output) as file:
        file.write(data)


def _exported(archive: Archive, key: str, whole_line: bool) -> bytes:
    if key not in archive.task_keys:
        raise UnavailableError(f"{archive.name} has no task {key!r}; choose from {', '.join(archive.task_keys)}")
    first, *later = archive.task_keys[key]
    if not later and not whole_line:
        return from_const(archive.fst(first))
    from orthoepy.grammar._export import exported

    return exported(archive, key, whole_line)
