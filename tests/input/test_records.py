"""Corpora by column and by field, and output as CSV."""

import csv
import io
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import orthoepy
from orthoepy._cli.streams import Input, input_records
from orthoepy._input.kinds import Kind
from support import output, refusal, run

quick = settings(max_examples=150, derandomize=True, deadline=None, database=None)
SYLLABIFY = ("syllabify", "-l", "en")


def records(text, column=None, delimiter=None, field=None, by_line=False):
    texts = [line + "\n" for line in text[:-1].split("\n")] if by_line else [text]
    return [
        record
        for block in input_records(Input("it", Kind(None, column, delimiter, field), iter(texts)))
        for record in block
    ]


def shouted(text, **options):
    return "".join(record.filled(record.text.upper(), "it") + "\n" for record in records(text, **options))


@pytest.mark.parametrize(
    ("column", "text", "expected"),
    [
        ("2", 'lj1|"a, b|c\n\nlj2|d|e\n', 'lj1|"A, B|c\n\nlj2|D|e\n'),
        ("2-", "lj1|a|b\n", "lj1|A|B\n"),
        ("2-", "utt1 a, b\nutt2  c; d\n", "utt1 A, B\nutt2  C; D\n"),
        ("2-", "utt1,a, b\n", "utt1,A, B\n"),
        ("sentence", 'path\tsentence\tage\na.mp3\t"b\t\nc.mp3\t"d" e\tf\n',
         'path\tsentence\tage\na.mp3\t"B\t\nc.mp3\t"D" E\tf\n'),
        ("text", 'id,Text,n\na,"b, ""c""\nd",e\n,,\n', 'id,Text,n\na,"B, ""C""\nD",e\n,,\n'),
        ("text", 'sep=;\nmy corpus\n\n"id";"text"\na;b, c\n', 'sep=;\nmy corpus\n\n"id";"text"\na;B, C\n'),
        ("text", "text\na, b\n", "text\nA, B\n"),
        ("2", "a;b, c\nd;e\n", "a;B, C\nd;E\n"),
        ("text", "```csv\nid,text\na,b\n```\n", "```csv\nid,text\na,B\n```\n"),
        ("1", "a b, c\n", "A B, C\n"),
        ("2", 'a1\t"b\nc"\td\na2\te\tf\n', 'a1\t"B\nC"\td\na2\tE\tf\n'),
        ("2", 'a1\t"b\nc\n\nd"\na2\t"e\na3\tf"\n', 'a1\t"B\nC\n\nD"\na2\t"E\na3\tF"\n'),
    ],
)  # fmt: skip
def test_only_the_column_is_replaced(column, text, expected):
    assert shouted(text, column=column) == expected


@pytest.mark.parametrize(
    ("options", "text", "cause"),
    [
        ({"column": "3"}, "a|b|c\nd|e\n", "line 2: there is no column 3"),
        ({"column": "2"}, "utt1 a b, c\n", "line 1: cannot tell what parts"),
        ({"column": "text"}, "id,words\na,b\n", "line 1: no column is headed 'text'; it has 'id', 'words'"),
        ({"column": "text"}, "text,text\n", "line 1: two columns"),
        ({"column": "text"}, "id,text\na,b, c\n", "line 2: it has 3 columns under 2"),
        ({"column": "text"}, 'id,text\na,"b\nc,d\n', "line 2: a quote opens"),
        ({"column": "0"}, "a\n", "counted from 1"),
        ({"column": "1", "delimiter": "||"}, "a\n", "one character"),
        ({"field": "text"}, '{"text": "a"}\n{"id": 1}\n', "line 2: there is no field 'text'; it has 'id'"),
        ({"field": "text"}, '{"text": 12}\n', "line 1: the field 'text' holds 12"),
        ({"column": "2"}, "a1,Well, 12 cats\na2,Hi\na3,Bye\n", "line 1: it has 3 columns where other rows have 2"),
        ({"field": "text"}, '{"text": "a"} b\n', "line 1: this is not a JSON object"),
        ({"field": "text"}, '{"a": ' + "[" * 5000 + "\n", "line 1: this is not a JSON object"),
    ],
)
def test_a_record_without_the_text_is_an_error_with_its_line(options, text, cause):
    with pytest.raises(orthoepy.OrthoepyError, match=cause):
        records(text, **options)


def test_an_output_never_starts_a_column():
    assert "line 1: the output holds '|'" in refusal(*SYLLABIFY, "--column", 2, "--separator", "|", stdin="a1|window\n")
    assert output(*SYLLABIFY, "--column", 2, "--separator", ",", stdin="a1,window,b\n") == 'a1,"win,dow",b\n'


MANIFEST = '{"id":"window", "n": 1.50, "text" : "window\\n\\"garden\\"", "of": {"text": "window"}}\n'


def test_only_the_field_is_replaced():
    expected = MANIFEST.replace('"window\\n\\"garden', '"win-dow\\n\\"gar-den')
    assert output(*SYLLABIFY, "--field", "text", "--jobs", 2, stdin=MANIFEST) == expected
    assert json.loads(output("count", "-l", "en", "--field", "text", stdin=MANIFEST))["text"] == 4


def test_null_is_an_empty_text():
    assert shouted('{"text": null}\n{"text": "a"}\n', field="text") == '{"text": null}\n{"text": "A"}\n'


def test_rows_and_warnings_have_the_line_of_the_record():
    result = run(*SYLLABIFY, "--field", "text", "--format", "tsv", stdin=MANIFEST + '{"text": "a 東京"}\n')
    assert [row.split("\t")[2] for row in result.out.splitlines()] == ["1", "1", "2"]
    assert "line 2" in result.err


def test_each_record_may_be_a_document():
    text = "id|text\na1|<b>12</b> <!-- open\na2|<i>cats</i>\n"
    said = output("normalize", "-l", "en", "--column", "text", "--markup", "html", stdin=text)
    assert said == "id|text\na1|twelve\na2|cats\n"


def test_a_lexicon_takes_no_ids():
    words = output("lexicon", "-l", "en", "--nbest", 1, "--column", "2-", stdin="utt1 window\nutt2 garden\n")
    assert [row.split("\t")[0] for row in words.splitlines()] == ["garden", "window"]


def test_csv_has_the_rows_of_tsv_and_no_formula():
    command = ("phonemize", "-l", "en", "--notation", "xsampa", "window about")
    tsv = [row.split("\t") for row in output(*command, "--format", "tsv").splitlines()]
    assert [row[1][0] for row in tsv] == ['"', "@"]
    tsv[1][1] = "'" + tsv[1][1]
    assert list(csv.reader(io.StringIO(output(*command, "--format", "csv")))) == tsv


cells = st.text('ab é",;\n', max_size=6)


@quick
@given(
    st.lists(st.tuples(cells, cells, cells), max_size=4), st.sampled_from(",;"), st.sampled_from([0, 1]), st.booleans()
)
def test_any_csv_changes_in_one_column_only(rows, delimiter, quoting, by_line):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, quoting=quoting, lineterminator="\n").writerows([("id", "text", "n"), *rows])
    changed = shouted(file.getvalue(), column="text", by_line=by_line)
    assert changed.lower() == file.getvalue()
    assert list(csv.reader(io.StringIO(changed), delimiter=delimiter))[1:] == [[a, b.upper(), c] for a, b, c in rows]


values = st.recursive(st.none() | st.integers() | cells, lambda inner: st.dictionaries(st.just("text"), inner))


@quick
@given(values, st.text(max_size=6), values, st.booleans(), st.sampled_from([(",", ":"), (" , ", " : ")]))
def test_any_json_changes_in_one_field_only(before, text, after, is_ascii, separators):
    line = json.dumps({"a": before, "text": text, "b": after}, ensure_ascii=is_ascii, separators=separators)
    assert json.loads(shouted(line + "\n", field="text")) == {"a": before, "text": text.upper(), "b": after}


@quick
@given(st.text('a1 ,;|\t"{}:\n', max_size=25), st.sampled_from(["1", "2", "2-", "a"]))
def test_nonsense_is_kept_or_refused_with_its_line(text, column):
    try:
        found = records(text + "\n", column)
    except orthoepy.InputError as error:
        assert ", line " in str(error)
    else:
        again = "".join(record.filled(record.text, "it") + "\n" for record in found)
        assert again.replace('"', "").strip() == text.replace('"', "").strip()
