"""Every class of span in every language, from the tables beside this file."""

import re

import pytest

import orthoepy
from support import CODES, output, text_rows

CLASSES = {
    *("abbreviation", "sentence end", "measure", "money", "date", "time", "range", "score", "size", "fraction"),
    *("version", "telephone", "code", "address", "symbol", "Roman numeral", "capitals", "agreement", "ordinary"),
    *("maths", "note", "heading", "print", "duration", "era"),
}
TABLES = {code: text_rows(code) for code in CODES}
ROWS = [(code, *row) for code, rows in TABLES.items() for row in rows]


@pytest.mark.parametrize("code", TABLES)
def test_a_language_has_rows_of_every_class(code):
    assert {kind for kind, _, _ in TABLES[code]} == CLASSES


@pytest.mark.parametrize(("code", "kind", "written", "said"), ROWS)
def test_a_line_is_read_as_its_words(code, kind, written, said):
    language = orthoepy.load(code)
    assert language.normalize(written) == said
    assert not re.search(r"\d", language.phonemize(written))


@pytest.mark.parametrize("code", TABLES)
def test_every_line_has_variants(code):
    lines = [written for _, written, _ in TABLES[code]]
    assert output("phonemize", "-l", code, "--nbest", 2, stdin="\n".join(lines)).count("\n") == len(lines)
