"""Composes a grammar's steps into transducers."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import accumulate, pairwise, product

import pynini

from orthoepy._errors import GrammarError
from orthoepy.grammar._declaration import Grammar
from orthoepy.grammar._sequential import SequentialRules
from orthoepy.grammar._steps import Cascade, Choice, Leaf, Rule, Stage, Step, Transducer, leaves
from orthoepy.grammar._streaming import stream
from orthoepy.grammar._strings import BOS, EOS, one_of
from orthoepy.grammar._tables import labels

# What each branch of a Choice adds to a path's weight; above any weight that a path gathers inside one.
BRANCH_WEIGHT = 1000
# Optimising a larger FST is slow and seldom shrinks it, and it is not stored a second time for `explain`.
LARGE_STATES = 20_000
SOURCES = (None, "listed", "derived", "predicted")


@dataclass(frozen=True)
class Branch:
    """One way through a step: a plain sequence of rules and transducers."""

    leaves: tuple[Leaf, ...]
    source: str | None = None
    # The leaves, but with the steps of each `explained_by` in place of those that they explain.
    replay: tuple[Step, ...] = field(default=(), compare=False)
    # The place in `leaves` of each step that is streamed.
    streamed: tuple[int, ...] = ()

    @property
    def beam(self) -> float | None:
        return max((leaf.beam for leaf in self.leaves if isinstance(leaf, Transducer) and leaf.beam), default=None)

    @property
    def is_large(self) -> bool:
        return any(isinstance(leaf, Transducer) and leaf.fst.num_states() > LARGE_STATES for leaf in self.leaves)


def branches(step: Step) -> tuple[Branch, ...]:
    """The ways through `step`, best first. Composition distributes over a Choice, so its union comes last."""
    if isinstance(step, Rule | Transducer):
        return (Branch((step,), replay=tuple(getattr(step, "explained_by", ())) or (step,)),)
    if isinstance(step, Choice):
        return tuple(replace(way, source=source) for source, part in step._branches for way in branches(part))
    if isinstance(step, Stage):
        return tuple(
            Branch(
                sum((way.leaves for way in ways), ()),
                max((way.source for way in ways), key=SOURCES.index),
                tuple(step.explained_by) or sum((way.replay for way in ways), ()),
                tuple(accumulate(len(way.leaves) for way in ways[:-1])) if step.streamed else ways[0].streamed,
            )
            for ways in product(*map(branches, step.steps))
        )
    raise GrammarError(f"a {type(step).__name__} cannot stand inside a stage")


def is_empty(fst: pynini.Fst) -> bool:
    return bool(fst.start() == pynini.NO_STATE_ID)


def _any_run(alphabet: Iterable[int]) -> pynini.Fst:
    fst = pynini.Fst()
    fst.set_start(fst.add_state()).set_final(0)
    for label in sorted(alphabet):
        fst.add_arc(0, pynini.Arc(label, label, 0, 0))
    return fst


def _copying_alike(rule: pynini.Fst, alike: list[int]) -> pynini.Fst:
    """The rule, made to copy each label of `alike` wherever it copies the first."""
    pairs = pynini.EncodeMapper(rule.arc_type(), encode_labels=True)
    codes = [arc.ilabel for arc in _any_run(alike).encode(pairs).arcs(0)]
    widening = _any_run(labels(rule.encode(pairs)))
    for code in codes[1:]:
        widening.add_arc(0, pynini.Arc(codes[0], code, 0, 0))
    return pynini.compose(rule, widening.arcsort("ilabel")).project("output").decode(pairs).arcsort("ilabel")


class Compiler:
    """Compiles each rule, and each run of rules that tasks share, once."""

    def __init__(self, grammar: Grammar, tasks: Iterable[Step | Cascade]) -> None:
        self.words = one_of(grammar.letters + grammar.joiners).plus.optimize()
        used = set(f"{grammar.letters}{grammar.joiners}-ˈˌ. ".encode())
        for leaf in dict.fromkeys(leaf for task in tasks for leaf, _ in leaves(task)):
            found = labels(leaf.change if isinstance(leaf, Rule) else leaf.fst)
            if max(found, default=0) > 255:
                raise GrammarError(f"{leaf.name!r} has a label that is no byte: escape [ and ] in pynini strings")
            used |= found
        self._used = used
        self._context = pynini.union(_any_run(used), BOS, EOS).star.optimize()
        self._rules: dict[Rule, pynini.Fst] = {}
        self._runs: dict[tuple[bool, tuple[Leaf, ...]], pynini.Fst] = {}
        self._sequential = cache(lambda rules: SequentialRules([self.leaf(rule) for rule in rules]))

    def leaf(self, leaf: Leaf) -> pynini.Fst:
        if isinstance(leaf, Transducer):
            return leaf.fst
        if leaf not in self._rules:
            try:
                left, right = ((side @ self._context).optimize() for side in (leaf.left, leaf.right))
                # Compiling slows steeply as the alphabet grows, so one byte stands in for all that the rule ignores.
                ignored = sorted(self._used.difference(*map(labels, (leaf.change, left, right))))
                anything = _any_run(self._used.difference(ignored[1:]))
                rewrite = pynini.cdrewrite(leaf.change, left, right, anything, direction=leaf.direction)
            except pynini.FstOpError:
                raise GrammarError(
                    f"the rule {leaf.name!r} does not compile: its contexts must be unweighted acceptors"
                ) from None
            self._rules[leaf] = _copying_alike(rewrite.optimize(), ignored)
        return self._rules[leaf]

    def branch(self, branch: Branch, reads_words: bool) -> pynini.Fst:
        """The composition of a branch; one that reads words is kept small by taking nothing else."""
        if branch.streamed:
            head = self.branch(Branch(branch.leaves[: branch.streamed[0]]), reads_words)
            stages = [self._sequential(branch.leaves[start:end]) for start, end in pairwise((*branch.streamed, None))]
            return stream(head, stages, is_model=bool(branch.beam))
        fst = self.words if reads_words and not Branch(branch.leaves[:1]).is_large else None
        for count, leaf in enumerate(branch.leaves, 1):
            run = Branch(branch.leaves[:count])
            if (reads_words, run.leaves) not in self._runs:
                following = self.leaf(leaf)
                if fst is not None:
                    following = pynini.compose(fst, following.copy().arcsort("ilabel"))
                    if not (run.is_large or run.beam):
                        following.optimize()
                if is_empty(following):
                    raise GrammarError(f"no word gets through {leaf.name!r}")
                self._runs[reads_words, run.leaves] = following
            fst = self._runs[reads_words, run.leaves]
        return fst


def union(parts: list[pynini.Fst]) -> pynini.Fst:
    """A union whose start state has one epsilon arc a part, so that the decoder can search them in turn."""
    if len(parts) == 1:
        return parts[0]
    whole = pynini.Fst()
    # OpenFst adds no new start state to an FST whose start no arc enters, and appends each operand's states.
    whole.set_start(whole.add_state())
    starts = []
    for part in parts:
        starts.append(whole.num_states() + part.start())
        whole.union(part)
    whole.delete_arcs(0)
    for rank, start in enumerate(starts):
        whole.add_arc(0, pynini.Arc(0, 0, rank * BRANCH_WEIGHT, start))
    assert whole.start() == 0 and whole.num_states() == 1 + sum(part.num_states() for part in parts)
    return whole
