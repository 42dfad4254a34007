"""A user's own pronunciations."""

import json

import pytest

import orthoepy
from support import output, refusal

FORMS = {
    "tsv": "tomato\ttəˈmɑtoʊ\n",
    "spaced phones": "# mine\n\nTomato\tt ə m ˈɑ t oʊ\n",
    "csv with headings": 'word,pronunciation\r\n"tomato",/təˈmɑtoʊ/\r\n',
    "cmudict": ";;; mine\nTOMATO  T AH0 M AA1 T OW0\nTOMATO(2)  T AH0 M EY1 T OW0\n",
    "mfa": "<unk>\tspn\ntomato\t0.4\tt ə m ˈeɪ t oʊ\ntomato\t1.0\t0.2\t1.1\t0.9\tt ə m ˈɑ t oʊ\n",
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_entry(tmp_path, form, encoding):
    path = tmp_path / "mine.txt"
    path.write_bytes(FORMS[form].encode(encoding))
    assert orthoepy.load("en", lexicon=path).phonemize("Tomato!") == "tə.ˈmɑ.toʊ!"


def test_an_entry_wins_everywhere():
    mine = orthoepy.load("en", lexicon={"tomato": "ˈtɑmtoʊ", "R2D2": "ˈɑɹtu"})
    assert mine.phonemize("tomato, R2D2") == "ˈtɑm.toʊ, ˈɑɹ.tu"
    assert mine.phonemize("tomato", notation="arpabet").replace(" .", "") == "T AA1 M T OW0"
    assert mine.stress("tomato") == "ˈto-ma-to"
    assert mine.count("tomato") == 2
    assert mine.word("tomato").source == "user"
    assert mine.pronunciations("tomato") == [("ˈtɑm.toʊ", 0, "user")]
    assert orthoepy.load("en").count("tomato") == 3


def test_the_command_says_whose_answer_it_is(tmp_path):
    (path := tmp_path / "mine.tsv").write_text(FORMS["tsv"], "utf-8")
    record = json.loads(output("phonemize", "-l", "en", "--lexicon", path, "--format", "jsonl", "red tomato"))
    assert [word["source"] for word in record["words"]] == ["listed", "user"]


@pytest.mark.parametrize(("line", "cause"), [("dog\td ɔ ʁ", "'ʁ'"), ("dog", "no phones"), ("dog\t0\td ɔ ɡ", "above 0")])
def test_a_bad_entry_is_named_with_its_line(tmp_path, line, cause):
    (path := tmp_path / "mine.tsv").write_text(f"cat\tk æ t\n\n{line}\n", "utf-8")
    message = refusal("phonemize", "-l", "en", "--lexicon", path, "cat")
    assert "mine.tsv, line 3" in message and cause in message


def test_a_changed_file_is_read_again(tmp_path):
    (path := tmp_path / "mine.tsv").write_text("cat\tˈkɑt\n", "utf-8")
    assert orthoepy.load("en", lexicon=path).phonemize("cat") == "ˈkɑt"
    path.write_text("cat\tˈkɪts\n", "utf-8")
    assert orthoepy.load("en", lexicon=path).phonemize("cat") == "ˈkɪts"


def test_a_lexicon_past_its_limit_is_refused(monkeypatch):
    monkeypatch.setattr("orthoepy._limits.LEXICON_ENTRIES", 1)
    with pytest.raises(orthoepy.LimitError, match="limit of 1 entries"):
        orthoepy.load("en", lexicon={"cat": "kæt", "kit": "kɪt"})
