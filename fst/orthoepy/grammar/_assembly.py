"""Lays a grammar's tasks out as an archive's FSTs and the manifest that describes them."""

import re
from dataclasses import dataclass
from typing import Any

import pynini

from orthoepy._runtime import far
from orthoepy.grammar._compiler import Branch, Compiler, branches, union
from orthoepy.grammar._declaration import Grammar
from orthoepy.grammar._steps import Leaf, Step, leaves, stored_apart
from orthoepy.grammar._tables import serialise
from orthoepy.grammar._tasks import all_tasks, reads_words


@dataclass(frozen=True)
class Stored:
    """One FST of a task, still in its branches."""

    key: str
    branches: tuple[Branch, ...]
    fsts: list[pynini.Fst]


@dataclass(frozen=True)
class Example:
    rule: str
    task: str
    word: str
    expected: str


class Assembly:
    """A compiled grammar."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        declared = all_tasks(grammar)
        self.compiler = Compiler(grammar, declared.values())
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
        fsts = [self.compiler.branch(way, place == 0 and reads_words(task)) for way in ways]
        self._keys[key] = Stored(key, ways, fsts)
        self._stored.setdefault(ways, self._keys[key])
        return self._keys[key]

    def fsts(self) -> dict[str, bytes]:
        """Every FST of the archive: the tasks', each rule's for `explain`, and the notes on both."""
        rules: dict[Leaf, str] = {}

        def explained(branch: Branch) -> list[tuple[str, str | None]]:
            if branch.is_large or branch.beam or len(branch.leaves) == 1:
                return [(branch.leaves[0].name, None)]
            return [(leaf.name, rules.setdefault(leaf, f"rule.{len(rules):03}")) for leaf in branch.leaves]

        steps = {key: [explained(branch) for branch in stored.branches] for key, stored in self._keys.items()}
        examples = [[example.rule, example.task, example.word, example.expected] for example in self.examples]
        return {
            **{key: serialise(union(stored.fsts)) for key, stored in self._keys.items()},
            **{key: serialise(self.compiler.leaf(leaf)) for leaf, key in rules.items()},
            "notes.steps": far.json_fst(steps),
            "notes.examples": far.json_fst(examples),
        }

    def manifest(self) -> dict[str, Any]:
        grammar = self.grammar
        notations = {
            name: {field: value for field, value in vars(notation).items() if field != "step"}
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
        plain = ("code", "name", "letters", "encoding", "joiners", "elisions", "dialects", "homographs")
        return {
            **{field: getattr(grammar, field) for field in plain},
            "kind": "language",
            "tag": grammar.tag or grammar.code,
            "folds": dict(grammar.folds),
            "compounds": dict(grammar.compounds),
            "aliases": dict(grammar.phones.aliases) if grammar.phones else {},
            "notations": notations,
            "tasks": {name: [stored.key for stored in steps] for name, steps in self.tasks.items()},
            "branches": {
                key: [{"source": branch.source, "beam": branch.beam} for branch in stored.branches]
                for key, stored in self._keys.items()
            },
        }
