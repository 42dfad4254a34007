"""Writes a job's lines as text, TSV, CSV or JSON lines."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from typing import TYPE_CHECKING

from orthoepy._cli.rows import Rows
from orthoepy._cli.streams import Block
from orthoepy._input.json_lines import as_json
from orthoepy._text.items import Item, Line, Number, Piece, Unread
from orthoepy._text.job import Job
from orthoepy._text.pages import Marked

if TYPE_CHECKING:
    from orthoepy._input.records import Record

# How a cell starts that a spreadsheet would run.
_FORMULA = r"(?m)(?<![^\t\n])(?=[^\S\t\n]*[-=+@＝＋－＠])(?!-\d+\.\d+$)"
# Output is UTF-8, whatever the page was.
_DECLARED_ENCODING = rb"""(?i)(<(?:meta\s[^<>]*?charset|\?xml\s[^<>]*?encoding)\s*=\s*["']?)(?!utf-8)[\w-]+"""

_Offset = Callable[[int, bool], int]
_Writer = Callable[[int, Line, Line, _Offset | None], Iterable[bytes]]


@dataclass(frozen=True)
class Renderer:
    """`job` fetches the job for a markup, and pickles, so that this can be sent to a process."""

    job: Callable[[str | None], Job]
    form: str
    variants: int = 0

    def __call__(self, block: Block, unread: list[Unread]) -> str | bytes | Iterable[bytes]:
        job = self.job(block.markup)
        if self.form == "text" and not self.variants:
            output = (Marked(job, block.page) if block.page else job).encoded(block.text, unread)
            if block.markup in ("html", "ssml"):
                output = re.sub(_DECLARED_ENCODING, rb"\1utf-8", output)
            return _in_records(job, block, output.decode("utf-8", "replace")) if block.records else output + b"\n"
        lines = _shown(job, block, job.lines(block.text, unread))
        if self.form == "text":
            listed = _with_variants(job, self.variants)
            return _in_records(job, block, "\n".join([listed(shown) for shown, _, _ in lines]))
        write = (_jsonl if self.form == "jsonl" else _tsv)(job, self.variants)
        faults = {
            record.line: [fault_line(record).encode("utf-8", "replace")] for record in block.records if record.fault
        }
        numbered = zip(block.numbers, lines, strict=True)
        return chain.from_iterable(faults.get(number) or write(number, *line) for number, line in numbered)


def _shown(job: Job, block: Block, lines: Iterable[Line]) -> Iterable[tuple[Line, Line, _Offset | None]]:
    """Each line with its markup and as it was read, and what finds a place of the second in the first."""
    if not block.page:
        return ((line, line, None) for line in lines)
    read = list(lines)
    return zip(block.page.lines(job, read), read, [line.offset for line in block.page.marked], strict=True)


def _in_records(job: Job, block: Block, output: str) -> str:
    if not block.records:
        return output + "\n"
    lines, filled = iter(output.split("\n")), []
    for record in block.records:
        parts = list(islice(lines, record.text.count("\n") + 1))
        # The counts of a text's lines add up.
        counts = [value for value in map(job.value, parts) if isinstance(value, int)]
        answer = sum(counts) if counts else "\n".join(parts)
        filled.append(fault_line(record)[:-1] if record.fault else record.filled(answer, block.name))
    return "\n".join(filled) + "\n"


# Each of these makes a function that writes one line, and remembers what the words of its block repeat.
def _with_variants(job: Job, count: int) -> Callable[[Line], str]:
    known: dict[tuple[object, ...], str] = {}

    def listed(item: Item) -> str:
        if item.choices or (text := known.get(item[2:5])) is None:
            text = "{" + " | ".join([f"{each.output} {each.cost:.2f}" for each in job.variants(item, count)]) + "}"
            if not item.choices:
                known[item[2:5]] = text
        return text

    def write(line: Line) -> str:
        pieces = line.pieces()
        pieces[1::2] = map(listed, line.items)
        return "".join(pieces)

    return write


def _tsv(job: Job, count: int) -> _Writer:
    def row(text: str, output: str, rest: str) -> tuple[Piece, ...]:
        cells = "\t".join((text.replace("\t", " "), output.replace("\t", " "), ""))
        return cells, Number.LINE, "\t", Number.START, "\t", Number.END, f"\t{rest}\n"

    def describe(item: Item, _written: str) -> Sequence[Piece]:
        if not count:
            return row(item.text, item.output, item.source)
        rows = (row(item.text, output, f"{source}\t{cost:.2f}") for output, cost, source in job.variants(item, count))
        return sum(rows, ())

    return Rows(describe)


def _jsonl(job: Job, count: int) -> _Writer:
    def describe(item: Item, written: str) -> Sequence[Piece]:
        own = f', "text": {as_json(item.text)}, "output": {as_json(job.value(item.output))}, "source": "{item.source}"'
        last = f', "variants": {as_json([each._asdict() for each in job.variants(item, count)])}}}' if count else "}"
        return '{"start": ', Number.START, ', "end": ', Number.END, own, *job.details(item, written), last

    words = Rows(describe, ", ")

    def write(number: int, line: Line, read: Line, offset: _Offset | None) -> Iterable[bytes]:
        whole = f'"text": {as_json(line.text)}, "output": {as_json(job.value(line.output))}'
        opening = f'{{"line": {number}, {whole}, "words": ['.encode("utf-8", "replace")
        return chain([opening], words(number, line, read, offset), [b"]}\n"])

    return write


def json_line(record: object) -> str:
    return as_json(record) + "\n"


def fault_line(record: "Record") -> str:
    """The reply to a request that could not be read."""
    return json_line({"line": record.line, "error": record.fault, "input": record.before + record.text + record.after})


def as_csv(tsv: str) -> str:
    """The same rows with every cell quoted, and an apostrophe before any that would pass for a formula."""
    cells = re.sub(_FORMULA, "'", tsv).replace('"', '""').replace("\t", '","')
    return '"' + cells[:-1].replace("\n", '"\n"') + '"\n' if tsv else ""
