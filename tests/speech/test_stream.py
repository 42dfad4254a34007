"""Where sentences end, what each one knows of its place, and text that comes in pieces."""

import asyncio
import json
import pickle
import subprocess
import textwrap
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

import orthoepy
from support import COMMAND, ROOT, code_blocks, output, sample


def texts(text, code="en", **options):
    return [sentence.text for sentence in orthoepy.load(code).sentences(text, **options)]


@pytest.mark.parametrize(
    ("code", "parted"),
    [
        ("en", "Let me check.|The weather is fine."),
        ("de", "Ich schaue nach.|Das Wetter ist gut."),
        ("nl", "Ik kijk even.|Het weer is goed."),
        ("pt", "Vou verificar.|O tempo está bom."),
        ("bg", "Ще проверя.|Това е всичко."),
        ("en", "See example.com and file.Name now."),
        ("en", "We meet at 9 a.m. |Bring a pen."),
        ("en", "Buy nuts, bolts, etc. |Keep the receipt."),
        ("de", "Äpfel, Birnen usw. |Kinder mögen das."),
        ("de", "Dr. phil. Lang kommt."),
        ("en", "It is true.[1] |He left."),
        ("en", "The army withdrew.12 |Nobody followed."),
        ("en", "Steps: 1. Open it. |2. Close it."),
        ("en", "Dr. Lee paid $3.50 on Jan. 5. |He left."),
        ("en", "One\r|Two"),
    ],
)
def test_sentences_end_at_the_bars(code, parted):
    assert texts(parted.replace("|", ""), code) == [each.strip() for each in parted.split("|")]


def test_wrapping_changes_no_sentence(language):
    lines = [line for line in sample(language.code).splitlines() if line.strip()]
    paragraph = " ".join(lines)
    for width, indent in ((60, ""), (72, "    ")):
        wrapped = textwrap.fill(paragraph, width, subsequent_indent=indent, break_on_hyphens=False)
        assert list(language.sentences(wrapped)) == list(language.sentences(paragraph))


def test_a_word_broken_at_a_line_end_is_mended_unless_its_hyphen_is_its_own():
    en, start = orthoepy.load("en"), "It was plain to all of us that there would be a "
    assert list(en.sentences(f"{start}trou-\nble")) == list(en.sentences(f"{start}trouble"))
    assert list(en.sentences(f"{start}one-\nsided war")) == list(en.sentences(f"{start}one-sided war"))


def test_a_dash_between_two_words_joins_nothing():
    assert orthoepy.load("pt").normalize("drogas- segurar o exem- plo") == "drogas- segurar o exemplo"
    assert orthoepy.load("nl").normalize("land- en tuinbouw") == "land- en tuinbouw"


def test_a_sentence_runs_over_subtitles():
    cues = "1\n00:00:01,000 --> 00:00:02,000\nI think that\n\n2\n00:00:02,000 --> 00:00:03,000\nwe won. Go!\n"
    en = orthoepy.load("en")
    assert list(en.sentences(cues, markup="srt")) == list(en.sentences("I think that we won. Go!"))


def test_a_sentence_knows_its_text_and_words():
    text = "Hi **Bob**, pay $5. Go!"
    first, second = orthoepy.load("en").sentences(iter(text), markup="markdown")
    assert (first.text, first.start, first.end, second.start) == ("Hi **Bob**, pay $5.", 0, 19, 20)
    assert [text[word.start : word.end] for word in first.words] == ["Hi", "Bob", "pay", "$5", "$5"]
    assert all(word.phones in first for word in first.words) and pickle.loads(pickle.dumps(first)).words == first.words
    lines = output("phonemize", "-l", "en", "--sentences", "--format", "jsonl", "--markup", "markdown", text)
    record = json.loads(lines.splitlines()[0])
    assert (record["phones"], record["end"], record["words"]) == (first, 19, [word._asdict() for word in first.words])


def test_a_voice_leaves_out_code_thoughts_and_the_path_of_an_address():
    en = orthoepy.load("en")
    answer = "<think>\nHm.\n\nWell.</think>\nSee https://www.example.com/a_b?c=1.\n```py\nx = 1\n```\nBye"
    expected = list(en.sentences("See example.com.\nBye"))
    assert list(en.sentences(answer, markup="markdown")) == expected
    assert list(en.sentences(iter(answer), markup="markdown")) == expected


def test_an_eager_stream_gives_the_first_clause_at_its_comma():
    stream = orthoepy.load("en").stream(eager=True)
    given = [[each.text for each in stream.feed(piece)] for piece in ("It is 1,", None, "500 now,", " I", " think, so")]
    assert given == [[], [], [], ["It is 1,500 now,"], []]
    assert [each.text for each in stream.close()] == ["I think, so"]
    with pytest.raises(orthoepy.InputError, match="closed"):
        stream.feed("more")


def test_the_async_recipe_gives_sentences():
    (recipe,) = (block for block in code_blocks(ROOT / "docs" / "voice.md", "python") if "async def" in block)
    exec(recipe, names := {})

    async def tokens():
        for piece in ("Go ho", None, "me. No", "w!"):
            yield piece

    async def gathered():
        return [sentence.text async for sentence in names["spoken"](tokens())]

    assert asyncio.run(gathered()) == ["Go home.", "Now!"]


def test_a_pipe_that_stays_open_answers_each_request_at_once():
    (recipe,) = (block for block in code_blocks(ROOT / "docs" / "voice.md", "sh") if "--skip-invalid" in block)
    with subprocess.Popen([*COMMAND, *recipe.split()[1:]], stdin=-1, stdout=-1, stderr=-1, encoding="utf-8") as process:

        def ask(line):
            print(line, file=process.stdin, flush=True)
            return json.loads(process.stdout.readline())

        assert [each["text"] for each in ask('{"text": "Hi. Go!"}')["sentences"]] == ["Hi.", "Go!"]
        assert "error" in ask("{broken") and "error" in ask('{"other": 1}')
        assert ask('{"text": ""}') == {"line": 4, "sentences": []}


@pytest.mark.parametrize(
    "text",
    [
        "    one\n\n    two\n",
        "[cat] dog\n\n[cat]: /a\n",
        "[a]:\n /b\n 'the title'\n\n[a]\n",
        "![*a* b]\n\n[*a* b]: c\n",
    ],
)
def test_code_and_late_definitions_stream_as_they_are_read_whole(text):
    en = orthoepy.load("en")
    assert list(en.sentences(iter(text), markup="markdown")) == list(en.sentences(text, markup="markdown")) != []


WORDS = ["Dr.", "etc.", "The", "read", "3", "$5", "x", "trou-", "a long stretch of words " * 3, *".,?\n\r", *" " * 6]
MARKS = {
    None: ["$x^2$", "\\(", "\\)", "[1]", "\xa0"],
    "markdown": [
        "*",
        "**",
        "`",
        "\n\n",
        "\n- ",
        "\n```\n",
        "[a](b)",
        "$x_1$",
        "\n<think>",
        "</think>",
        "http://a.org/b",
    ],
    "html": ["<p>", "<b>", "</b>", "<sup>", "</sup>", "&amp;", "\xa0", "<br>", "<i hidden>", "</i>"],
    "ssml": ["<break/>", "<s>Hi</s>", "<w>it</w>", "<lang xml:lang='de'>Tag. 3</lang>", "<sub alias='a b'>c</sub>"],
    "srt": ["\n\n2\n00:00:01,000 --> 00:00:02,000\n", "<i>", "</i>"],
    "vtt": ["\n\n00:01.000 --> 00:02.000\n", "<v Al>", "&amp;"],
}


@pytest.mark.filterwarnings("ignore::orthoepy.UnreadWordWarning")
@pytest.mark.parametrize("markup", MARKS)
@given(data=st.data())
def test_it_makes_no_difference_where_a_text_is_cut(markup, data):
    text = "".join(data.draw(st.lists(st.sampled_from(WORDS + MARKS[markup]), max_size=25)))
    cuts = sorted(data.draw(st.lists(st.integers(0, len(text)), max_size=12)))
    pieces = [text[start:end] for start, end in pairwise([0, *cuts, len(text)])]

    def read(given):
        return [
            (each, each.start, each.end, each.words) for each in orthoepy.load("en").sentences(given, markup=markup)
        ]

    assert read(iter(pieces)) == read(iter(text)) == read(text)
