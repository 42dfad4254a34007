"""The commands that learn a pronunciation model from a user's word list, and run it."""

import os
import tempfile
from dataclasses import dataclass
from functools import cache
from typing import Any

import click

from orthoepy._cli import batch, options
from orthoepy._cli.formats import json_line
from orthoepy._cli.streams import Block, protect_sources
from orthoepy._decoder.model import TrainedModel
from orthoepy._decoder.task import Answer
from orthoepy._errors import InputError
from orthoepy._text.items import Unread
from orthoepy._text.pronounce import check_variants


@click.command()
@click.argument("pairs")
@click.option("-o", "--output", required=True, metavar="FILE", help="The model to write.")
@click.option("--encoding", metavar="NAME", help="The file's encoding, if it is not detected.")
@click.option(
    "--order", type=click.IntRange(1, 12), default=7, show_default=True, metavar="N", help="The longest n-gram."
)
@click.option(
    "--max-ngrams",
    type=click.IntRange(1),
    default=500_000,
    show_default=True,
    metavar="N",
    help="Prune the model to this size.",
)
@click.option(
    "--held-out",
    type=click.IntRange(0, 50),
    default=5,
    show_default=True,
    metavar="PERCENT",
    help="The words kept out of a trial model, to measure it; 0 for no trial.",
)
@click.option("--single", is_flag=True, help="Write one transducer: faster and portable, but less accurate.")
@options.skip_invalid_option
def train(
    pairs: str, output: str, encoding: str | None, order: int, max_ngrams: int, held_out: int, single: bool
) -> None:
    """Learn pronunciations from a WikiPron- or CMUdict-style file; this needs the `grammar` extra.

    Each line holds a word and then its phones: IPA, or any symbols parted by spaces.

    \b
      orthoepy train dutch.tsv -o dutch.far
    """
    from orthoepy.grammar.learn import _examples
    from orthoepy.grammar.learn._training import Trainer

    examples = _examples.read_examples(
        pairs, encoding, options.skips_invalid(), lambda message: _report(f"Warning: {message}")
    )
    if os.path.isdir(output) or not os.path.isdir(os.path.dirname(output) or "."):
        raise InputError(f"cannot write {output}: give -o the name of a file in a folder that exists")
    protect_sources(output)
    trainer = Trainer(order, max_ngrams, single, _report)
    kept, answers = _examples.held_out(examples, held_out)
    if kept and answers:
        _report("Training a trial model")
        with tempfile.TemporaryDirectory() as folder:
            trial = os.path.join(folder, "trial.far")
            trainer.write(kept, trial)
            error = TrainedModel(trial).word_error(answers)
        _report(f"Held-out word error: {error:.1%} of {len(answers):,} words")
    elif held_out:
        _report("There are too few words to hold any out, so the error is not measured")
    _report("Training on all the words")
    trainer.write(examples, output)
    _report(f"Wrote {output} ({os.path.getsize(output) / 1e6:.1f} MB)")


def _report(message: str) -> None:
    click.echo(message, err=True)


@click.command()
@click.argument("model")
@click.option("--nbest", type=click.IntRange(1), metavar="N", help="Give up to N variants a word, with costs.")
@options.word_batch_options
def apply(model: str, nbest: int | None, **rest: Any) -> None:
    """Pronounce words with a model from `train`: one word an argument, or one a line.

    \b
      orthoepy apply dutch.far fiets                f i t s
      orthoepy apply dutch.far --nbest 3 -i new.txt
    """
    check_variants(nbest or 1)
    given = options.Batch(**rest)
    if given.text:
        given = given._replace(text=("\n".join(given.text),))
    _opened(model)  # A wrong model is refused before any input is read.
    batch.run(_Renderer(model, given.form, nbest), given, None, None)


_opened = cache(TrainedModel)


@dataclass(frozen=True)
class _Renderer:
    path: str
    form: str
    nbest: int | None

    def __call__(self, block: Block, unread: list[Unread]) -> str:
        model = _opened(self.path)
        lines = []
        for index, line in enumerate(block.text.split("\n")):
            word = line.strip().partition("\t")[0].strip()
            try:
                answers = model.pronounce(word, self.nbest or 1) if word else []
            except InputError as error:
                answers = []
                unread.append(Unread(index, word, str(error)))
            lines.append(self._written(word, answers))
        return "".join(lines)

    def _written(self, word: str, answers: list[Answer]) -> str:
        if self.form == "jsonl":
            variants = [{"output": answer.output, "cost": answer.cost} for answer in answers]
            return json_line({"text": word, "output": answers[0].output if answers else None, "variants": variants})
        if self.form in ("tsv", "csv"):
            cost = "\t{:.2f}" if self.nbest else ""
            return "".join(f"{word}\t{answer.output}{cost.format(answer.cost)}\n" for answer in answers)
        if answers and self.nbest:
            return "{" + " | ".join(f"{answer.output} {answer.cost:.2f}" for answer in answers) + "}\n"
        return f"{answers[0].output if answers else word}\n"
