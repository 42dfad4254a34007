"""Writes a job's results as text, TSV or JSON lines."""

import json
from collections.abc import Callable
from dataclasses import dataclass

from orthoepy._cli.streams import Block
from orthoepy._pipeline.job import Item, Job, Mode, Passage, Unread
from orthoepy._runtime.task import Answer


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
        write = {"text": _text, "tsv": _tsv, "jsonl": _jsonl}[self.form]
        lines = []
        for index, line in enumerate(block.text.split("\n")):
            passage = Passage(line)
            items = job.items(passage)
            words = [(item, job.variants(line, item, self.variants) if self.variants else []) for item in items]
            unread += (Unread(index, *note) for note in passage.unread)
            lines.append(write(job, block.line + index, line, words))
        return "".join(lines)


_Words = list[tuple[Item, list[Answer]]]


def _text(job: Job, _number: int, line: str, words: _Words) -> str:
    def listed(variants: list[Answer]) -> str:
        return "{" + " | ".join(f"{variant.output} {variant.cost:.2f}" for variant in variants) + "}"

    return job.join(line, (item._replace(output=listed(variants)) for item, variants in words)) + "\n"


def _tsv(_job: Job, number: int, _line: str, words: _Words) -> str:
    rows: list[tuple[object, ...]] = []
    for item, variants in words:
        place = (number, item.start, item.end)
        rows += [(item.text, each.output, *place, each.source, f"{each.cost:.2f}") for each in variants]
        rows += [] if variants else [(item.text, item.output, *place, item.source)]
    return "".join("\t".join(str(cell).replace("\t", " ") for cell in row) + "\n" for row in rows)


def _jsonl(job: Job, number: int, line: str, words: _Words) -> str:
    records = []
    for item, variants in words:
        record = item._asdict() | job.details(line, item)
        if variants:
            record["variants"] = [variant._asdict() for variant in variants]
        records.append(record)
    output = job.join(line, (item for item, _ in words))
    whole = len(output) if job.mode == Mode.COUNTED else output
    return json_line({"line": number, "text": line, "output": whole, "words": records})


def json_line(record: object) -> str:
    """One line even for readers that also split at Unicode's other line ends."""
    text = json.dumps(record, ensure_ascii=False)
    return text.replace("\u0085", "\\u0085").replace("\u2028", "\\u2028").replace("\u2029", "\\u2029") + "\n"
