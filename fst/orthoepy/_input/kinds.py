"""Tells a file's kind from its extension and its first lines: prose, a marked-up document, a table or a manifest."""

import json
import os
import re
from collections.abc import Sequence
from typing import NamedTuple

from orthoepy._errors import InputError
from orthoepy._input.cells import DELIMITERS, cells_of, delimiter_of, sampled_rows, usual_width

_SAMPLED_CHARACTERS, _SAMPLED_LINES = 2**13, 20
ROWS_ABOVE_HEADINGS = 8
_BY_EXTENSION = {
    **dict.fromkeys((".md", ".markdown"), "markdown"),
    **dict.fromkeys((".html", ".htm", ".xhtml"), "html"),
    **{".ssml": "ssml", ".srt": "srt", ".vtt": "vtt"},
}
_TABLES, _MANIFESTS = (".tsv", ".csv", ".psv"), (".jsonl", ".ndjson", ".json")
_TEXT_FILES = frozenset(("", ".txt", ".text", ".lab", ".xml", *_BY_EXTENSION, *_TABLES, *_MANIFESTS))
_PROLOGUE = r"\s*+(?:<\?xml[^<>]*>\s*|<!--.*?-->\s*)*+"
_SIGNATURES = {
    "vtt": r"\s*WEBVTT(?!\S)",
    "srt": r"\s*(?:\d+\s*\n)?\s*\d+:\d\d:\d\d[,.]\d+ *--> *\d",
    "ssml": rf"(?s){_PROLOGUE}<(?:!DOCTYPE )?speak[\s>]",
    "html": rf"(?is){_PROLOGUE}<(?:!doctype|html|head|body|meta|main|article|section|div|p|h[1-6])[\s>]",
}
_NAMES = {"markdown": "Markdown", "html": "HTML", "ssml": "SSML", "srt": "SubRip subtitles", "vtt": "WebVTT subtitles"}
# What corpora call their text, the likeliest first.
_TEXT_NAMES = ("sentence", "text", "transcript", "transcription")
# In a cell: a number, a time, a name with a digit, or a path.
_ID = r"(?=\S*\d|\S+\.\w{3,4}$)[\w./\\:+,-]+"
# Before a space only the shapes of Kaldi's recipes are no word: LJ001-0001, spk1_utt2, 103-1240-0000, utt1.
_KALDI_ID = r"(?:(?=\S*\d)[\w-]*[A-Za-z_][\w-]*\d|\d{3,}-\d{3,}-\d+|\d+-\d{3,}-\d{3,})(?<=\S{4})"


class Kind(NamedTuple):
    """Where a file's text is. With no field set, it is prose."""

    markup: str | None = None
    column: str | None = None
    delimiter: str | None = None
    field: str | None = None

    @property
    def has_records(self) -> bool:
        return self.column is not None or self.field is not None

    def __str__(self) -> str:
        if self.field is not None:
            return f"JSON lines, with the text in the field {self.field!r}"
        if self.column is not None:
            return f"a table, with the text in column {self.column if self.column[0].isdigit() else repr(self.column)}"
        return _NAMES.get(self.markup or "", "plain text")


def text_files(folder: str) -> list[str]:
    """Those in and below a folder, in order of name. Hidden ones are left out."""
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        found += [os.path.join(parent, name) for name in names if name[0] != "." and _extension(name) in _TEXT_FILES]
    if not found:
        raise InputError(f"{folder} holds no text file ({', '.join(sorted(_TEXT_FILES - {''}))})")
    return sorted(found)


def kind_of(name: str, start: str) -> Kind:
    """`start` is the file's first whole lines."""
    extension, sample = _extension(name), start[:_SAMPLED_CHARACTERS]
    if not start or start.isspace():
        return Kind()
    if _BY_EXTENSION.get(extension) == "markdown":
        return Kind("markdown")
    first = sample.lstrip()[0]
    for markup, signature in _SIGNATURES.items():
        # Most texts need not have a pattern compiled.
        if (first in "W<" or first.isdigit()) and re.match(signature, sample):
            return Kind(markup)
    if extension in _BY_EXTENSION:
        return Kind(_BY_EXTENSION[extension])
    lines = [line for line in start.split("\n", _SAMPLED_LINES)[:-1] if line.strip()]
    return _manifest(name, lines, extension) or _table(name, [line[:2000] for line in lines], extension in _TABLES)


def _extension(name: str) -> str:
    return os.path.splitext(name)[1].lower()


def _text_name(names: Sequence[str]) -> str | None:
    folded = {name.casefold(): name for name in reversed(names)}
    return next((folded[name] for name in _TEXT_NAMES if name in folded), None)


def _manifest(name: str, lines: list[str], extension: str) -> Kind | None:
    first = next((line.strip() for line in lines if not line.startswith(("```", "#", "//"))), "")
    if extension not in _MANIFESTS and not (first.startswith("{") and re.fullmatch(r'\{\s*".*":.*\}', first)):
        return None
    try:
        fields = list(json.loads(first, strict=False).keys())
    except (ValueError, AttributeError, RecursionError):
        raise InputError(
            f"{name} is not JSON with an object on each line; to read it as plain text, give --markup none"
        ) from None
    if not (field := _text_name(fields)):
        raise _unclear(name, f"has the fields {', '.join(map(repr, fields))[:200]}", "--field")
    return Kind(field=field)


def _table(name: str, lines: list[str], is_named_so: bool) -> Kind:
    for place, line in enumerate(lines[: ROWS_ABOVE_HEADINGS + 1]):
        for delimiter in DELIMITERS if any(each in line.casefold() for each in _TEXT_NAMES) else ():
            headings = cells_of(line, delimiter)
            if (column := _text_name(headings)) and (is_named_so or _heads(line, delimiter, lines[place + 1 :])):
                return Kind(column=column)
    if not is_named_so and not all(any(map(str.isdigit, line[:200])) or "\t" in line for line in lines[1:] or lines):
        return Kind()
    if not (delimiter := delimiter_of(lines) or ""):
        is_kaldi = len(lines) > 1 and all(re.match(rf"{_KALDI_ID}(?: +\S|\s*$)", line) for line in lines)
        return Kind(column="2-", delimiter="space") if is_kaldi else Kind()
    rows = [[cell.strip() for cell in row] for row in sampled_rows(lines, delimiter)]
    body = [row for row in rows[1:] or rows if len(row) == usual_width(rows[1:] or rows)]
    columns = list(zip(*body, strict=True))
    ids = [place for place, cells in enumerate(columns) if all(re.fullmatch(_ID, cell) for cell in cells)]
    texts = [place for place, cells in enumerate(columns) if place not in ids and any(map(str.isalpha, "".join(cells)))]
    # In prose, a comma stands after a number or inside one: "1984, a year", "1,5 kg".
    is_prose = delimiter in ",;" and not all(
        re.match(rf'"?{_ID}"?{delimiter}"?[^\s\d]', line) for line in lines[1:] or lines
    )
    if not ids or not texts or (not is_named_so and (is_prose or 2 * len(body) < len(rows) - 1)):
        return Kind()
    has_headings = len(rows[0]) <= ids[0] or not re.fullmatch(_ID, rows[0][ids[0]])
    # LJSpeech has an id, the text, and the text in words.
    if not has_headings and (len(texts) == 1 or (delimiter, ids, texts) == ("|", [0], [1, 2])):
        return Kind(column=str(texts[-1] + 1), delimiter=delimiter)
    columns_are = f"the columns {', '.join(map(repr, rows[0]))[:200]}" if has_headings else f"{len(columns)} columns"
    raise _unclear(name, f"has ids, and {columns_are}", "--column")


def _heads(line: str, delimiter: str, below: list[str]) -> bool:
    """Whether a line of a file that may be prose is a row of headings."""
    width = len(cells_of(line, delimiter))
    is_terse = delimiter == "\t" or (f"{delimiter} " not in line and line.count(" ") < width)
    return width > 1 and is_terse and (not below or usual_width(sampled_rows(below, delimiter)) > 1)


def _unclear(name: str, fact: str, option: str) -> InputError:
    return InputError(f"{name} {fact}; say which is the text with {option}, or read it all with --markup none")
