"""The commands that learn a pronunciation model from a user's word list, and run it."""

import os
from dataclasses import dataclass
from functools import cache
from typing import Any

import click

from orthoepy import _limits
from orthoepy._cli import batch, options
from orthoepy._cli.formats import json_line
from orthoepy._cli.streams import Block
from orthoepy._errors import ArchiveError, InputError, LimitError
from orthoepy._pipeline.job import Unread
from orthoepy._pipeline.pronouncer import check_variants
from orthoepy._runtime.far import Far
from orthoepy._runtime.task import Answer, Task
from orthoepy._text.alphabet import Alphabet
from orthoepy._text.tokens import TOO_LONG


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
def train(pairs: str, output: str, encoding: str | None, order: int, max_ngrams: int, held_out: int) -> None:
    """Learn pronunciations from a WikiPron- or CMUdict-style file; this needs the `grammar` extra.

    Each line holds a word and then its phones, parted by spaces.

    \b
      orthoepy train dutch.tsv -o dutch.far
    """
    from orthoepy.grammar.learn._examples import read_examples
    from orthoepy.grammar.learn._training import Trainer

    def report(message: str) -> None:
        click.echo(message, err=True)

    if os.path.exists(output) and os.path.samefile(pairs, output):
        raise InputError(f"the model would replace {pairs}; give -o another name")
    examples = read_examples(pairs, encoding)
    report(f"Read {len(examples):,} pronunciations from {pairs}")
    Trainer(order, max_ngrams, report).write(examples, output, held_out / 100)
    report(f"Wrote {output}")


@click.command()
@click.argument("model")
@click.option("--nbest", type=click.IntRange(1), metavar="N", help="Give up to N variants a word, with costs.")
@options.batch_options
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
    batch.run(_Renderer(model, given.form, nbest), given, None)


class _Model:
    def __init__(self, path: str) -> None:
        far = Far(path)
        if far.manifest.get("kind") != "model":
            raise ArchiveError(f"{path} is not a model from `orthoepy train`; run a grammar with `phonemize --far`")
        self._task = Task.stored(far, far.manifest["tasks"]["phonemize"])
        self._alphabet = Alphabet(far.manifest)
        self._letters = frozenset(self._alphabet.letters)

    def pronounce(self, word: str, count: int) -> list[Answer]:
        """Raises an InputError that says why, where there is no answer."""
        if len(word) > _limits.WORD_LENGTH:
            raise LimitError(TOO_LONG)
        key = self._alphabet.fold(self._alphabet.clean(" ".join(word.split()).lower()))
        if unknown := [letter for letter in key if letter not in self._letters]:
            raise InputError(f"holds {unknown[0]!r}, which no training word had")
        found = self._task.variants(key, count)
        if not found or not found[0].output:
            raise InputError("has no reading in the model")
        return [answer._replace(cost=round(answer.cost - found[0].cost, 4)) for answer in found if answer.output]


_opened = cache(_Model)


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
        if self.form == "tsv":
            cost = "\t{:.2f}" if self.nbest else ""
            return "".join(f"{word}\t{answer.output}{cost.format(answer.cost)}\n" for answer in answers)
        if answers and self.nbest:
            return "{" + " | ".join(f"{answer.output} {answer.cost:.2f}" for answer in answers) + "}\n"
        return f"{answers[0].output if answers else word}\n"
