"""Steps that the variety takes from Brazilian Portuguese."""

from dataclasses import replace
from typing import TypeVar, cast

from orthoepy.grammar import Choice, Rule, Stage, Transducer

_Step = TypeVar("_Step", bound=Rule | Transducer | Stage)


def shared(step: _Step, *left_out: str) -> _Step:
    """The step without its examples, which show Brazilian sounds, and without the rules named in `left_out`."""
    if isinstance(step, Rule | Transducer):
        return cast(_Step, replace(step, examples={}))
    kept: list[Rule | Transducer | Stage] = []
    for part in step.steps:
        if isinstance(part, Choice):
            raise TypeError(f"{step.name!r} holds a Choice; share its branches one by one")
        if part.name not in left_out:
            kept.append(shared(part, *left_out))
    return cast(_Step, Stage(step.name, *kept))
