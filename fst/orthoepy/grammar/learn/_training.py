"""From a user's examples to a model's archive. docs/training.md describes its FSTs."""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, count
from typing import Any, TypeVar

import numpy as np
import pynini

from orthoepy._files import StrPath
from orthoepy._store.far import write_far
from orthoepy.grammar._tables import serialise

from ._align import align
from ._examples import Example
from ._expand import PairAutomaton, expand
from ._ngram import train
from ._pairs import Alignment, Pair
from ._rescorers import EDGE, PHONE_REWARD, PROPOSER_WEIGHT, Rescorer, rescorers

_BEAM = 14
# As in _decoder/rescoring.h. They change the answer for one word in a thousand, and make the search four times as fast.
_PRUNING = {"beam": 1.7, "margin": 1.2, "rescorer_beam": 0.15, "lead": 2.0}
# The share of words for which a letter may take enough phones; the rest are abbreviations and slips.
_ALIGNED_SHARE = 0.98
_MOST_PHONES_A_LETTER = 8
# Looking ahead takes an arc for each pair and letter, which a script of thousands of letters cannot afford.
_LARGEST_VIEW = 500_000

_Symbol = TypeVar("_Symbol", bound=Hashable)
_Arc = tuple[int, Pair, float, int]


@dataclass(frozen=True)
class Trainer:
    order: int
    max_ngrams: int
    single: bool
    report: Callable[[str], None]

    def write(self, examples: Sequence[Example], path: StrPath) -> None:
        alignments = self._aligned(examples)
        codes = _codes(alignments)
        self.report(f"  learning {self.order}-grams of {len(codes):,} letter-sound pairs")
        coded = {pair: (pair[0], code) for pair, code in codes.items()}
        readings = ([coded[pair] for pair in word] for word in alignments)
        proposer = train(readings, order=self.order, max_ngrams=self.max_ngrams)
        if self.single:
            scale, panel = 1.0, []
            fsts = {"phonemize": serialise(pynini.compose(proposer.fst(), _phones(codes, 0)))}
        else:
            scale = PROPOSER_WEIGHT
            can_look_ahead = len(codes) * len({letter for letter, _ in codes}) <= _LARGEST_VIEW
            panel = [rescorer for rescorer in rescorers(alignments) if can_look_ahead or not rescorer.looks_ahead]
            fsts = {"readings": serialise(proposer.fst(scale)), "phones": serialise(_phones(codes, PHONE_REWARD))}
        manifest: dict[str, Any] = {
            "kind": "model",
            "letters": "".join(sorted({letter for letter, _ in codes})),
            **{"joiners": "", "elisions": [], "folds": {}},
            "tasks": {"phonemize": list(fsts)},
            "beam": _BEAM * scale,
            "pruning": _PRUNING,
            "judges": [],
        }
        for number, rescorer in enumerate(panel, 1):
            self.report(f"  learning rescorer {number} of {len(panel)}: {rescorer.name}")
            key = f"{'backward' if rescorer.backward else 'forward'}.{rescorer.name}"
            keys = [f"{key}.view", f"{key}.cost"]
            fsts.update(zip(keys, map(serialise, self._rescorer(rescorer, alignments, codes)), strict=True))
            manifest["judges"].append({"keys": keys, "backward": rescorer.backward})
        write_far(path, fsts, manifest)

    def _aligned(self, examples: Sequence[Example]) -> list[Alignment]:
        self.report(f"  aligning {len(examples):,} pronunciations")
        usual = np.quantile([len(phones) / len(word) for word, phones in examples], _ALIGNED_SHARE)
        most = min(max(2, math.ceil(usual)), _MOST_PHONES_A_LETTER)
        aligned = align(examples, max_symbols=most, joiner=" ", spread=bool(usual > most))
        if left := [word for (word, _), alignment in zip(examples, aligned, strict=True) if not alignment]:
            self.report(f"  leaving out {len(left):,} with more than {most} phones a letter, such as {left[0]!r}")
        return [alignment for alignment in aligned if alignment]

    def _rescorer(self, rescorer: Rescorer, alignments: list[Alignment], codes: dict[Pair, str]) -> list[pynini.Fst]:
        """The FST from a reading to the rescorer's symbols, and the one that weighs those."""
        seen = []
        for word in alignments:
            pairs = [EDGE, *(reversed(word) if rescorer.backward else word)]
            following = [*(letter for letter, _ in pairs[1:]), ""]
            seen.append(list(chain.from_iterable(map(rescorer.view, pairs, following))))
        symbols = _codes(seen)
        weighed = {symbol: (code, "") for symbol, code in symbols.items()}
        model = train(
            ([weighed[symbol] for symbol in word] for word in seen), order=rescorer.order, max_ngrams=self.max_ngrams
        )

        # After the start, a state is the letter that must come next; the empty one is the end, or anything.
        letters = ["", *(sorted({letter for letter, _ in codes}) if rescorer.looks_ahead else ())]
        state = {letter: number for number, letter in enumerate(letters, 1)}
        arcs = [
            (source, (code, "".join(symbols[symbol] for symbol in rescorer.view(pair, following))), 0.0, target)
            for source, pair, code in [(0, EDGE, ""), *((state.get(p[0], 1), p, c) for p, c in codes.items())]
            for following, target in state.items()
        ]
        return [_transducer(arcs, len(state) + 1), model.fst(rescorer.weight)]


def _codes(words: Iterable[Sequence[_Symbol]]) -> dict[_Symbol, str]:
    """A printable character for each symbol, of one byte for the commonest; none needs escaping in pynini."""
    characters = map(chr, chain(range(0x21, 0x5B), range(0x5E, 0x7F), range(0x100, 0xD800), count(0x10000)))
    symbols = (symbol for symbol, _ in Counter(chain.from_iterable(words)).most_common())
    return dict(zip(symbols, characters, strict=False))


def _phones(codes: dict[Pair, str], reward: float) -> pynini.Fst:
    """From a reading to its phones. A reward is written as a cost for each phone that a letter lacks."""
    most = max(len(output.split()) for _, output in codes)
    arcs = []
    for (_, output), code in codes.items():
        cost = reward * (most - len(output.split()))
        arcs += [(0, (code, output), cost, 1 if output else 0), (1, (code, output and f" {output}"), cost, 1)]
    return _transducer(arcs, 2)


def _transducer(arcs: Sequence[_Arc], states: int) -> pynini.Fst:
    """It starts in state 0 and ends in state 1."""
    source, pairs, cost, target = zip(*arcs, strict=True)
    final_cost = np.where(np.arange(states) == 1, 0, np.inf)
    columns = map(np.array, (source, range(len(arcs)), cost, target))
    return expand(PairAutomaton(pairs, 0, final_cost, *columns))
