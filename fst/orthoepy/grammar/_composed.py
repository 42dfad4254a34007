"""Compiles a step outside a task, for rules that a grammar applies while it is being built."""

import pynini

from orthoepy.grammar._compiler import Compiler, branches, union
from orthoepy.grammar._declaration import Grammar
from orthoepy.grammar._steps import Step


def composed(step: Step, alphabet: str) -> pynini.Fst:
    """The step as one transducer over strings of `alphabet`. Its examples are not checked."""
    compiler = Compiler(Grammar(code="", name="", letters=alphabet, joiners="", tasks={}), [step])
    return union([compiler.branch(branch, reads_words=True) for branch in branches(step)])
