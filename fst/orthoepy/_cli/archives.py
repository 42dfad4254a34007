"""The commands that list, check and build archives."""

import click

from orthoepy import _language
from orthoepy._cli import options
from orthoepy._language import Language


def _chosen_or_all(language: str | None, far: str | None) -> list[Language]:
    if language or far:
        return [options.chosen_language(language, far)]
    return [_language.load(code) for code in _language.languages()]


@click.command()
@options.language_options
@click.option("--phones", is_flag=True, help="List each notation's phones too.")
def languages(language: str | None, far: str | None, phones: bool) -> None:
    """List the languages, with their tasks, notations and dialects.

    \b
      orthoepy languages -l de --phones
    """
    for chosen in _chosen_or_all(language, far):
        rows = {
            "tasks": chosen.tasks,
            "notations": chosen.notations,
            "dialects": chosen.dialects,
            "methods": chosen._engine.count_methods,
            **{notation: chosen.phones(notation) for notation in chosen.notations if phones},
        }
        click.echo(f"{chosen.code}  {chosen.name}")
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
    for chosen in _chosen_or_all(language, far):
        archive = chosen._engine.archive
        for key in archive.manifest["checksums"]:
            archive.fst(key)
        examples = archive.json("notes.examples")
        wrong = [
            f"{chosen.code}: the rule {rule!r}: {task} of {word!r} gives {got!r}, not {expected!r}"
            for rule, task, word, expected in examples
            if (got := archive.task(task).output(word)) != expected
        ]
        click.echo("\n".join([*wrong, f"{chosen.code}: {len(examples) - len(wrong)} of {len(examples)} examples hold"]))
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
