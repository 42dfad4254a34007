"""Finds the text in each record of a corpus, by column or by JSON field, and puts an answer in its place."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from orthoepy._errors import InputError
from orthoepy._input.cells import QUOTING
from orthoepy._input.json_lines import as_json

# Round what was pasted from a chat.
FENCE = "```"
_DECODER = json.JSONDecoder(strict=False, parse_int=str, parse_float=str)
# How a record holds its text, besides as a cell that ends at a delimiter.
KEPT, JSON, IN_QUOTES, TO_THE_END = "kept", "json", "in quotes", "to the end"


class Record(NamedTuple):
    """It starts at `line`, and `held` says how its text stands between `before` and `after`.

    One with a `fault` could not be read.
    """

    line: int
    before: str
    text: str = ""
    after: str = ""
    held: str = KEPT
    fault: str | None = None

    def numbers(self) -> Iterable[int]:
        """The line of the file on which each line of the text stands."""
        count, first = self.text.count("\n") + 1, self.line + self.before.count("\n")
        return [first] * count if self.held == JSON else range(first, first + count)

    def filled(self, answer: str | int, name: str) -> str:
        if self.held == KEPT:
            return self.before
        cell = as_json(answer) if self.held == JSON else str(answer)
        if self.held == IN_QUOTES or (self.held in QUOTING and (self.held in cell or '"' in cell)):
            cell = '"' + cell.replace('"', '""') + '"'
        elif len(self.held) == 1 and self.held in cell:
            raise InputError(f"{name}, line {self.line}: the output holds {self.held!r}, which would start a column")
        return self.before + cell + self.after


def json_records(blocks: Iterable[str], field: str) -> Iterator[list[Record]]:
    """The records of whole lines, as they arrive."""
    number = 1
    for block in blocks:
        records = [_record(*line, field) for line in enumerate(block[:-1].split("\n"), number)]
        number += len(records)
        yield records


def _record(number: int, line: str, field: str) -> Record:
    if not line.strip() or line.startswith((FENCE, "#", "//")):
        return Record(number, line)
    if not line.isascii() and re.search("[\udc80-\udcff]", line):
        return Record(number, line, fault="it is not valid UTF-8")
    try:
        members = _members(line)
    except (ValueError, RecursionError):
        return Record(number, line, fault="this is not a JSON object on one line")
    if field not in members:
        return Record(number, line, fault=f"there is no field {field!r}; it has {listed(members)}")
    start, end, text = members[field]
    if text is None:
        return Record(number, line)
    if line[start] != '"':
        return Record(number, line, fault=f"the field {field!r} holds {line[start:end][:40]}, which is no text")
    return Record(number, line[:start], text, line[end:], JSON)


def _members(line: str) -> dict[str, tuple[int, int, str]]:
    """Where each value of an object stands, which `json` does not tell."""
    members = {}
    at = _past(line, 0, "{")
    while not line.startswith("}", at):
        key, end = _DECODER.raw_decode(line, at)
        start = _past(line, end, ":")
        value, end = _DECODER.raw_decode(line, start)
        members[str(key)] = start, end, value
        at = _past(line, end, "")
        at = at if line.startswith("}", at) else _past(line, at, ",")
    if line[at + 1 :].strip():
        raise ValueError
    return members


def _past(line: str, at: int, sign: str) -> int:
    """Where the next thing starts after `sign`, which must come first."""
    while line[at : at + 1].isspace():
        at += 1
    if not line.startswith(sign, at):
        raise ValueError
    return _past(line, at + 1, "") if sign else at


def listed(names: Iterable[str]) -> str:
    return ", ".join(map(repr, names))[:200] or "none"
