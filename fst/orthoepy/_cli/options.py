"""The options that several commands share."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

import click

from orthoepy._engine import Engine
from orthoepy._errors import UnavailableError
from orthoepy._input.markup import MARKUPS
from orthoepy._language import Language, languages, load
from orthoepy._text.front_end import EMOJI

if TYPE_CHECKING:
    from orthoepy._compounds.splitter import Splitter

Command = TypeVar("Command", bound=Callable[..., Any])


def together(*decorators: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


def _single_line(_context: click.Context, _option: click.Parameter, value: str | None) -> str | None:
    if value and ("\n" in value or "\r" in value):
        raise click.BadParameter("it cannot hold a line break, since a line in gives one line out")
    if value and any("\ud800" <= character <= "\udfff" for character in value):
        raise click.BadParameter("it is not valid UTF-8")
    return value


def separator_option(name: str, default: str | None, help: str) -> Callable[[Command], Command]:
    return click.option(name, default=default, show_default=True, metavar="TEXT", callback=_single_line, help=help)


language_options = together(
    click.option("-l", "--language", metavar="LANG", help="A built-in language, such as pt or pt-BR."),
    click.option("--far", metavar="FILE", help="A compiled grammar, in place of -l."),
)
dialect_option = click.option("--dialect", metavar="NAME", help="One of the language's dialects.")
skip_invalid_option = click.option(
    "--skip-invalid",
    is_flag=True,
    # No command passes it on: whatever opens a word list asks `skips_invalid`.
    expose_value=False,
    callback=lambda context, _option, value: context.meta.update(skip_invalid=value),
    help="Report a word list's or a manifest's bad lines, and go on.",
)
lexicon_option = together(
    click.option("--lexicon", metavar="FILE", help="Your own pronunciations, in TSV, CSV, CMUdict, MFA or PLS form."),
    skip_invalid_option,
)
notation_option = click.option(
    "--notation", default="ipa", show_default=True, metavar="NAME", help="`orthoepy languages` lists them."
)
emoji_option = click.option(
    "--emoji",
    type=click.Choice(EMOJI),
    default=EMOJI[0],
    show_default=True,
    help="What to do with emoji.",
)
stress_option = click.option("--stress/--no-stress", default=True, help="Whether to mark stress.")
style_option = click.option(
    "--style",
    type=click.Choice(["spoken", "dictionary"]),
    default="spoken",
    show_default=True,
    help="Where they differ.",
)
splitter_options = together(
    click.option("--dictionary", metavar="FILE", help="Your own words to split by: a list, or its compiled archive."),
    click.option("--add-words", metavar="FILE", help="More words to split by, beside the language's dictionary."),
    click.option("--interfixes", metavar="A,B", help="The links that may join parts, such as s,en,s-; '' for none."),
    click.option("--shortest-part", type=click.IntRange(1), metavar="N", help="The fewest letters in a part."),
    click.option("--unknown-parts", is_flag=True, help="Allow parts that the dictionary lacks."),
)
FORMS = ("text", "tsv", "csv", "jsonl")
_file_options = together(
    click.argument("text", nargs=-1),
    click.option("-i", "--input", "inputs", metavar="PATH", multiple=True, help="A file, a folder or - to read."),
    click.option("-o", "--output", metavar="FILE", help="Write to a file, which is replaced only on success."),
    click.option("--encoding", metavar="NAME", help="The input's encoding, if it is not detected."),
    click.option("--strict", is_flag=True, help="Fail on a word that cannot be read."),
)
input_options = together(
    _file_options,
    click.option("--markup", type=click.Choice(MARKUPS), help="The kind of document, if it is not detected."),
    click.option("--column", metavar="N|N-|NAME", help="Read only this column, from 1; N- goes on to the line's end."),
    click.option("--delimiter", metavar="D", help="What parts the columns, if it is not detected; also tab or space."),
    click.option("--field", metavar="NAME", help="Read only this field of each line of JSON."),
)
_output_options = together(
    click.option("--format", "form", type=click.Choice(FORMS), default="text", show_default=True),
    click.option("-j", "--jobs", type=click.IntRange(1, 256), default=1, metavar="N", help="Use N processes."),
)
batch_options = together(input_options, _output_options)
word_batch_options = together(_file_options, _output_options)


class Batch(NamedTuple):
    """The values of `input_options` or `batch_options`."""

    text: tuple[str, ...]
    inputs: tuple[str, ...]
    output: str | None
    encoding: str | None
    strict: bool
    form: str = "text"
    jobs: int = 1
    markup: str | None = None
    column: str | None = None
    delimiter: str | None = None
    field: str | None = None


def skips_invalid() -> bool:
    return bool(click.get_current_context().meta.get("skip_invalid"))


def chosen_language(
    language: str | None, far: str | None, dialect: str | None = None, lexicon: str | None = None
) -> Language:
    if (language is None) == (far is None):
        raise UnavailableError(f"give either -l with one of {', '.join(languages())}, or --far with an archive")
    return load(language, dialect=dialect, lexicon=lexicon, far=far, skip_invalid=skips_invalid())


def chosen_engine(
    language: str | None, far: str | None, dialect: str | None = None, lexicon: str | None = None
) -> Engine:
    """The jobs behind the language's methods. A command wants their bytes, and the lines of the words left unread."""
    return chosen_language(language, far, dialect, lexicon)._engine


def chosen_splitter(given: dict[str, Any]) -> "Splitter":
    """Takes the values of `language_options` and `splitter_options` out of `given`."""
    from orthoepy._compounds.splitter import Splitter

    code, far = given.pop("language"), given.pop("far")
    names = "dictionary", "add_words", "interfixes", "shortest_part", "unknown_parts"
    chosen = {name: given.pop(name) for name in names}
    language = chosen_language(code, far) if code or far or chosen["dictionary"] is None else None
    return Splitter(language=language, encoding=given.get("encoding"), skip_invalid=skips_invalid(), **chosen)
