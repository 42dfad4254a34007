"""What a grammar is made of: rules and transducers, and the three ways to join them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal

import pynini

from orthoepy._errors import GrammarError


@dataclass(frozen=True, eq=False)
class Rule:
    """Rewrites by `change` wherever it stands between `left` and `right`."""

    name: str
    change: "pynini.Fst"
    _: KW_ONLY
    left: "str | pynini.Fst" = ""
    right: "str | pynini.Fst" = ""
    examples: Mapping[str, str] = field(default_factory=dict)
    direction: Literal["ltr", "rtl", "sim"] = "ltr"


@dataclass(frozen=True, eq=False)
class Transducer:
    """A step over the whole form: a look-up, a weighted parse, or a learned model searched within `beam`.

    `explained_by` are the steps that its entries were worked out by, which `explain` replays in its place.
    """

    name: str
    fst: "pynini.Fst"
    _: KW_ONLY
    examples: Mapping[str, str] = field(default_factory=dict)
    beam: float | None = None
    explained_by: "Sequence[Step]" = ()


class Stage:
    """Steps composed into one transducer. Their examples show the output of the task `shows`.

    `explained_by` are other steps with the same result, which `explain` replays in their place.
    With `streamed`, the first step is a lexicon or model, and the rules after it are made to wait rather than guess.
    """

    def __init__(
        self,
        name: str,
        *steps: "Step",
        shows: str | None = None,
        explained_by: "Sequence[Step]" = (),
        streamed: bool = False,
    ) -> None:
        if not steps:
            raise GrammarError(f"the stage {name!r} has no steps")
        self.name = name
        self.steps = steps
        self.shows = shows
        self.explained_by = explained_by
        self.streamed = streamed


class Choice:
    """The first of its branches that has an answer: a union in which each branch outweighs the one before.

    Each keyword takes a step, or several to try in turn, and names the source of their answers.
    """

    def __init__(self, *, listed: "_Steps" = (), derived: "_Steps" = (), predicted: "_Steps" = ()) -> None:
        self._branches = [
            (source, step)
            for source, steps in (("listed", listed), ("derived", derived), ("predicted", predicted))
            for step in (steps if isinstance(steps, Sequence) else [steps])
        ]
        if not self._branches:
            raise GrammarError("a Choice needs at least one branch")

    @property
    def branches(self) -> "Sequence[tuple[str, Step]]":
        return tuple(self._branches)

    def otherwise(self, *, listed: "_Steps" = (), derived: "_Steps" = (), predicted: "_Steps" = ()) -> "Choice":
        """These branches and then more, for sources in another order."""
        longer = Choice(listed=listed, derived=derived, predicted=predicted)
        longer._branches[:0] = self._branches
        return longer


class Cascade:
    """Steps stored apart, for when their composition is too large: each reads the best path of the one before."""

    def __init__(self, *steps: "Step | Cascade") -> None:
        self.steps: tuple[Step, ...] = tuple(part for step in steps for part in stored_apart(step))


Leaf = Rule | Transducer
Step = Leaf | Stage | Choice
_Steps = Step | Sequence[Step]


def stored_apart(task: Step | Cascade) -> tuple[Step, ...]:
    """The steps of a task that each become one FST."""
    return task.steps if isinstance(task, Cascade) else (task,)


def leaves(step: Step | Cascade, shows: str | None = None) -> Iterator[tuple[Leaf, str | None]]:
    """Every rule and transducer below `step`, with the task that the nearest stage names for its examples."""
    if isinstance(step, Rule | Transducer):
        yield step, shows
    elif isinstance(step, Choice):
        for _, branch in step._branches:
            yield from leaves(branch, shows)
    elif isinstance(step, Stage | Cascade):
        for part in step.steps:
            yield from leaves(part, getattr(step, "shows", None) or shows)
    else:
        raise GrammarError(f"a step is a Rule, Transducer, Stage or Choice, not a {type(step).__name__}")
    for part in getattr(step, "explained_by", ()):
        yield from leaves(part, getattr(step, "shows", None) or shows)
