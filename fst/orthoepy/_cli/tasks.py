"""The commands that run one task over text."""

from functools import partial
from typing import Any

import click

from orthoepy._cli import batch, options
from orthoepy._cli.formats import Renderer
from orthoepy._language import Language
from orthoepy._pipeline.job import Job
from orthoepy._pipeline.speaking import Layout
from orthoepy._speech.pronouncer import check_variants

_separator = options.separator_option("--separator", "-", "What to write at each break.")


def _job(language: Language, method: str, arguments: tuple[Any, ...]) -> Job:
    job: Job = getattr(language._engine, method)(*arguments)
    return job


def _run(language: Language, method: str, arguments: tuple[Any, ...], rest: Any, nbest: int | None = None) -> None:
    given = options.Batch(**rest)
    renderer = Renderer(partial(_job, language, method, arguments), given.form, nbest or 0)
    renderer.job()  # A wrong option is refused before any input is read.
    batch.run(renderer, given, language._engine.archive.manifest["encoding"])


@click.command()
@options.language_options
@_separator
@options.style_option
@options.batch_options
def syllabify(language: str | None, far: str | None, separator: str, style: str, **rest: Any) -> None:
    """Divide words into written syllables.

    \b
      orthoepy syllabify -l pt brasileiro               bra-si-lei-ro
      orthoepy syllabify -l nl --style dictionary taxi  ta-xi
    """
    _run(options.chosen_language(language, far), "marking", ("syllabify", separator, style), rest)


@click.command()
@options.language_options
@_separator
@options.lexicon_option
@options.batch_options
def stress(language: str | None, far: str | None, separator: str, lexicon: str | None, **rest: Any) -> None:
    """Mark the stressed syllable of each word.

    \b
      orthoepy stress -l pt brasileiro  bra-si-ˈlei-ro
    """
    _run(options.chosen_language(language, far, lexicon=lexicon), "marking", ("stress", separator), rest)


@click.command()
@options.language_options
@_separator
@options.batch_options
def hyphenate(language: str | None, far: str | None, separator: str, **rest: Any) -> None:
    """Mark where print may break a line.

    \b
      orthoepy hyphenate -l nl lachen                          la-chen
      orthoepy hyphenate -l de --separator $'\\u00ad' -i a.txt  soft hyphens
    """
    _run(options.chosen_language(language, far), "marking", ("hyphenate", separator), rest)


@click.command()
@options.language_options
@click.option("--method", metavar="NAME", help="Another way to count, such as zimba for English.")
@options.lexicon_option
@options.batch_options
def count(language: str | None, far: str | None, method: str | None, lexicon: str | None, **rest: Any) -> None:
    """Count the syllables on each line.

    \b
      orthoepy count -l pt "a casa bonita"  6
    """
    _run(options.chosen_language(language, far, lexicon=lexicon), "counting", (method,), rest)


@click.command()
@options.language_options
@options.notation_option
@options.dialect_option
@click.option("--sandhi", is_flag=True, help="Link words as in connected speech.")
@options.lexicon_option
@click.option("--nbest", type=click.IntRange(1), metavar="N", help="Give up to N variants a word, with costs.")
@options.separator_option("--phone-separator", None, "What to write between phones.")
@options.separator_option("--syllable-separator", None, "What to write between syllables; '' for nothing.")
@options.separator_option("--word-separator", None, "What to write in place of the spaces between words.")
@options.stress_option
@options.batch_options
def phonemize(
    language: str | None,
    far: str | None,
    notation: str,
    dialect: str | None,
    sandhi: bool,
    lexicon: str | None,
    nbest: int | None,
    **rest: Any,
) -> None:
    """Write how text is pronounced, numbers and initialisms included.

    \b
      orthoepy phonemize -l pt brasileiro                bɾa.zi.ˈlej.ɾu
      orthoepy phonemize -l pt --notation respell casa   KAH-zah
      orthoepy phonemize -l en --nbest 2 lead            two variants, with costs
      orthoepy phonemize -l en "say [[təˈmɑtoʊ]]"        phones given directly
    """
    check_variants(nbest or 1)
    layout = Layout(*(rest.pop(field) for field in Layout._fields))
    _run(options.chosen_language(language, far, dialect, lexicon), "speaking", (notation, layout, sandhi), rest, nbest)
