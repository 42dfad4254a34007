"""Words that their neighbours decide, from the tables in homographs/."""

from pathlib import Path

import pytest

import orthoepy
from support import archive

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


def test_a_homograph_alone_gets_the_answer_of_the_word_transducer(language, code):
    words = sorted({sentence.split("*")[1].lower() for each, sentence, _ in ROWS if each == code})
    offered = archive(code).task("context")
    homographs = [word for word in words if offered.output(f"|{word}|")]
    assert homographs
    assert language.phonemize("\n".join(homographs)).split("\n") == list(
        map(archive(code).task("phonemize").output, homographs)
    )
