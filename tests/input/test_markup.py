"""Markdown, HTML, SSML and subtitles: what is said, what is kept, and where it stands."""

import json
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import orthoepy
from orthoepy._input.markup import MARKUPS, Use
from orthoepy._text.pages import page_of, pages
from support import CODES, output, refusal

quick = settings(max_examples=150, derandomize=True, deadline=None, database=None)


@pytest.fixture(scope="module")
def en():
    return orthoepy.load("en")


SAID = [
    ("markdown", "# A **bold** _little_ ~~old~~ `word` #", "A bold little old word"),
    ("markdown", "See [the page](http://a.org/b 'title') and ![a cat](c.png).", "See the page and a cat."),
    ("markdown", "See [the page][ref] here[^n]\n\n[ref]: http://a.org", "See the page here\n\n"),
    ("markdown", "It is so[^a]:\n\n[^a]: Or it was.", "It is so:\n\nOr it was."),
    ("markdown", "> - [x] done\n> - caf&eacute; \\[here\\]", "done\ncafé [here]"),
    ("markdown", "*over two\nlines*\n\n---\nTitle\n=====", "over two\nlines\n\n\nTitle\n"),
    ("markdown", "```python\nprint(word)\n```", "\nprint(word)\n"),
    ("markdown", "| name | age |\n|---|--:|\n| Ann | old |", "name, age\n\nAnn, old"),
    ("markdown", "one<br>two <!-- not\nthis -->\n\n<div>\n<b>three</b>\n</div>", "one two\n\n\n\nthree\n"),
    ("markdown", "---\ntitle: Cats\n---\nsay [[kæt]] [sic]", "\n\n\nsay [[kæt]] [sic]"),
    ("html", '<p class="a>b">A <b>b</b>old caf&eacute;</p><p>don&#39;t</p>', "A bold café don't"),
    ("html", "one<script>\nif (a<b) x('</p>')\n</script><style>p {}</style> two", "one\n\ntwo"),
    ("html", "<!DOCTYPE html><!-- not\nthis --><a\nhref='x'>link</a><![if old]>", "\n\nlink"),
    ("html", "one&unknown;two R&D; three", "one two R and D; three"),
    ("html", "<tr><td>one</td><td>two</td></tr><tr><td>three<br>four", "one, two three four"),
    ("ssml", '<speak>The <sub alias="wide web">WW</sub> <emphasis>works</emphasis></speak>', "The wide web works"),
    ("ssml", 'wait <break/> then<break time="2s"/>go<break strength="none"/>on', "wait, then. go on"),
    ("ssml", "<p><s>One</s><s>Two!</s></p><p>Three</p>", "One. Two! Three."),
    ("ssml", '<?xml version="1.0"?>\n<!DOCTYPE speak SYSTEM "a.dtd">\n<speak\n>it&apos;s</speak>', "\n\n\nit's"),
    ("ssml", '<speak>one</speak>\n<?xml version="1.0"?><speak><![CDATA[two]]></speak>', "one\ntwo"),
    ("ssml", '<say-as interpret-as="mood">fine</say-as> <amazon:effect name="x">day</amazon:effect>', "fine day"),
    ("ssml", '<say-as interpret-as="digits">\n  120\n</say-as>', "\none two zero\n"),
    ("srt", "1\n00:00:01,000 --> 00:00:02,500\n{\\an8}<i>Take</i> 12\n7\n\n2\n00:00:03,000 --> 00:00:04,000\nend",
     "1\n00:00:01,000 --> 00:00:02,500\n{\\an8}<i>Take</i> twelve\nseven\n\n2\n00:00:03,000 --> 00:00:04,000\nend"),
]  # fmt: skip


@pytest.mark.parametrize(("markup", "text", "said"), SAID)
def test_only_the_text_is_said(en, markup, text, said):
    assert en.normalize(text, markup=markup) == said
    assert markup == "srt" or en.phonemize(text, markup=markup) == en.phonemize(said)


@pytest.mark.parametrize(("markup", "text", "_said"), SAID)
def test_written_tasks_keep_every_mark(en, markup, text, _said):
    assert en.hyphenate(text, separator="·", markup=markup).replace("·", "") == text


@pytest.mark.parametrize(
    ("markup", "text", "marked"),
    [
        ("html", '<a id="window">window</a><kbd>window</kbd>', '<a id="window">win&shy;dow</a><kbd>window</kbd>'),
        ("html", "<b>W</b>indow w&#105;ndow win&shy;dow", "<b>W</b>in&shy;dow w&#105;n&shy;dow win&shy;dow"),
        ("markdown", "[window](window) `window`", "[win&shy;dow](window) `window`"),
        ("markdown", "```window\nwindow\n```\nwindow", "```window\nwindow\n```\nwin&shy;dow"),
        ("markdown", "[window]\n\n[window]: window", "[window]\n\n[window]: window"),
        ("ssml", '<sub alias="window">window</sub>', '<sub alias="window">win&shy;dow</sub>'),
    ],
)  # fmt: skip
def test_only_words_are_hyphenated(en, markup, text, marked):
    assert en.hyphenate(text, separator="&shy;", markup=markup) == marked


def test_a_list_keeps_its_numbers(en):
    said = en.sentences("1. Mix\n2. Bake\n\n   well", markup="markdown")
    assert [[word.word for word in sentence.words] for sentence in said] == [["one", "Mix"], ["two", "Bake"], ["well"]]


def test_every_method_takes_markup_with_offsets_in_the_original(en):
    text = "<p>A <em>w&#105;ndow</em>\n<b>12</b></p>"
    assert en.syllabify(text, markup="html") == ["A", "win", "dow"]
    assert en.count(text, markup="html") == 3
    assert "<em>ˈw&#105;n-dow</em>" in en.stress(text, markup="html")
    assert [text[word.start : word.end] for word in en.words(text, markup="html")] == ["A", "w&#105;ndow"]
    assert [text[said.start : said.end] for said in en.transcribe(text, markup="html")] == ["A", "w&#105;ndow", "12"]
    with pytest.raises(orthoepy.UnavailableError, match="markdown, html, ssml, srt"):
        en.phonemize(text, markup="rtf")


def test_every_command_takes_markup():
    page = "<p class=Haustür>Haust&uuml;r</p>"
    options = ("-l", "de", "--markup", "html", page)
    assert output("count", *options) == "2\n"
    assert output("decompound", *options) == "<p class=Haustür>Haus-t&uuml;r</p>\n"
    (word,) = json.loads(output("decompound", "--format", "jsonl", *options))["words"]
    assert [page[part["start"] : part["end"]] for part in word["parts"]] == ["Haus", "t&uuml;r"]
    assert json.loads(output("analyze", "--format", "jsonl", *options))["words"] == 1
    assert [row.split("\t")[0] for row in output("lexicon", "--nbest", "1", *options).splitlines()] == ["haustür"]


@pytest.mark.parametrize("phones", ['ph="təˈmɑtoʊ"', "alphabet='x-sampa' ph='t@\"mAtoU'"])
def test_a_phoneme_gives_the_phones(en, phones):
    text = f"a <phoneme {phones}>tomato</phoneme>"
    assert en.phonemize(text, markup="ssml") == en.phonemize("a [[təˈmɑtoʊ]]")
    assert en.normalize(text, markup="ssml") == "a tomato"


def say_as(kind, text, more=""):
    return f'<say-as interpret-as="{kind}"{more}>{text}</say-as>'


@pytest.mark.parametrize(
    ("kind", "form", "text", "said"),
    [
        ("cardinal", "", "1984", "one thousand nine hundred eighty four"),
        ("cardinal", "", "XIV", "fourteen"),
        ("cardinal", "", "12 cats", "twelve cats"),
        ("ordinal", "", "3", "third"),
        ("ordinal", "", "1,000", "one thousandth"),
        ("digits", "", "1984", "one nine eight four"),
        ("telephone", "", "911", "nine one one"),
        ("date", "", "3/4", "March fourth"),
        ("date", "dm", "3/4", "April third"),
        ("date", "md", "3-4", "March fourth"),
        ("date", "dmy", "3.4.2020", "April third twenty twenty"),
        ("date", "yyyymmdd", "20200304", "March fourth twenty twenty"),
    ],
)
def test_say_as_picks_the_reading(en, kind, form, text, said):
    assert en.normalize("in " + say_as(kind, text, f' format="{form}"'), markup="ssml") == f"in {said}"


@pytest.mark.parametrize("code", CODES)
def test_digits_are_said_one_by_one_in_every_language(code):
    language = orthoepy.load(code)
    assert language.normalize(say_as("digits", "57"), markup="ssml").split() == list(map(language.normalize, "57"))


def test_characters_are_spelt(en):
    text = say_as("characters", "Cat5")
    assert en.normalize(text, markup="ssml") == "C A T five"
    said = en.transcribe(text, markup="ssml", stress=False)
    assert [each.phones for each in said] == ["si", "eɪ", "ti", "faɪv"]
    assert {text[each.start : each.end] for each in said} == {"Cat5"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<speak>\none <s>two</speak>", "line 2, column 13: malformed SSML: <s> is still open"),
        ("<speak>\none", "line 2, column 4: malformed SSML: <speak> is never closed"),
        ("é & b", "line 1, column 4: .* write & as &amp;"),
        ("a &nbsp;", "line 1, column 3: .* no such entity"),
        ('<!DOCTYPE speak [<!ENTITY a SYSTEM "a.txt">]><speak>&a;</speak>', "line 1.* may declare no entities"),
        ("<sub>a</sub>", "line 1, column 1: <sub> needs the attribute alias"),
        ("<s>" * 101, "column 301: past the limit of 100 nested"),
    ],
)
def test_malformed_ssml_is_an_error_with_its_place(en, text, cause):
    with pytest.raises(orthoepy.InputError, match=cause):
        en.phonemize(text, markup="ssml")


def test_an_error_in_a_file_names_the_file(tmp_path):
    (tmp_path / "a.ssml").write_text("<speak>one</speak>\n<speak>two</s>\n")
    assert "a.ssml, line 2, column 13" in refusal(
        "phonemize", "-l", "en", "--markup", "ssml", "-i", tmp_path / "a.ssml"
    )


@pytest.mark.parametrize(("markup", "opening", "closing"), [("html", "<!--", "-->"), ("markdown", "```", "```")])
def test_a_construct_may_span_blocks_and_processes(markup, opening, closing):
    text = f"window\n{opening}\n" + ("a window and other words " * 14 + "\n") * 900 + f"{closing}\nwindow\n"
    expected = f"win-dow{text[6:-7]}win-dow\n"
    assert output("hyphenate", "-l", "en", "--markup", markup, "--jobs", "2", stdin=text) == expected


@pytest.mark.parametrize(
    ("markup", "pieces", "early"),
    [
        ("markdown", ["It is **bold** here. And ", "[a link"], "It is **bold** here."),
        ("markdown", ["# Title\nIt is *not ", "yet"], "Title"),
        ("html", ["<h1>Title</h1>It is <a hr", "ef=x>"], "Title"),
        ("ssml", ["<s>One</s>Two <sub alias='b'>a", "</sub>"], "One"),
    ],
)
def test_what_is_settled_comes_before_the_next_piece(en, markup, pieces, early):
    assert [sentence.text for sentence in en.stream(markup=markup).feed(pieces[0])] == [early]


def test_no_parser_is_imported_without_the_option():
    parsers = "{'pyromark', 'html.parser', 'orthoepy._input.markup.ssml'}"
    program = f"import sys, orthoepy._cli.tasks; print({parsers} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "set()\n"


WORDS = ["window ", "café ", "garden", " ", "\n", "\n\n", ". ", "&amp;", "&#233;"]
HTML = ["<p>", "</p>", "<b>", "</b>", "<a\nhref='x>y'>", "<br/>", "<td>", "<!--", "-->", "<script>", "</script>"]
PARTS = {
    "markdown": ["**", "*", "_", "`", "[", "](url)", "]", "![", "\n# ", "\n- ", "\n1. ", "\n> ", "\n```\n", "\\", "<b>",
                 "\n---\n", "\n|a|b|\n|-|-|\n", "\n    ", "~~", "\n<div>"],
    "html": [*HTML, "<", "&", "<![x", "<code>", "</code>", "&eacute"],
    "ssml": ["<s>one</s>", "<break/>", "<sub\nalias='a b'>c\n</sub>", "<!--\n-->", "<![CDATA[&]]>",
             "<?xml version='1.0'?>"],
    "none": ["\x1b[1m", "\x1b[0m"],
    "vtt": ["WEBVTT\n", "00:01.000 --> 00:02.000\n", "<v Al>", "</v>"],
    "srt": ["\n1\n", "00:00:01,000 --> 00:00:02,000\n", "<i>", "</i>", "{\\an8}", "42"],
}  # fmt: skip


def documents(markup):
    return st.lists(st.sampled_from(WORDS + PARTS[markup]), max_size=14).map("".join)


@pytest.mark.parametrize("markup", MARKUPS)
@quick
@given(data=st.data())
def test_any_document_keeps_its_marks_its_lines_and_its_offsets(en, markup, data):
    text = data.draw(documents(markup))
    assert en.hyphenate(text, separator="·", markup=markup).replace("·", "") == text
    assert en.phonemize(text, markup=markup).count("\n") == text.count("\n")
    for word in en.words(text, markup=markup):
        written = text[word.start : word.end]
        assert written[0] in (word.text[0], "&") and (written[-1] == word.text[-1] or "&" in written)


@pytest.mark.parametrize("markup", MARKUPS)
@quick
@given(data=st.data())
def test_a_document_is_read_alike_whole_and_line_by_line(markup, data):
    text = data.draw(documents(markup))
    by_line = list(pages([line + "\n" for line in text.split("\n")], markup, Use.PHONES, "en", ""))
    assert [line.written for page in by_line for line in page.marked] == text.split("\n")
    whole = page_of([(1, text + "\n")], markup, Use.PHONES, "en", "")
    assert [line.read.split() for page in by_line for line in page.marked] == [
        line.read.split() for line in whole.marked[:-1]
    ]


@pytest.mark.filterwarnings("ignore::orthoepy.UnreadWordWarning")
@pytest.mark.parametrize("markup", MARKUPS)
@quick
@given(text=st.text("<>&;#![]()-*`\"'/=?|\\ \t\r\n\0a1é\ud800", max_size=30))
def test_nonsense_is_kept_or_refused_with_its_place(en, markup, text):
    try:
        assert en.hyphenate(text, separator="", markup=markup) == text
    except orthoepy.InputError as error:
        assert markup == "ssml" and "column" in str(error)
