"""Lays a grammar's tasks out as an archive's FSTs and the manifest that describes them."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import pynini

from orthoepy._errors import GrammarError
from orthoepy._store.builder import EPSILON, TRIE, Builder
from orthoepy._store.far import notes_fst
from orthoepy.grammar import _offers
from orthoepy.grammar._compacting import shrunk
from orthoepy.grammar._compiler import Branch, Compiler, branches, union
from orthoepy.grammar._declaration import Grammar, Vocabulary
from orthoepy.grammar._steps import Choice, Leaf, Stage, Step, leaves, stored_apart
from orthoepy.grammar._tables import serialise
from orthoepy.grammar._tasks import all_tasks, reads_words

_FEW_STATES = 2000
# The most states of a branch that the manifest calls rules: the decoder remembers every step through those.
_RULE_STATES = 60_000
_NOTATION_STEPS = ("step", "weak", "linking")


@dataclass(frozen=True)
class Stored:
    """One FST of a task, still in its branches."""

    key: str
    branches: tuple[Branch, ...]
    fsts: list[pynini.Fst]
    is_inherited: bool


@dataclass(frozen=True)
class Example:
    rule: str
    task: str
    word: str
    expected: str


class _Recipes:
    """How `explain` replays each branch: names, each with the key of an FST. A name with no key is the whole branch."""

    def __init__(self, stored: Collection[Stored]) -> None:
        self.rules: dict[Leaf, str] = {}
        self._wholes = {each.branches: each.key for each in stored}
        self._runs = {branch.leaves: each.key for each in stored for branch in each.branches}

    def of(self, branch: Branch) -> list[tuple[str, str | None]]:
        whole = (branch.leaves[0].name, None)
        if branch.replay != branch.leaves:
            return [whole, *self._named(branch.replay)]
        if not (branch.is_large or branch.beam):
            return [whole] if len(branch.leaves) == 1 else [*self._named(branch.leaves)]
        # A lexicon is not stored again, but another task may hold it with fewer rules after it.
        for count in reversed(range(1, len(branch.leaves))):
            key, rest = self._runs.get(branch.leaves[:count]), Branch(branch.leaves[count:])
            if key and not (rest.is_large or rest.beam):
                return [whole, (whole[0], key), *self._named(rest.leaves)]
        return [whole]

    def _named(self, steps: Sequence[Step]) -> Iterator[tuple[str, str]]:
        for step in steps:
            ways = branches(step)
            name = ways[0].leaves[0].name
            is_small = len(ways) == 1 and not (ways[0].is_large or ways[0].beam)
            if not is_small and ways in self._wholes:
                yield name, self._wholes[ways]
            elif isinstance(step, Choice):
                raise GrammarError(f"the Choice of {name!r} explains a step, so it must be a task or a cascade's step")
            elif isinstance(step, Stage):
                yield from self._named(step.steps)
            else:
                yield name, self.rules.setdefault(step, f"rule.{len(self.rules):03}")


def _slimmed(stored: Stored) -> list[pynini.Fst]:
    """Composed rules repeat the same arcs at many states. Sharing them slows the search, so only variants do."""
    if "." not in stored.key or not reads_words(stored.key):
        return stored.fsts
    return [
        fst if branch.is_large or branch.beam or fst.num_states() < _FEW_STATES else shrunk(fst)
        for branch, fst in zip(stored.branches, stored.fsts, strict=True)
    ]


def _is_rules(fst: pynini.Fst) -> bool:
    """Whether words keep coming back to the same few states, as they do not in a list."""
    return bool(fst.num_states() <= _RULE_STATES and fst.properties(pynini.CYCLIC, True) == pynini.CYCLIC)


def _vocabulary(lists: Vocabulary) -> bytes:
    """A word's cost is the place of its list."""
    builder, costs = Builder(), {word: cost for cost in (1, 0, 2) for word in lists[cost]}
    builder.arc(0, EPSILON, EPSILON, 0, TRIE)
    end = builder.state(0)
    return builder.serialised([(word, cost, end) for word, cost in sorted(costs.items())])


class Assembly:
    """A compiled grammar. A variety takes what it shares from its `base`, where that has been checked already."""

    def __init__(self, grammar: Grammar, base: "Assembly | None" = None) -> None:
        self.grammar = grammar
        self.code = grammar.tag if base else grammar.code
        self._inherited: dict[tuple[Branch, bool], pynini.Fst] = base._compiled if base else {}
        self._compiled: dict[tuple[Branch, bool], pynini.Fst] = {}
        declared = all_tasks(grammar)
        self.compiler = Compiler(grammar, (declared[name] for name in declared if name not in _offers.OFFERED_TASKS))
        self._offered = {name: task for name, task in grammar.tasks.items() if isinstance(task, _offers.Offers)}
        self._stored: dict[tuple[Branch, ...], Stored] = {}
        self._keys: dict[str, Stored] = {}
        # Whole tasks come first, so that cascades refer to them by their own names.
        self.tasks = {
            name: [
                self._store(step, name, place, len(stored_apart(task))) for place, step in enumerate(stored_apart(task))
            ]
            for name, task in sorted(declared.items(), key=lambda item: len(stored_apart(item[1])) > 1)
        }
        shown: dict[Leaf, str] = {}
        for name, task in declared.items():
            for leaf, shows in leaves(task):
                shown.setdefault(leaf, shows or name)
        self._leaves = frozenset(shown)
        # The examples of an inherited rule show the language's sounds.
        shown = {leaf: task for leaf, task in shown.items() if not base or leaf not in base._leaves}
        self.examples = [
            Example(leaf.name, task, word, expected)
            for leaf, task in shown.items()
            for word, expected in leaf.examples.items()
        ]

    def _store(self, step: Step, task: str, place: int, length: int) -> Stored:
        ways = branches(step)
        known = self._stored.get(ways)
        if known and (length > 1 or any(way.is_large for way in ways)):
            return known
        key = task
        if length > 1:
            key = "step." + re.sub(r"\W+", "-", getattr(step, "name", f"{task} {place + 1}"))
            while key in self._keys:
                key += "+"
        wanted = [(way, place == 0 and reads_words(task)) for way in ways]
        for each in wanted:
            self._compiled[each] = self._inherited[each] if each in self._inherited else self.compiler.branch(*each)
        is_inherited = all(each in self._inherited for each in wanted)
        self._keys[key] = Stored(key, ways, [self._compiled[each] for each in wanted], is_inherited)
        self._stored.setdefault(ways, self._keys[key])
        return self._keys[key]

    def fsts(self) -> dict[str, bytes]:
        """Every FST of the archive: the tasks', each rule's for `explain`, and the notes on both."""
        recipes = _Recipes(self._keys.values())
        steps = {key: [recipes.of(branch) for branch in stored.branches] for key, stored in self._keys.items()}
        examples = [[example.rule, example.task, example.word, example.expected] for example in self.examples]
        return {
            **{key: serialise(union(_slimmed(stored))) for key, stored in self._keys.items()},
            **{key: serialise(self.compiler.leaf(leaf)) for leaf, key in recipes.rules.items()},
            **{f"spans.{name}": serialise(_offers.spans(offers)) for name, offers in self._offered.items()},
            **({"cues": serialise(_offers.weights(self.grammar.cues))} if self.grammar.cues else {}),
            **({"classes": serialise(_offers.classes(self.grammar.classes))} if self.grammar.classes else {}),
            **({"vocabulary": _vocabulary(self.grammar.vocabulary)} if any(self.grammar.vocabulary) else {}),
            "notes.steps": notes_fst(steps),
            "notes.examples": notes_fst(examples),
        }

    def manifest(self) -> dict[str, Any]:
        grammar = self.grammar
        notations = {
            name: {field: value for field, value in vars(notation).items() if field not in _NOTATION_STEPS}
            for name, notation in grammar.notations.items()
        }
        if grammar.phones:
            notations["ipa"] = {
                "vowels": grammar.phones.vowels,
                "consonants": grammar.phones.consonants,
                "syllable_mark": ".",
                "stress_marks": "ˈˌ",
                "between_phones": "",
            }
        plain = ("name", "regions", "letters", "encoding", "joiners", "elisions", "dialects", "capital_nouns")
        return {
            **{field: getattr(grammar, field) for field in plain},
            "kind": "language",
            "code": self.code,
            "tag": grammar.tag or grammar.code,
            "readability": dict(grammar.readability),
            "folds": dict(grammar.folds),
            "compounds": dict(grammar.compounds),
            "aliases": dict(grammar.phones.aliases) if grammar.phones else {},
            "notations": notations,
            "offers": {name: _offers.described(offers) for name, offers in self._offered.items()},
            "cues": _offers.slots_by_tag(grammar.cues),
            "tasks": {name: [stored.key for stored in steps] for name, steps in self.tasks.items()},
            "branches": {
                key: [
                    {"source": branch.source, "beam": branch.beam, "rules": _is_rules(fst)}
                    for branch, fst in zip(stored.branches, stored.fsts, strict=True)
                ]
                for key, stored in self._keys.items()
            },
        }
