"""Compiles a compound dictionary into FSTs: minimised tries, closed over parts. docs/compounds.md has the formats."""

from collections.abc import Mapping

import pynini

from orthoepy.grammar import Transducer, one_of

from .compounds_tables import INNER_SEAM, RANKS, First, Tables, unmarked

# Weights are whole multiples of this, so that sums are exact and equal in every decoder.
_UNIT = 2**-13
# The units between two ranks count the last part's bytes, so that the later seam wins a tie.
_RANK = 32 * _UNIT
_UNUSUAL_LINK = RANKS * _RANK
_PART = 6.0
# Leaving a word whole costs more than a split of it, and less than a branch of a Choice.
_UNSPLIT, _UNSPLIT_BYTE = 12.0, 3.75
_SEAM, _WHOLE, _STEM = "+", "=", "/"


class Dictionary:
    """The FSTs of one language's tables, over words of `alphabet`."""

    def __init__(self, tables: Tables, alphabet: str) -> None:
        self._firsts = {first: _PART + first.rank * _RANK + first.unusual * _UNUSUAL_LINK for first in tables.firsts}
        self._lasts = {
            form: _PART + rank * _RANK + len(unmarked(form).encode()) * _UNIT for form, rank in tables.lasts.items()
        }
        self._wholes = tables.wholes
        compounds = _closed(
            _trie({**self._lasts, **{first.form + _SEAM: cost for first, cost in self._firsts.items()}})
        )
        wholes = _trie(dict.fromkeys(self._wholes, _PART))
        unsplit = pynini.accep("", weight=_UNSPLIT) + _per_byte(one_of(alphabet).plus.optimize(), _UNSPLIT_BYTE)
        self._splits = pynini.union(unsplit.rmepsilon(), compounds, wholes)
        self.settings = {"interfixes": sorted({first.interfix for first in tables.firsts} - {""})}

    def decompound(self, examples: Mapping[str, str]) -> Transducer:
        """Writes - between the parts of any word."""
        silent = (ord(INNER_SEAM), 0)
        fst = self._splits.copy().relabel_pairs([silent], [silent, (ord(_SEAM), ord("-"))])
        return Transducer("a compound has the fewest parts", fst.arcsort("ilabel"), examples=examples)

    def parts(self) -> Transducer:
        """Reads one part, and writes it with a note on where it may stand."""
        entries = {unmarked(form): cost for form, cost in self._lasts.items()}
        entries |= {unmarked(first.form) + _note(first): cost for first, cost in self._firsts.items()}
        entries |= {unmarked(word) + _WHOLE: _PART for word in self._wholes}
        return Transducer("the parts of compounds", _notes_unread(_trie(entries)).arcsort("ilabel"))


def _note(first: First) -> str:
    """The interfix, and if the rest is not the stem, how many letters to take off and which to add."""
    base = unmarked(first.form).removesuffix(first.interfix)
    kept = max(length for length in range(len(base) + 1) if first.stem.startswith(base[:length]))
    change = "" if base == first.stem else f"{_STEM}{len(base) - kept}{first.stem[kept:]}"
    return _SEAM + first.interfix + change


def _trie(costs: Mapping[str, float]) -> pynini.Fst:
    rows = ((text, text, repr(cost)) for text, cost in sorted(costs.items()))
    return pynini.string_map(rows).rmepsilon().minimize(delta=_UNIT / 2)


def _closed(trie: pynini.Fst) -> pynini.Fst:
    """Leads each seam back to the start, reading nothing."""
    seam, start = ord(_SEAM), trie.start()
    for state in trie.arcsort("ilabel").states():
        arcs = trie.mutable_arcs(state)
        while not arcs.done() and (arc := arcs.value()).ilabel <= seam:
            if arc.ilabel == seam:
                arcs.set_value(pynini.Arc(0, seam, arc.weight, start))
            arcs.next()
    return trie.connect()


def _notes_unread(trie: pynini.Fst) -> pynini.Fst:
    """Makes all from the first mark on output only."""
    marks = (ord(_SEAM), ord(_WHOLE))
    reader = pynini.Fst()
    form, note = reader.add_state(), reader.add_state()
    reader.set_start(form).set_final(form).set_final(note)
    for label in range(1, 256):
        reader.add_arc(form, pynini.Arc(0, label, 0, note) if label in marks else pynini.Arc(label, label, 0, form))
        reader.add_arc(note, pynini.Arc(0, label, 0, note))
    return pynini.compose(reader.arcsort("olabel"), trie.arcsort("ilabel"))


def _per_byte(fst: pynini.Fst, weight: float) -> pynini.Fst:
    for state in fst.states():
        arcs = fst.mutable_arcs(state)
        while not arcs.done():
            arc = arcs.value()
            arcs.set_value(pynini.Arc(arc.ilabel, arc.olabel, weight, arc.nextstate))
            arcs.next()
    return fst
