"""The commands that list, check and build archives."""

import click

import orthoepy
from orthoepy._cli import options
from orthoepy._engine import Engine
from orthoepy._text.pronounce import notations_of


def _chosen_or_all(language: str | None, far: str | None) -> list[Engine]:
    if language or far:
        return [options.chosen_engine(language, far)]
    return [options.chosen_engine(code, None) for code in orthoepy.languages()]


@click.command()
@options.language_options
@click.option("--phones", is_flag=True, help="List each notation's phones too.")
def languages(language: str | None, far: str | None, phones: bool) -> None:
    """List the languages, with their tasks, notations and dialects.

    A task that is listed among the cascades is several FSTs in a row; any other is one.

    \b
      orthoepy languages -l de --phones
    """
    for engine in _chosen_or_all(language, far):
        archive = engine.archive
        notations = notations_of(archive)
        rows = {
            "tasks": archive.commands,
            "cascades": [name for name, keys in archive.task_keys.items() if len(keys) > 1],
            "notations": notations,
            "dialects": archive.manifest["dialects"],
            "methods": engine.count_methods,
            **{notation: engine.speaking(notation).pronouncer.symbols.phones for notation in notations if phones},
        }
        click.echo(f"{archive.manifest['code']}  {archive.name}")
        for label, values in rows.items():
            if values:
                click.echo(f"    {label:10} {' '.join(values)}")


@click.command()
@options.language_options
def check(language: str | None, far: str | None) -> None:
    """Run the grammars' examples against the installed archives.

    \b
      orthoepy check
      orthoepy check --far mine.far
    """
    failures = 0
    for engine in _chosen_or_all(language, far):
        archive, code = engine.archive, engine.archive.manifest["code"]
        for key in archive.entries.keys():  # noqa: SIM118
            archive.entries.packed(key)
        examples = archive.entries.notes("notes.examples")
        wrong = [
            f"{code}: the rule {rule!r}: {task} of {word!r} gives {got!r}, not {expected!r}"
            for rule, task, word, expected in examples
            if (got := archive.task(task).output(word)) != expected
        ]
        click.echo("\n".join([*wrong, f"{code}: {len(examples) - len(wrong)} of {len(examples)} examples hold"]))
        failures += len(wrong)
    if failures:
        raise SystemExit(1)


@click.command()
@click.argument("folder")
@click.option("-o", "--output", required=True, metavar="FILE", help="The archive to write.")
def build(folder: str, output: str) -> None:
    """Compile and check your own grammar; this needs the `grammar` extra.

    \b
      orthoepy build toki -o toki.far
      orthoepy phonemize --far toki.far anpa
    """
    from orthoepy import grammar

    grammar.build(folder, output)
