"""The commands that learn a pronunciation model from a user's word list, and run it."""

import contextlib
import math
import os
import tempfile
from collections.abc import Collection, Mapping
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

_JUDGED_READINGS = 10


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
def train(
    pairs: str, output: str, encoding: str | None, order: int, max_ngrams: int, held_out: int, single: bool
) -> None:
    """Learn pronunciations from a WikiPron- or CMUdict-style file; this needs the `grammar` extra.

    Each line holds a word and then its phones, parted by spaces.

    \b
      orthoepy train dutch.tsv -o dutch.far
    """
    from orthoepy.grammar.learn import _examples
    from orthoepy.grammar.learn._training import Trainer

    examples = _examples.read_examples(pairs, encoding, lambda message: _report(f"Warning: {message}"))
    if os.path.isdir(output) or not os.path.isdir(os.path.dirname(output) or "."):
        raise InputError(f"cannot write {output}: give -o the name of a file in a folder that exists")
    if os.path.exists(output) and os.path.samefile(pairs, output):
        raise InputError(f"the model would replace {pairs}; give -o another name")
    trainer = Trainer(order, max_ngrams, single, _report)
    kept, answers = _examples.held_out(examples, held_out)
    if kept and answers:
        _report("Training a trial model")
        with tempfile.TemporaryDirectory() as folder:
            trial = os.path.join(folder, "trial.far")
            trainer.write(kept, trial)
            error = _Model(trial).word_error(answers)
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
    """The first FST proposes readings, the judges add their costs, and the later FSTs write the phones."""

    def __init__(self, path: str) -> None:
        far = Far(path)
        manifest = far.manifest
        if manifest.get("kind") != "model":
            raise ArchiveError(f"{path} is not a model from `orthoepy train`; run a grammar with `phonemize --far`")
        first, *later = manifest["tasks"]["phonemize"]
        self._proposers = [
            Task([far.fst(first)], [[{"source": None, "beam": beam}]], far.damaged) for beam in (manifest["beam"], None)
        ]
        self._writer = Task.stored(far, later) if later else None
        self._judges = [(Task.stored(far, judge["keys"]), judge["backward"]) for judge in manifest["judges"]]
        self._alphabet = Alphabet(manifest)
        self._letters = frozenset(self._alphabet.letters)

    def pronounce(self, word: str, count: int) -> list[Answer]:
        """Up to `count` answers, with costs above the best. Where there is none, an InputError says why."""
        if len(word) > _limits.WORD_LENGTH:
            raise LimitError(TOO_LONG)
        key = self._alphabet.fold(self._alphabet.clean(" ".join(word.split()).lower()))
        if unknown := [letter for letter in key if letter not in self._letters]:
            raise InputError(f"holds {unknown[0]!r}, which the model has not learned")
        wanted = max(count, _JUDGED_READINGS) if self._judges else count
        # A beam can lose every path, though very seldom.
        readings = self._proposers[0].variants(key, wanted) or self._proposers[1].variants(key, wanted)
        judged = [answer for answer in map(self._judged, readings) if answer]
        if not judged:
            raise InputError("has no reading in the model")
        best = min(judged[:_JUDGED_READINGS], key=lambda answer: answer.cost)
        # The first answer must not depend on how many are asked for.
        distinct: dict[str, Answer] = {}
        for answer in (best, *sorted(judged, key=lambda answer: answer.cost)):
            distinct.setdefault(answer.output, answer._replace(cost=round(max(answer.cost - best.cost, 0.0), 4)))
        return list(distinct.values())[:count]

    def word_error(self, answers: Mapping[str, Collection[str]]) -> float:
        right = 0
        for word, accepted in answers.items():
            with contextlib.suppress(InputError):
                right += self.pronounce(word, 1)[0].output in accepted
        return 1 - right / len(answers)

    def _judged(self, reading: Answer) -> Answer | None:
        """The reading's phones and whole cost; None if it is all silence."""
        if not self._writer:
            return reading
        codes = reading.output
        written = self._writer.best(codes)
        if not written:
            return None
        verdicts = (judge.trace(codes[::-1] if backward else codes) for judge, backward in self._judges)
        cost = reading.cost + written.cost + sum(verdict[1] if verdict else math.inf for verdict in verdicts)
        return written._replace(cost=cost)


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
