"""The lattice of a word's possible parts, and its paths in order of cost. docs/compounds.md explains the notes."""

import heapq
import math
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from orthoepy._compounds.word_list import NO_INTERFIX

ANY_LINK, _WHOLE = "*", "="
HYPHEN = "-"
# A part costs at least 1, and a word has room for at most 128 interfixes.
INTERFIX_COST = 3 / 512
UNSPLIT_COST = 10_000
# In parts, so that a known part is worth splitting off from three letters on.
_UNKNOWN_LETTER = 0.4
_FIRST_NOTE = re.compile(r"\+([^/]*)(?:/(\d{1,3})(.*))?")


class Edge(NamedTuple):
    """A part from `start` to `end`. Its stem is the letters before `interfix`, less `dropped` and plus `added`."""

    start: int
    end: int
    cost: float
    interfix: str = ""
    dropped: int = 0
    added: str = ""
    known: bool = True


class Rules(NamedTuple):
    """`own_interfixes` are those that the dictionary has placed itself; others in `interfixes` follow any stem."""

    interfixes: frozenset[str]
    own_interfixes: frozenset[str]
    shortest_part: int


Path = tuple[Edge, ...]
# The start, end, output and cost of a stretch that a dictionary's `parts` reads.
Match = tuple[int, int, str, float]


def with_hyphenated(interfixes: Iterable[str]) -> frozenset[str]:
    return frozenset(form for interfix in interfixes for form in (interfix, interfix.removesuffix(HYPHEN) + HYPHEN))


def may_end(note: str, is_alone: bool) -> bool:
    return not note.startswith("+") and (is_alone or note != _WHOLE)


class Lattice:
    """The parts that `matches` allow between `boundaries`. Those `added` from another dictionary cost as its own do."""

    def __init__(
        self, word: str, matches: Sequence[Match], added: Sequence[Match], rules: Rules, boundaries: Collection[int]
    ) -> None:
        self.word = word
        self._rules = rules
        self._boundaries = boundaries
        if added:
            part_cost = _part_cost(match[3] for match in matches)
            matches = [*matches, *((*match[:3], part_cost + match[3] % 1) for match in added)]
        cheapest: dict[tuple[object, ...], Edge] = {}
        for start, end, output, cost in matches:
            for edge in self._edges(start, end, output[end - start :], cost):
                if cost > 0 and self._fits(edge):
                    reading = edge[:2] + edge[3:]
                    cheapest[reading] = min(edge, cheapest.get(reading, edge))
        self.edges = sorted(cheapest.values())

    def paths(self, unknown_parts: bool) -> Iterator[Path]:
        """Splits into known parts, the best first, and then if asked those with unknown ones. There is always one."""
        segments = self._unsplit_segments()
        yield from _in_order([*self.edges, *([] if unknown_parts else segments)], len(self.word))
        if unknown_parts:
            # The known splits come up once more, but no more of them than the caller has just taken.
            mixed = _in_order([*self.edges, *self._unknown_edges()], len(self.word))
            yield from (path for path in mixed if not all(edge.known for edge in path))

    def edge_over(self, start: int, end: int) -> Edge:
        """The cheapest reading of a stretch."""
        for edge in self.edges:
            if edge.start == start and edge.end == end:
                return edge
        return self._unknown(start, end, UNSPLIT_COST)

    def inner_split(self, start: int, end: int) -> Path:
        """The best split of a stretch into two or more known parts, or nothing."""
        inside = [edge for edge in self.edges if start <= edge.start and edge.end <= end]
        smaller = [edge for edge in inside if (edge.start, edge.end) != (start, end)]
        return next(_in_order(smaller, end, start), ())

    def _edges(self, start: int, end: int, note: str, cost: float) -> Iterator[Edge]:
        """The ways in which a form with this note may stand here."""
        listed = self._rules.interfixes
        if end == len(self.word):
            if may_end(note, self.word[start - 1 : start] in ("", HYPHEN)):
                yield Edge(start, end, cost)
        elif note.startswith(ANY_LINK):
            own = note.removeprefix(ANY_LINK)
            links = with_hyphenated(set(own.split(",")) - {NO_INTERFIX}) if own else listed
            yield from self._linked(Edge(start, end, cost), {"", HYPHEN, *links})
        elif first := _FIRST_NOTE.fullmatch(note):
            interfix = first[1]
            allowed = {link for link in ("", HYPHEN) if not interfix or interfix + link in listed}
            if not interfix:
                allowed |= listed - self._rules.own_interfixes
            yield from self._linked(Edge(start, end, cost, interfix, int(first[2] or 0), first[3] or ""), allowed)
        elif self.word[end] == HYPHEN and (note != _WHOLE or self.word[start - 1 : start] in ("", HYPHEN)):
            yield from self._linked(Edge(start, end, cost), {HYPHEN})

    def _linked(self, edge: Edge, links: Iterable[str]) -> Iterator[Edge]:
        for link in links:
            end = edge.end + len(link)
            if not self.word.startswith(link, edge.end) or self.word[end : end + 1] == HYPHEN:
                continue
            if end < len(self.word) or link.endswith(HYPHEN):
                cost = edge.cost + INTERFIX_COST * (link not in ("", HYPHEN))
                yield Edge(edge.start, end, cost, edge.interfix + link, edge.dropped, edge.added)

    def _fits(self, edge: Edge) -> bool:
        start, end, _, interfix = edge[:4]
        if start not in self._boundaries or end not in self._boundaries:
            return False
        if end - start - len(interfix) >= self._rules.shortest_part:
            return True
        # A short part must be all that stands between hyphens.
        return self.word[start - 1 : start] in ("", HYPHEN) and (end == len(self.word) or interfix.endswith(HYPHEN))

    def _unknown(self, start: int, end: int, cost: float) -> Edge:
        return Edge(start, end, cost, HYPHEN if self.word.endswith(HYPHEN, start, end) else "", known=False)

    def _segments(self) -> list[tuple[int, int]]:
        return [found.span() for found in re.finditer("[^-]+-?", self.word)]

    def _unsplit_segments(self) -> list[Edge]:
        """A stand-in for each stretch between hyphens that no path of known parts covers."""
        unsplit = []
        for start, end in self._segments():
            reached = {start}
            for edge in self.edges:
                if edge.start in reached:
                    reached.add(edge.end)
            if end not in reached:
                unsplit.append(self._unknown(start, end, UNSPLIT_COST))
        return unsplit

    def _unknown_edges(self) -> list[Edge]:
        part_cost = _part_cost(edge.cost for edge in self.edges)
        starts, ends = {edge.end for edge in self.edges}, {edge.start for edge in self.edges}
        known = {(edge.start, edge.end) for edge in self.edges}
        edges = [
            self._unknown(start, end, part_cost * (1 + _UNKNOWN_LETTER * (end - start)))
            for first, last in self._segments()
            for start in sorted({first, *(place for place in starts if first < place < last)})
            for end in sorted({last, *(place for place in ends if start < place < last)})
            if (start, end) not in known
        ]
        return [edge for edge in edges if self._fits(edge)]


def _part_cost(costs: Iterable[float]) -> int:
    """What a part costs in a dictionary, rarity aside."""
    return math.floor(min(costs, default=1)) or 1


def _in_order(edges: list[Edge], length: int, start: int = 0) -> Iterator[Path]:
    """Paths by rising cost: A* with exact distances, so each costs time in proportion to its own length."""
    leaving: dict[int, list[Edge]] = {}
    for edge in edges:
        leaving.setdefault(edge.start, []).append(edge)

    def following(place: int, after_unknown: bool) -> Iterator[tuple[Edge, float]]:
        # Two unknown parts in a row are one, unless a hyphen parts them.
        for edge in leaving.get(place, ()):
            rest = to_end.get((edge.end, not edge.known and not edge.interfix), math.inf)
            if rest < math.inf and (edge.known or not after_unknown):
                yield edge, edge.cost + rest

    to_end = {(length, False): 0.0, (length, True): 0.0}
    for place in sorted(leaving, reverse=True):
        for after_unknown in (False, True):
            to_end[place, after_unknown] = min((cost for _, cost in following(place, after_unknown)), default=math.inf)
    # Among equals the newest goes on, so that many tied paths are not all begun at once.
    order = count(0, -1)
    waiting: list[tuple[float, int, Path]] = [(0.0, 0, ())]
    while waiting:
        excess, _, path = heapq.heappop(waiting)
        node = (path[-1].end, not path[-1].known and not path[-1].interfix) if path else (start, False)
        if node[0] == length and path:
            yield path
        for edge, cost in following(*node):
            heapq.heappush(waiting, (excess + (cost - to_end[node]), next(order), (*path, edge)))
