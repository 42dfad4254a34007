"""Words that their neighbours decide, from the tables in homographs/."""

from pathlib import Path

import pynini
import pytest
from pynini.lib import byte, pynutil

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
    homographs = [word for word in words if word.isalpha() and len(word) > 1]
    assert homographs
    assert language.phonemize("\n".join(homographs)).split("\n") == list(
        map(archive(code).task("phonemize").output, homographs)
    )


@pytest.mark.parametrize("task", ["disambiguate", "spell"])
def test_offered_phones_are_written_as_phonemize_writes_them(language, code, task):
    written = pynini.Fst.read_from_string(bytes(archive(code).entries.fst(task))).copy().project("output").rmepsilon()
    opening, closing, anything = pynini.escape("[["), pynini.escape("]]"), byte.BYTE.star
    inside = (byte.BYTE - pynini.escape("]")).plus
    phones = written @ (pynutil.delete(anything + opening) + inside + pynutil.delete(closing + anything)).optimize()
    phones = pynini.arcmap(phones.project("output"), map_type="rmweight").optimize()
    # Initialisms may be of any length.
    is_endless = phones.properties(pynini.CYCLIC, True) == pynini.CYCLIC
    offered = set((pynini.randgen(phones, 20_000, seed=1) if is_endless else phones).paths().ostrings())
    assert offered or task == "spell"
    assert {each for each in offered if language.phonemize(f"[[/{each}/]]") != each} == set()
