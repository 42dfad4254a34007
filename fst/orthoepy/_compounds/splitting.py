"""The job that marks the seams of a text's compounds."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import islice

from orthoepy._compounds import views
from orthoepy._compounds.compound import Compound, Part, joined
from orthoepy._compounds.lattice import Path
from orthoepy._compounds.search import REMEMBERED_WORDS, CompoundSearch
from orthoepy._decoder.task import Answer
from orthoepy._input.json_lines import as_json
from orthoepy._spelling.mark import Mark
from orthoepy._spelling.protect import protect
from orthoepy._text.items import Item, Offset, Piece
from orthoepy._text.job import Job
from orthoepy._text.tokens import Keys, TextStage, Utterance


class Splitting(Job):
    """The dictionary's transducer marks plain words. Options, hyphens and an answer `in_parts` need the lattice."""

    def __init__(self, search: CompoundSearch, separator: str, drop_interfixes: bool, in_parts: bool = False) -> None:
        super().__init__(search.alphabet, search.dictionary.best.damaged)
        self._search = search
        self.separator: str = separator
        self._drop_interfixes = drop_interfixes
        self._needs_lattice = in_parts or drop_interfixes or not search.needs_no_lattice
        self._best = lru_cache(REMEMBERED_WORDS)(self._best_split)

    def stages(self, utterance: Utterance) -> Sequence[TextStage]:
        dictionary, tokeniser = self._search.dictionary, self._search.tokeniser
        return [
            tokeniser.tokenize(),
            *protect(dictionary.archive, tokeniser.tokenize(), utterance),
            tokeniser.join_hyphenated(),
            Mark(
                dictionary.best,
                lambda word, _: self._best(word)[0],
                Keys(None) if self._needs_lattice else None,
                self.separator,
            ),
        ]

    def trees(self, line: str, item: Item, count: int) -> list[views.Tree]:
        compound = Compound(line, item.start, item.end, self._search.alphabet)
        lattice = self._search.lattice(compound)
        return [views.tree(compound, lattice, path) for path in islice(self._search.paths(compound), count)]

    def variants(self, item: Item, count: int) -> list[Answer]:
        compound = Compound(item.text, 0, len(item.text), self._search.alphabet)
        distinct: dict[str, Answer] = {}
        answers = [self._answer(path, compound.parts(path)) for path in islice(self._search.paths(compound), count)]
        cost = 0.0
        for answer in answers:
            cost = max(cost, round(answer.cost - answers[0].cost, 4))
            distinct.setdefault(answer.output, answer._replace(cost=cost))
        return list(distinct.values())

    def details(self, item: Item, written: str) -> Sequence[Piece]:
        pieces: list[Piece] = []
        opening = ', "parts": ['
        for surface, stem, interfix, start, end, known in self._best(written)[1]:
            names = f'"surface": {as_json(surface)}, "stem": {as_json(stem)}, "interfix": {as_json(interfix)}'
            pieces += (f'{opening}{{{names}, "start": ', Offset(start, False), ', "end": ', Offset(end, True))
            opening = ', "known": true}, ' if known else ', "known": false}, '
        return [*pieces, opening.removesuffix(", ") + "]"]

    def _best_split(self, word: str) -> tuple[Answer, list[Part]]:
        compound = Compound(word, 0, len(word), self._search.alphabet)
        path = self._search.best(compound)
        parts = compound.parts(path)
        return self._answer(path, parts), parts

    def _answer(self, path: Path, parts: list[Part]) -> Answer:
        _, _, costs, _, _, _, known = zip(*path, strict=True)
        source = "predicted" if not all(known) else "derived" if len(path) > 1 else "listed"
        return Answer(joined(parts, self.separator, self._drop_interfixes), sum(costs), source)
