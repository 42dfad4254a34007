"""Writes a job's lines as text, TSV or JSON lines."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from orthoepy._cli.streams import Block
from orthoepy._runtime.items import Item, Line, Unread, as_json
from orthoepy._runtime.job import Job


@dataclass(frozen=True)
class Renderer:
    """`job` fetches the job, and pickles, so that this can be sent to a process."""

    job: Callable[[], Job]
    form: str
    variants: int = 0

    def __call__(self, block: Block, unread: list[Unread]) -> str | bytes:
        job = self.job()
        if self.form == "text" and not self.variants:
            return job.encoded(block.text, unread) + b"\n"
        write = {"text": _text, "tsv": _tsv, "jsonl": _jsonl}[self.form](job, self.variants)
        return "".join([write(number, line) for number, line in enumerate(job.lines(block.text, unread), block.line)])


# Writes one line, given its number. Each is made for one block, and remembers what its words repeat.
_Writer = Callable[[int, Line], str]


def _text(job: Job, count: int) -> _Writer:
    def listed(item: Item) -> str:
        return "{" + " | ".join([f"{each.output} {each.cost:.2f}" for each in job.variants(item, count)]) + "}"

    def write(_number: int, line: Line) -> str:
        pieces = line.pieces()
        pieces[1::2] = map(listed, line.items)
        return "".join(pieces) + "\n"

    return write


def _tsv(job: Job, count: int) -> _Writer:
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


def _jsonl(job: Job, count: int) -> _Writer:
    @cache
    def members(text: str, output: str, source: str) -> str:
        return f'"text": {as_json(text)}, "output": {as_json(job.value(output))}, "source": "{source}"'

    def variants(item: Item) -> str:
        return f', "variants": {as_json([variant._asdict() for variant in job.variants(item, count)])}'

    def write(number: int, line: Line) -> str:
        words = [
            f'{{"start": {item[0]}, "end": {item[1]}, {members(*item[2:5])}'
            f"{job.details(line.text, item)}{variants(item) if count else ''}}}"
            for item in line.items
        ]
        whole = f'"text": {as_json(line.text)}, "output": {as_json(job.value(line.output))}'
        return f'{{"line": {number}, {whole}, "words": [{", ".join(words)}]}}\n'

    return write


def json_line(record: object) -> str:
    return as_json(record) + "\n"
