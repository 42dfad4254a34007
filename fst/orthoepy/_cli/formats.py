"""Writes a job's lines as text, TSV, CSV or JSON lines."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import islice

from orthoepy._cli.streams import Block
from orthoepy._input.markup import Marked, unmoved
from orthoepy._runtime.items import Item, Line, Unread, as_json
from orthoepy._runtime.job import Job

# How a cell starts that a spreadsheet would run.
_FORMULA = r"(?m)(?<![^\t\n])(?=[^\S\t\n]*[-=+@＝＋－＠])(?!-\d+\.\d+$)"


@dataclass(frozen=True)
class Renderer:
    """`job` fetches the job, and pickles, so that this can be sent to a process."""

    job: Callable[[], Job]
    form: str
    variants: int = 0

    def __call__(self, block: Block, unread: list[Unread]) -> str | bytes:
        job = self.job()
        if self.form == "text" and not self.variants:
            output = (Marked(job, block.page) if block.page else job).encoded(block.text, unread)
            return _in_records(job, block, output.decode("utf-8", "replace")) if block.records else output + b"\n"
        lines = job.lines(block.text, unread)
        shown = block.page.lines(job, lines) if block.page else lines
        if self.form == "text":
            return _in_records(job, block, "\n".join([_with_variants(job, line, self.variants) for line in shown]))
        if self.form == "jsonl":
            offsets = [line.offset for line in block.page.marked] if block.page else [unmoved] * len(lines)
            return "".join(map(_jsonl(job, self.variants), block.numbers, shown, lines, offsets))
        return "".join(map(_tsv(job, self.variants), block.numbers, shown))


def _in_records(job: Job, block: Block, output: str) -> str:
    if not block.records:
        return output + "\n"
    lines, filled = iter(output.split("\n")), []
    for record in block.records:
        parts = list(islice(lines, record.text.count("\n") + 1))
        # The counts of a text's lines add up.
        counts = [value for value in map(job.value, parts) if isinstance(value, int)]
        filled.append(record.filled(sum(counts) if counts else "\n".join(parts), block.name))
    return "\n".join(filled) + "\n"


def _with_variants(job: Job, line: Line, count: int) -> str:
    def listed(item: Item) -> str:
        return "{" + " | ".join([f"{each.output} {each.cost:.2f}" for each in job.variants(item, count)]) + "}"

    pieces = line.pieces()
    pieces[1::2] = map(listed, line.items)
    return "".join(pieces)


# This and `_jsonl` make a function that writes one line, and remembers what the words of its block repeat.
def _tsv(job: Job, count: int) -> Callable[[int, Line], str]:
    cell = cache(lambda text: text.replace("\t", " "))

    def write(number: int, line: Line) -> str:
        rows = [
            f"{cell(text)}\t{cell(output)}\t{number}\t{start}\t{end}\t{source}\n"
            for start, end, text, output, source, _, _ in line.items
        ]
        return "".join(rows)

    def write_variants(number: int, line: Line) -> str:
        rows = [
            f"{cell(item.text)}\t{cell(output)}\t{number}\t{item.start}\t{item.end}\t{source}\t{cost:.2f}\n"
            for item in line.items
            for output, cost, source in job.variants(item, count)
        ]
        return "".join(rows)

    return write_variants if count else write


def _jsonl(job: Job, count: int) -> Callable[[int, Line, Line, Callable[[int, bool], int]], str]:
    @cache
    def members(text: str, output: str, source: str) -> str:
        return f'"text": {as_json(text)}, "output": {as_json(job.value(output))}, "source": "{source}"'

    def variants(item: Item) -> str:
        return f', "variants": {as_json([variant._asdict() for variant in job.variants(item, count)])}'

    def write(number: int, line: Line, read: Line, offset: Callable[[int, bool], int]) -> str:
        words = [
            f'{{"start": {item[0]}, "end": {item[1]}, {members(*item[2:5])}'
            f"{job.details(read.text, as_read, offset)}{variants(item) if count else ''}}}"
            for item, as_read in zip(line.items, read.items, strict=True)
        ]
        whole = f'"text": {as_json(line.text)}, "output": {as_json(job.value(line.output))}'
        return f'{{"line": {number}, {whole}, "words": [{", ".join(words)}]}}\n'

    return write


def json_line(record: object) -> str:
    return as_json(record) + "\n"


def as_csv(tsv: str) -> str:
    """The same rows with every cell quoted, and an apostrophe before any that would pass for a formula."""
    cells = re.sub(_FORMULA, "'", tsv).replace('"', '""').replace("\t", '","')
    return '"' + cells[:-1].replace("\n", '"\n"') + '"\n' if tsv else ""
