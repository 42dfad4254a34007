"""The `lexicon` command."""

import os
from contextlib import nullcontext
from typing import Any

import click

from orthoepy._cli import options
from orthoepy._cli.batch import feed
from orthoepy._cli.streams import Block, open_output, protect_sources
from orthoepy._errors import InputError, UnavailableError
from orthoepy._input.markup import Use
from orthoepy._lexicons import exports, kaldi
from orthoepy._text.items import Unread
from orthoepy._text.pronounce import IPA, check_variants, notations_of
from orthoepy._text.vocabulary import Vocabulary

# What the pretrained models of a format's program take.
_NOTATIONS = {"mfa": "mfa", "sherpa": "espeak"}
_PARTINGS = {"mfa": exports.parted_for_mfa, "sherpa": exports.parted_for_sherpa}
_WRITERS = {"mfa": exports.mfa, "pls": exports.pls, "sherpa": exports.sherpa, "tsv": exports.tsv}


@click.command()
@options.language_options
@click.option(
    "--format", "form", type=click.Choice(["mfa", "kaldi", "pls", "sherpa", "tsv"]), default="mfa", show_default=True
)
@click.option("--notation", metavar="NAME", help="By default ipa; but mfa for --format mfa, and espeak for sherpa.")
@options.dialect_option
@options.lexicon_option
@click.option("--nbest", type=int, default=3, show_default=True, metavar="N", help="The most variants a word.")
@click.option(
    "--guessed",
    is_flag=True,
    help="Only names and guessed words, the commonest first; by default as tsv, with one variant.",
)
@click.option("--builtin", is_flag=True, help="The language's own common words, with or without a corpus.")
@click.option("--keep-case", is_flag=True, help="Keep the corpus's capitals, as pls always does.")
@options.stress_option
@options.input_options
def lexicon(
    language: str | None,
    far: str | None,
    notation: str | None,
    dialect: str | None,
    lexicon: str | None,
    nbest: int,
    guessed: bool,
    builtin: bool,
    keep_case: bool,
    stress: bool,
    **rest: Any,
) -> None:
    """Write a pronunciation lexicon for the words of a corpus or word list.

    \b
      orthoepy lexicon -l en -i corpus.txt -o english.dict
      orthoepy lexicon -l en -i corpus.txt --format kaldi --notation arpabet -o dict/
      orthoepy lexicon -l en -i corpus.txt --guessed -o to-correct.tsv
      orthoepy lexicon -l en --builtin --format sherpa -o lexicon.txt
    """
    if guessed:
        nbest = nbest if _is_given("nbest") else 1
        rest["form"] = rest["form"] if _is_given("form") else "tsv"
    batch = options.Batch(**rest)
    engine = options.chosen_engine(language, far, dialect, lexicon)
    expected = _NOTATIONS.get(batch.form) if _is_given("form") else None
    notation = notation or (expected if expected in notations_of(engine.archive) else None) or IPA
    job = engine.speaking(notation, sandhi=None)
    check_variants(nbest)
    if batch.form not in ("pls", "tsv") and not job.pronouncer.symbols.phones:
        raise UnavailableError(f"the notation {notation!r} has no separate symbols for phones; use ipa")
    if batch.form == "kaldi" and batch.output in (None, "-"):
        raise UnavailableError("a Kaldi lexicon is several files: name their folder with -o")
    if batch.form == "sherpa" and keep_case:
        raise UnavailableError("sherpa-onnx looks words up in lower case; leave --keep-case out")
    manifest = engine.archive.manifest
    parted = _PARTINGS.get(batch.form, str)
    variants, keep_case = 1 if batch.form == "sherpa" else nbest, keep_case or batch.form == "pls"
    vocabulary = Vocabulary(job, variants, keep_case, guessed, keeps_stops=batch.form != "mfa")
    if builtin:
        vocabulary.add_builtin()

    def add(block: Block, unread: list[Unread]) -> None:
        vocabulary.add(parted(block.text), unread)

    has_corpus = not builtin or batch.text or batch.inputs
    with feed(add, batch, manifest["encoding"], manifest["code"], Use.WORDS) if has_corpus else nullcontext():
        export = exports.Export(vocabulary.entries(), job.pronouncer.symbols, notation, stress, manifest["tag"])
        if not vocabulary.has_words:
            raise InputError("the input holds no word that can be read")
        if batch.form == "kaldi":
            if not export.entries:
                raise InputError("no word was guessed, and a Kaldi lexicon cannot be empty")
            export.entries.sort(key=lambda entry: entry[0])
            _write_folder(kaldi.files(export), str(batch.output))
            return
        with open_output(batch.output) as output:
            output.writelines(f"{line}\n".encode() for line in _WRITERS[batch.form](export))


def _write_folder(files: dict[str, bytes], folder: str) -> None:
    for name in files:
        protect_sources(os.path.join(folder, name))
    os.makedirs(folder, exist_ok=True)
    for name, data in files.items():
        with open_output(os.path.join(folder, name)) as file:
            file.write(data)


def _is_given(option: str) -> bool:
    return click.get_current_context().get_parameter_source(option) is not click.core.ParameterSource.DEFAULT
