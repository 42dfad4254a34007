"""Runs an FST through the decoder, for refresh steps that read many words."""

from collections.abc import Callable

import pynini

from orthoepy._decoder.task import Task
from orthoepy._store.fsts import pack
from orthoepy.grammar._tables import serialise


def reader(fst: pynini.Fst, *, beam: float | None = None) -> Callable[[str], str | None]:
    """A function that gives the output of the best path for a form, or None."""
    return Task([pack(serialise(fst))], [[{"source": None, "beam": beam}]]).output
