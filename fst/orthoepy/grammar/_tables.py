"""Compiled FSTs as the bytes and arrays of OpenFst's const type."""

import numpy as np
import pynini
import pywrapfst

from orthoepy._store.fsts import const_fst, tables


def serialise(fst: pynini.Fst) -> bytes:
    """The input-sorted const form of `fst`, with a header that does not depend on how it was made."""
    plain = fst.copy().arcsort("ilabel").set_input_symbols(None).set_output_symbols(None)
    start, states, arcs = tables(pywrapfst.convert(plain, "const").write_to_string())
    return const_fst(start, bytes(states), bytes(arcs))


def labels(fst: pynini.Fst) -> set[int]:
    """The labels on either side of `fst`, epsilon aside."""
    arcs = np.frombuffer(tables(serialise(fst))[2], dtype="<i4").reshape(-1, 4)
    return set(np.flatnonzero(np.bincount(arcs[:, :2].ravel())).tolist()) - {0}
