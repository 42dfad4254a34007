"""The build's checks: examples are right, every word gets an answer, and no two answers tie."""

import random
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice, product

import pynini

from orthoepy._errors import GrammarError
from orthoepy.grammar._assembly import Assembly, Stored
from orthoepy.grammar._compiler import Branch, is_empty
from orthoepy.grammar._strings import one_of
from orthoepy.grammar._tasks import reads_words

_RANDOM_WORDS = 300
# Exact search through a learned model is slow, so it sees only every so-many-th sample.
_LEARNED_STRIDE = 12
# Proving that an FST takes every word needs determinising, which only small ones allow.
_PROVABLE_STATES = 3000
_TIE = 1e-4
_FAULTS_SHOWN = 30


class _Fault(Exception):
    """A word with no answer, or with two."""


def check(assembly: Assembly) -> None:
    """Raises a GrammarError that names each faulty rule and a word that shows the fault."""
    checker = _Checker(assembly)
    faults = list(islice(checker.faults(), _FAULTS_SHOWN))
    if faults:
        raise GrammarError("\n".join(f"{assembly.code}: {fault}" for fault in faults))


def _lattice(form: str, fst: pynini.Fst) -> pynini.Fst:
    return pynini.compose(pynini.accep(pynini.escape(form)), fst)


def _best(lattice: pynini.Fst) -> str:
    return str(pynini.shortestpath(lattice).string())


def _tied(lattice: pynini.Fst) -> list[str]:
    """Two outputs that share the best weight, or nothing."""
    outputs = pynini.prune(lattice, weight=_TIE).project("output").rmepsilon()
    found = sorted(pynini.shortestpath(outputs, nshortest=2, unique=True).paths().ostrings())
    return found if len(found) > 1 else []


class _Checker:
    def __init__(self, assembly: Assembly) -> None:
        self._assembly = assembly
        self._sorted = cache(self._sort)
        self._answers: dict[tuple[str, str], str] = {}
        self._stored = {stored.key: stored for steps in assembly.tasks.values() for stored in steps}

    def faults(self) -> Iterator[str]:
        tasks = self._assembly.tasks
        for example in self._assembly.examples:
            if example.task not in tasks:
                yield f"the rule {example.rule!r} shows the task {example.task!r}, which the grammar lacks"
                continue
            try:
                got = self._run(tasks[example.task], example.word)
            except _Fault as fault:
                yield f"the rule {example.rule!r}: {example.task} of {example.word!r}: {fault}"
                continue
            if got != example.expected:
                yield (
                    f"the rule {example.rule!r}: {example.task} of {example.word!r} "
                    f"gives {got!r}, not {example.expected!r}"
                )
        samples = self._samples()
        for name, steps in tasks.items():
            if reads_words(name) and not all(stored.is_inherited for stored in steps):
                learned = any(branch.beam for stored in steps for branch in stored.branches)
                for word in (*self._refused(steps[0]), *samples[:: _LEARNED_STRIDE if learned else 1]):
                    try:
                        self._run(steps, word)
                    except _Fault as fault:
                        yield f"{name} of {word!r}: {fault}"
                        break

    def _samples(self) -> list[str]:
        grammar = self._assembly.grammar
        letters = sorted(grammar.letters)
        chance = random.Random(0)
        known = [example.word for example in self._assembly.examples if set(example.word) <= set(letters)]
        # Spliced examples look like the language, and reach rules that random letters never do.
        spliced = [
            head[: chance.randint(1, len(head))] + tail[chance.randrange(len(tail)) :]
            for head, tail in (chance.choices(known, k=2) for _ in range(_RANDOM_WORDS if known else 0))
        ]
        drawn = ["".join(chance.choices(letters, k=chance.randint(3, 10))) for _ in range(_RANDOM_WORDS)]
        joined = [f"{word[:cut]}'{word[cut:]}" for word in drawn[:40] for cut in (1, -1) if "'" in grammar.joiners]
        pairs = ["".join(pair) for pair in product(letters, repeat=2)]
        return [*letters, *known, *spliced, *drawn, *joined, *grammar.elisions, *pairs[:: len(pairs) // 300 + 1]]

    def _refused(self, stored: Stored) -> list[str]:
        """The shortest word that not even the last branch takes, where that can be worked out."""
        last = stored.fsts[-1]
        if last.num_states() > _PROVABLE_STATES or stored.branches[-1].beam:
            return []
        inputs = pynini.arcmap(pynini.project(last, "input"), map_type="rmweight").rmepsilon()
        taken = pynini.determinize(inputs, nstate=_PROVABLE_STATES)
        if taken.num_states() >= _PROVABLE_STATES:
            return []
        letter = one_of(self._assembly.grammar.letters)
        refused = pynini.difference(pynini.accep("", weight=1).concat(letter).plus, taken)
        return [] if is_empty(refused) else [_best(refused)]

    def _sort(self, key: str, place: int) -> pynini.Fst:
        return self._stored[key].fsts[place].arcsort("ilabel")

    def _run(self, steps: Sequence[Stored], form: str) -> str:
        for stored in steps:
            if (stored.key, form) not in self._answers:
                self._answers[stored.key, form] = self._answer(stored, form)
            form = self._answers[stored.key, form]
        return form

    def _answer(self, stored: Stored, form: str) -> str:
        for place, branch in enumerate(stored.branches):
            lattice = _lattice(form, self._sorted(stored.key, place))
            if not is_empty(lattice):
                # Learned weights may come arbitrarily close by chance; that is no fault of a rule.
                tied = [] if branch.beam else _tied(lattice)
                if tied:
                    raise _Fault(f"{tied[0]!r} ties with {tied[1]!r} from {self._blame(branch, form)!r} on")
                return _best(lattice)
        raise _Fault(f"no output: {self._blame(stored.branches[-1], form)!r} has no path for it")

    def _blame(self, branch: Branch, form: str) -> str:
        """The rule that leaves `form` without a path, or the one from which its best paths stay tied."""
        lattice = pynini.accep(pynini.escape(form))
        culprit = None
        for leaf in branch.leaves:
            lattice = pynini.compose(lattice, self._assembly.compiler.leaf(leaf).copy().arcsort("ilabel"))
            if is_empty(lattice):
                return leaf.name
            culprit = (culprit or leaf) if _tied(lattice) else None
        return (culprit or branch.leaves[0]).name
