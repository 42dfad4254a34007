"""The job that marks the seams of a text's compounds."""

from collections.abc import Iterator
from itertools import islice

from orthoepy._compounds.compound import Part, joined
from orthoepy._compounds.lattice import HYPHEN, Path
from orthoepy._compounds.search import Search, Splits
from orthoepy._pipeline.job import Item, Job, Passage
from orthoepy._runtime.task import Answer
from orthoepy._text.tokens import Token


class Splitting(Job):
    unusual = HYPHEN

    def __init__(self, search: Search, separator: str, drop_interfixes: bool) -> None:
        super().__init__(search.dictionary.best, search.tokeniser)
        self.separator = separator
        self.is_plain = search.is_compiled and not drop_interfixes
        self._search = search
        self._drop_interfixes = drop_interfixes

    def words(self, passage: Passage) -> Iterator[tuple[Token, Splits]]:
        for word in self._search.words(passage.text):
            if word.fault:
                passage.unread.append((word.spelling, word.fault))
            else:
                yield word, self._search.splits(passage.text, word)

    def items(self, passage: Passage) -> list[Item]:
        items = []
        for word, splits in self.words(passage):
            output, _, source = self._answer(splits, splits.best())
            items.append(Item(word.start, word.end, word.spelling, output, source))
        return items

    def variants(self, line: str, item: Item, count: int) -> list[Answer]:
        splits = self._splits(line, item)
        distinct: dict[str, Answer] = {}
        answers = [self._answer(splits, path) for path in islice(splits, count)]
        cost = 0.0
        for answer in answers:
            cost = max(cost, round(answer.cost - answers[0].cost, 4))
            distinct.setdefault(answer.output, answer._replace(cost=cost))
        return list(distinct.values())

    def details(self, line: str, item: Item) -> dict[str, object]:
        splits = self._splits(line, item)
        return {"parts": [part._asdict() for part in _parts(splits, splits.best())]}

    def _splits(self, line: str, item: Item) -> Splits:
        return self._search.splits(line, Token(item.start, item.end, item.text, ""))

    def _answer(self, splits: Splits, path: Path) -> Answer:
        source = "predicted" if not all(edge.known for edge in path) else "derived" if len(path) > 1 else "listed"
        output = joined(_parts(splits, path), self.separator, self._drop_interfixes)
        return Answer(output, sum(edge.cost for edge in path), source)


def _parts(splits: Splits, path: Path) -> list[Part]:
    return [splits.compound.part(edge) for edge in path]
