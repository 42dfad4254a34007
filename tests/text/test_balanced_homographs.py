"""English homographs, in sentences that have the rarer reading as often as the usual one."""

import orthoepy
from support import ROOT

TABLE = ROOT / "tests/text/homographs/en-balanced.tsv"
ROWS = [line.split("\t") for line in TABLE.read_text("utf-8").splitlines() if not line.startswith("# ")]


def test_the_rarer_readings_are_found_too():
    english, wrong = orthoepy.load("en"), []
    for sentence, ipa in ROWS:
        words = english.transcribe(sentence.replace("*", ""))
        if next(word.phones for word in words if word.end > sentence.index("*")) != ipa:
            wrong.append(sentence)
    assert len(wrong) <= 0.04 * len(ROWS), wrong


def test_none_of_them_is_trained_on():
    trained = (ROOT / "grammars/en/data/sentences.tsv").read_text("utf-8").replace("\n", "\t").split("\t")
    assert set(trained).isdisjoint(sentence for sentence, _ in ROWS)
