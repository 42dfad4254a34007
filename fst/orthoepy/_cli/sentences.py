"""`phonemize --sentences`."""

import sys
from collections.abc import Callable, Iterator
from functools import partial

import click

from orthoepy._cli.batch import UnreadReport
from orthoepy._cli.formats import fault_line, json_line
from orthoepy._cli.options import Batch, skips_invalid
from orthoepy._cli.streams import Input, input_records, inputs, open_output
from orthoepy._errors import InputError, UnavailableError
from orthoepy._input.records import KEPT
from orthoepy._language import Language
from orthoepy._text.items import Unread
from orthoepy._text.pipeline import Layout
from orthoepy._text.sentence import Sentence
from orthoepy._text.stream import Stream, whole_sentences

# Opens a stream for an input, whose first line has this number.
_Opener = Callable[[Input, int], Stream]


def write_sentences(language: Language, notation: str, layout: Layout, sandhi: bool, emoji: str, batch: Batch) -> None:
    """A sentence may run over lines, but not into another file or record."""
    given = click.get_current_context()
    for option, is_asked in (
        ("--nbest", given.params["nbest"]),
        ("--word-separator", layout.word_separator is not None),
        (f"--format {batch.form}", batch.form not in ("text", "jsonl")),
        ("--jobs", batch.jobs > 1),
    ):
        if is_asked:
            raise UnavailableError(f"--sentences cannot go with {option}")
    if given.get_parameter_source("notation") is click.core.ParameterSource.DEFAULT:
        notation = "espeak"
    report = UnreadReport(batch.strict)
    voicing = partial(language._engine.voicing, notation, layout, sandhi, emoji)
    voicing(False)  # A wrong option is refused before any input is read.

    def stream(source: Input, line: int) -> Stream:
        markup = source.kind.markup

        def note(unread: list[Unread]) -> None:
            # A JSON field's lines all stand on one line of the file.
            own = [each._replace(line=0) for each in unread] if source.kind.field else unread
            report.add(source.name, range(line, sys.maxsize), own)

        return Stream(voicing(markup == "ssml"), markup, False, note, source.name, wants_words=batch.form == "jsonl")

    with open_output(batch.output) as output:
        for source in inputs(batch, language._archive.manifest["encoding"]):
            for lines in (_replies if source.kind.has_records else _sentences)(source, stream, batch.form == "jsonl"):
                output.write(lines.encode("utf-8", "replace"))
                output.flush()
    report.warn()


def _sentences(source: Input, stream: _Opener, as_json: bool) -> Iterator[str]:
    opened = stream(source, 1)
    for block in source.blocks:
        yield _lines(opened.feed(block), as_json)
    yield _lines(opened.close(), as_json)


def _replies(source: Input, stream: _Opener, as_json: bool) -> Iterator[str]:
    for records in input_records(source, keeps_faults=skips_invalid()):
        replies: list[str] = []
        for record in records:
            try:
                if record.fault:
                    raise InputError(record.fault)
                sentences = list(whole_sentences(stream(source, record.line), record.text))
            except InputError as error:
                if not skips_invalid():
                    yield "".join(replies)
                    raise
                replies.append(fault_line(record._replace(fault=str(error))))
                continue
            if not as_json:
                replies.append(_lines(sentences, False))
            # Each line of JSON gets a reply, but a table's headings are no record.
            elif source.kind.field is not None or record.held != KEPT:
                replies.append(json_line({"line": record.line, "sentences": list(map(_record, sentences))}))
        yield "".join(replies)


def _lines(sentences: list[Sentence], as_json: bool) -> str:
    return "".join([json_line(_record(each)) for each in sentences]) if as_json else "\n".join([*sentences, ""])


def _record(sentence: Sentence) -> dict[str, object]:
    words = [word._asdict() for word in sentence.words]
    return {
        "text": sentence.text,
        "start": sentence.start,
        "end": sentence.end,
        "phones": str(sentence),
        "words": words,
    }
