"""The commands that run one task over text."""

from functools import partial
from typing import Any

import click

from orthoepy._cli import batch, options
from orthoepy._cli.formats import Renderer
from orthoepy._engine import Engine
from orthoepy._input.markup import Use
from orthoepy._text.job import Job
from orthoepy._text.pipeline import Layout
from orthoepy._text.pronounce import check_variants

_USES = {"speaking": Use.PHONES, "normalizing": Use.NORMALIZED}
_separator = options.separator_option("--separator", "-", "What to write at each break.")


def _job(engine: Engine, method: str, arguments: tuple[Any, ...], markup: str | None) -> Job:
    job: Job = getattr(engine, method)(*arguments, *[markup == "ssml"] * (method in _USES))
    return job


def _run(engine: Engine, method: str, arguments: tuple[Any, ...], rest: Any, nbest: int | None = None) -> None:
    given = options.Batch(**rest)
    renderer = Renderer(partial(_job, engine, method, arguments), given.form, nbest or 0)
    renderer.job(given.markup)  # A wrong option is refused before any input is read.
    manifest = engine.archive.manifest
    batch.run(renderer, given, manifest["encoding"], _USES.get(method, Use.WRITTEN), manifest["code"])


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
    _run(options.chosen_engine(language, far), "marking", ("syllabify", separator, style), rest)


@click.command()
@options.language_options
@_separator
@click.option("--accents", is_flag=True, help="Write an acute on the stressed vowel, and no breaks.")
@options.lexicon_option
@options.batch_options
def stress(
    language: str | None, far: str | None, separator: str, accents: bool, lexicon: str | None, **rest: Any
) -> None:
    """Mark the stressed syllable of each word.

    \b
      orthoepy stress -l pt brasileiro         bra-si-ˈlei-ro
      orthoepy stress -l bg --accents водата   вода́та
    """
    _run(
        options.chosen_engine(language, far, lexicon=lexicon), "marking", ("stress", separator, "spoken", accents), rest
    )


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
    _run(options.chosen_engine(language, far), "marking", ("hyphenate", separator), rest)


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
    _run(options.chosen_engine(language, far, lexicon=lexicon), "counting", (method,), rest)


@click.command()
@options.language_options
@options.notation_option
@options.dialect_option
@click.option("--sandhi", is_flag=True, help="Link words as in connected speech.")
@click.option("--sentences", is_flag=True, help="Write what a voice reads, a sentence a line; by default as espeak.")
@options.lexicon_option
@options.emoji_option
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
    sentences: bool,
    lexicon: str | None,
    emoji: str,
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
    if sentences:
        from orthoepy._cli.sentences import write_sentences

        chosen = options.chosen_language(language, far, dialect, lexicon)
        write_sentences(chosen, notation, layout, sandhi, emoji, options.Batch(**rest))
        return
    arguments = (notation, layout, sandhi, emoji, nbest is not None)
    _run(options.chosen_engine(language, far, dialect, lexicon), "speaking", arguments, rest, nbest)


@click.command()
@options.language_options
@options.lexicon_option
@options.emoji_option
@options.batch_options
def normalize(language: str | None, far: str | None, lexicon: str | None, emoji: str, **rest: Any) -> None:
    """Write the words that `phonemize` says, in ordinary spelling.

    \b
      orthoepy normalize -l en "We met 12 cats."  We met twelve cats.
    """
    _run(options.chosen_engine(language, far, lexicon=lexicon), "normalizing", (emoji,), rest)
