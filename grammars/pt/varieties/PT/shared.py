"""Steps that the variety takes from Brazilian Portuguese."""

from dataclasses import replace

from orthoepy.grammar import Rule, Stage, Transducer


def shared(step: Rule | Transducer | Stage, *left_out: str) -> Rule | Transducer | Stage:
    """The step without its examples, which show Brazilian sounds, and without the rules named in `left_out`."""
    if isinstance(step, Stage):
        return Stage(step.name, *(shared(part, *left_out) for part in step.steps if part.name not in left_out))
    return replace(step, examples={})
