"""Abbreviations from a language's table, dotted initialisms, and the initials of names."""

import re
from collections.abc import Iterator

from pynini import closure, cross

from orthoepy.grammar import Offer, delete, mapping

from .pieces import capitalised
from .wording import Wording

# Each kind's cost, where it needs a cue to be taken for an abbreviation at all, and whether it may end a sentence.
_KINDS = {
    "anywhere": (None, True),
    "closing": (None, True),
    "title": (None, False),
    "before-number": (1, False),
    "before-name": (1, False),
    "after-name": (1, True),
    "after-number": (1, True),
    "mid-sentence": (1, False),
}


def _spellings(written: str) -> set[str]:
    """With and without a space after each inner stop. The last stop may go where ? follows it, or there are several."""
    bare = written.removesuffix("?")
    pieces = re.split(r"(?<=\.) ?(?=.)", bare)
    forms = {"".join(pieces), " ".join(pieces), bare}
    return forms | {form.removesuffix(".") for form in forms if bare != written or len(pieces) > 1}


def abbreviations(wording: Wording) -> Iterator[Offer]:
    by_kind: dict[str, dict[str, str]] = {}
    for forms, said, kind in wording.data.rows("abbreviations"):
        known = by_kind.setdefault(kind, {})
        for form in sorted({each for written in forms.split("|") for each in _spellings(written)}):
            known[form] = said
            if form[0].islower() and kind != "ending" and len(form.rstrip(".")) > 1:
                known.setdefault(capitalised(form), capitalised(said))
            if kind == "title" and form.endswith("."):
                known.setdefault(form.upper(), said)
    if endings := by_kind.pop("ending", None):
        yield Offer("abbreviation", wording.upper + wording.lower.plus + mapping(endings), cost=0.25, may_end=True)
    for kind, known in by_kind.items():
        cost, may_end = _KINDS[kind.split()[0]]
        yield Offer(f"abbreviation {kind}", mapping(known), cost=cost or 0, optional=cost is not None, may_end=may_end)
    letter = wording.upper
    dotted = closure(letter + cross(".", " "), 1) + letter + delete(".").ques
    yield Offer("dotted", dotted, cost=0.25, may_end=True)
    yield Offer("initial", letter + delete("."), cost=2, optional=True)
