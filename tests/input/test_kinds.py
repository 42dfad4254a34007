"""Ordinary files need no option."""

import pytest

import orthoepy
from orthoepy._input.kinds import Kind, kind_of
from support import CODES, output, refusal, run, sample

VTT = """WEBVTT - 2 cats
Kind: captions

STYLE
::cue { color: red }

NOTE 3 things
to check

intro 1
00:04.000 --> 00:06.000 align:start
\x20
<v Agent 7>they<00:00:04.500><c> sleep</c> {} &amp; more
"""
FILES = {
    "train.tsv": 'client_id\tpath\tsentence_id\tsentence\tup_votes\nab12\tcv_17.mp3\t9f\t"I have {} cats\t2\n',
    "manifest.jsonl": '{{"audio": "a1.wav", "text": "I have {} cats", "duration": 1.5}}\n{{"text": null}}\n',
    "metadata.csv": "LJ001-0001|12 cats|{} cats\nLJ001-0002|Well, no|Well, no\n",
    "clips.csv": 'id,Transcript\na1,"Well, {} cats"\n',
    "text": "spk1_utt1 {} cats\nspk1_utt2 a dog\n",
    "pairs.txt": "clips/a1.wav\t{} cats\nclips/a2.wav\tA dog\n",
    "film.srt": "1\n00:00:01,000 --> 00:00:02,000\n<i>{} cats</i>\n",
    "film.vtt": VTT.replace("{ color: red }", "{{ color: red }}"),
}


@pytest.mark.parametrize("is_piped", [False, True])
@pytest.mark.parametrize("name", FILES)
def test_only_the_text_changes(tmp_path, name, is_piped):
    (tmp_path / name).write_text(content := FILES[name].format(12))
    result = run("normalize", "-l", "en", *(() if is_piped else ("-i", tmp_path / name)), stdin=content)
    assert result.out == FILES[name].format("twelve").replace("&amp;", "and")
    assert result.err.startswith("Note: reading ") and result.err.count("\n") == 1


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("page.html", "<b class='h1'>12</b> cats"),
        ("page", "<!DOCTYPE html><p class='h1'>12 cats</p>"),
        ("answer.md", "## **12** [cats](http://a.example/1)"),
        ("speech.xml", "<?xml version='1.0'?><speak version='1.1'>12 cats</speak>"),
    ],
)
def test_a_document_is_said_without_its_marks(tmp_path, name, content):
    (tmp_path / name).write_text(content)
    assert run("phonemize", "-l", "en", "-i", tmp_path / name).out == output("phonemize", "-l", "en", "twelve cats")
    assert "<" in content or "##" in output("normalize", "-l", "en", "--markup", "none", "-i", tmp_path / name)


@pytest.mark.parametrize(
    ("content", "option"),
    [
        ("a1\tThe cat\tDie Katze\na2\tA dog\tEin Hund\n", "--column"),
        ("clip\twords\na1.wav\tThe cat\na2.wav\tA dog\n", "--column"),
        ('{"id": 1, "words": "The cat"}\n', "--field"),
    ],
)
def test_ids_beside_an_unclear_text_name_the_option(content, option):
    assert option in refusal("normalize", "-l", "en", stdin=content)
    assert "cat" in output("normalize", "-l", "en", "--markup", "none", stdin=content)


@pytest.mark.parametrize(
    "text",
    [
        *map(sample, CODES),
        "1984 was a year.\n1985 too.\n",
        "1984, a year\n1985, another\n",
        "2 < 3 > 1, 2**3\n",
        "2024-01-05 is a day\n" * 2,
        "1,5 kg\n",
        "Text, and more text\nis all, I think\n",
        "text\n12 cats\n",
        "\tIndented by a tab, 2 lines\n\tof 1 poem\n",
        "{name} has 2 cats\n",
        "12\n13\n",
    ],
)
def test_prose_stays_prose(text):
    assert kind_of("book.txt", text) == Kind()


def test_a_folder_gives_its_text_files_in_order(tmp_path):
    (tmp_path / "c").mkdir()
    for name, content in {"b.html": "<p>2</p>", "a.txt": "1", "c/a.lab": "3", "a.wav": "RIFF\0", ".notes": "4"}.items():
        (tmp_path / name).write_text(content)
    assert run("normalize", "-l", "en", "-i", tmp_path).out == "one\ntwo\nthree\n"
    (tmp_path / "c" / "a.lab").unlink()
    assert "holds no text file" in refusal("normalize", "-l", "en", "-i", tmp_path / "c")


@pytest.mark.parametrize(("code", "encoding", "word"), [("pt", "windows-1252", "pão"), ("bg", "koi8-r", "хляб")])
def test_a_page_declares_the_encoding_that_it_is_written_in(code, encoding, word):
    page = '<!doctype html><meta charset="{}"><p>{}</p>\n'
    written = run("hyphenate", "-l", code, stdin=page.format(encoding, word).encode(encoding)).out
    assert written == page.format("utf-8", word)


def test_colour_codes_pass_through_unsaid():
    english, line = orthoepy.load("en"), "\x1b[1;31m{}\x1b[0m win\x1b[32m{}\x1b[m"
    assert (
        output("normalize", "-l", "en", line.format(12, "dow"))
        .replace("\x1b[32m", "")
        .startswith("\x1b[1;31mtwelve\x1b[0m window")
    )
    assert english.hyphenate(line.format("garden", "dows")) == line.format("gar-den", "-dows")
    assert [said.word for said in english.transcribe(line.format(12, "dow"))] == ["twelve", "window"]


@pytest.mark.parametrize(
    "whole",
    [
        "/usr/local/library",
        "~/documents",
        "C:\\Users\\public",
        "source/library.py",
        "{username}",
        "{{ username }}",
        "%(username)s",
        "$username",
    ],
)
def test_the_written_tasks_leave_paths_and_placeholders_whole(language, whole):
    assert language.hyphenate(f"({whole})") == language.stress(f"({whole})") == f"({whole})"


def test_words_between_slashes_are_no_path():
    assert orthoepy.load("en").hyphenate("mother/father/sister") == "mother/fa-ther/sis-ter"
