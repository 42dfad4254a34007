"""A split as a nested tree, and a lattice as a Graphviz graph."""

from collections.abc import Iterator
from typing import NamedTuple

from orthoepy._compounds.compound import Compound, Part
from orthoepy._compounds.lattice import Lattice, Path


class Tree(NamedTuple):
    """A stretch of a compound, and the two that it divides into, if any. `str` draws it."""

    part: Part
    branches: tuple["Tree", ...] = ()

    def __str__(self) -> str:
        return "\n".join(self._lines())

    def _lines(self) -> Iterator[str]:
        yield f"{_bracketed(self.part)} ({'known' if self.part.known else 'unknown'})"
        for place, branch in enumerate(self.branches, 1):
            first, later = ("└ ", "  ") if place == len(self.branches) else ("├ ", "│ ")
            yield from ((later if row else first) + line for row, line in enumerate(branch._lines()))


def tree(compound: Compound, lattice: Lattice, path: Path) -> Tree:
    """The last part is the head, so the tree branches to the left. A part that is itself a compound branches too."""
    grown = None
    for edge in path:
        inner = lattice.inner_split(edge.start, edge.end) if edge.known else ()
        leaf = Tree(compound.part(edge), tree(compound, lattice, inner).branches if inner else ())
        if grown:
            so_far = lattice.edge_over(path[0].start, edge.end)
            leaf = Tree(
                compound.part(so_far if so_far.known else so_far._replace(interfix=edge.interfix)), (grown, leaf)
            )
        grown = leaf
    assert grown
    return grown


def dot(compound: Compound, lattice: Lattice, best: Path) -> str:
    """States are offsets in the word and arcs are parts, with their costs; the best path is bold."""
    lines = ["digraph lattice {", "  rankdir=LR;", "  node [shape=circle];"]
    lines.append(f"  {compound.offsets[len(compound.key)]} [shape=doublecircle];")
    for edge in sorted({*lattice.edges, *best}):
        part = compound.part(edge)
        label = _bracketed(part) + (f" / {edge.cost:.3f}" if edge.known else " (unknown)")
        lines.append(f"  {part.start} -> {part.end} [label={_quoted(label)}{', style=bold' * (edge in best)}];")
    return "\n".join([*lines, "}"])


def _bracketed(part: Part) -> str:
    return f"{part.surface.removesuffix(part.interfix)}[{part.interfix}]" if part.interfix else part.surface


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"'
