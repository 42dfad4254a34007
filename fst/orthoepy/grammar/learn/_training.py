"""From a user's examples to a model's archive."""

import zlib
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import pynini

from orthoepy._errors import InputError
from orthoepy._files import StrPath
from orthoepy._runtime.far import write_far
from orthoepy._runtime.task import Task
from orthoepy.grammar._tables import serialise

from ._align import align
from ._examples import Example, alphabet_of
from ._ngram import train

_KEY = "phonemize"
_BRANCHES = [{"source": "predicted", "beam": 12}]


@dataclass(frozen=True)
class Trainer:
    order: int
    max_ngrams: int
    report: Callable[[str], None]

    def write(self, examples: Sequence[Example], path: StrPath, held_out: float) -> None:
        answers = defaultdict(list)
        for word, phones in examples:
            if zlib.crc32(word.encode()) < held_out * 2**32:
                answers[word].append(" ".join(phones))
        rest = [example for example in examples if example.word not in answers]
        if answers and rest:
            task = Task([self._fst(rest)], [_BRANCHES])
            wrong = sum(task.output(word) not in right for word, right in answers.items())
            self.report(f"Held-out word error: {wrong / len(answers):.1%} of {len(answers):,} words")
        manifest = {"kind": "model", "tasks": {_KEY: [_KEY]}, "branches": {_KEY: _BRANCHES}, **alphabet_of(examples)}
        write_far(path, {_KEY: self._fst(examples)}, manifest)

    def _fst(self, examples: Sequence[Example]) -> bytes:
        self.report(f"Learning from {len(examples):,} pronunciations")
        alignments = align((word, [f" {phone}" for phone in phones]) for word, phones in examples)
        if not any(alignments):
            raise InputError("every word has more than two phones a letter")
        fst = train(alignments, order=self.order, max_ngrams=self.max_ngrams).fst()
        return serialise(pynini.compose(fst, _without_first_space()))


def _without_first_space() -> pynini.Fst:
    fst = pynini.Fst()
    before, after = fst.add_state(), fst.add_state()
    fst.set_start(before).set_final(after).add_arc(before, pynini.Arc(ord(" "), 0, 0, after))
    for byte in range(1, 256):
        fst.add_arc(after, pynini.Arc(byte, byte, 0, after))
    return fst.arcsort("ilabel")
