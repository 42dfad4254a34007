"""Words that their neighbours decide, from the tables in homographs/."""

from pathlib import Path

import pytest

import orthoepy

ROWS = [
    (path.stem, *line.split("\t"))
    for path in sorted((Path(__file__).parent / "homographs").glob("??.tsv"))
    for line in path.read_text("utf-8").splitlines()
    if not line.startswith("# ")
]


@pytest.mark.parametrize(("code", "sentence", "ipa"), ROWS)
def test_neighbours_choose_the_reading(code, sentence, ipa):
    start, end = sentence.index("*"), sentence.rindex("*") - 1
    words = orthoepy.load(code).transcribe(sentence.replace("*", ""))
    assert " ".join(word.phones for word in words if word.start < end and word.end > start) == ipa
