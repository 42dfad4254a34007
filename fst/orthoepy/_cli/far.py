"""The `far` command."""

import click

from orthoepy._cli import options


@click.command()
@options.language_options
def far(language: str | None, far: str | None) -> None:
    """Print the path of a language's archive."""
    click.echo(options.chosen_language(language, far).path)
