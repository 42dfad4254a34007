"""What books and a language model's answers hold beside prose: LaTeX, and the markup that a narrator heeds."""

import pytest

import orthoepy

EN = orthoepy.load("en")


@pytest.mark.parametrize(
    ("written", "said"),
    [
        (r"$r^2$ and \(\frac{1}{2}\)", "R squared and one half"),
        (r"$\sqrt{x_1} \neq \pi$", "the square root of X one is not equal to pi"),
        (r"$$\frac{a+b}{2c} = e^{2x}$$", "A plus B over two C equals E to the power of two X"),
        (r"$90^\circ$, $5 \text{ apples}$", "ninety degrees, five apples"),
        (r"x = \frac{3}{4}", "X equals three quarters"),
        ("$5 and $6, or $5-$6", "five dollars and six dollars, or five to six dollars"),
    ],
)
def test_latex_is_read_as_maths_and_money_as_money(written, said):
    assert EN.normalize(written) == said
    assert EN.phonemize(written, markup="markdown") == EN.phonemize(said)


def test_latex_is_read_in_each_language_s_own_words(language):
    assert language.normalize(r"\(x^2 + \alpha = 3\)") == language.normalize("x² + α = 3")


@pytest.mark.parametrize(
    ("markup", "written", "said"),
    [
        ("html", "21<sup>st</sup> 5 m<sup>2</sup> H<sub>2</sub>O", "21st 5 m² H₂O"),
        ("html", "in 1990<sup>3</sup> it sank<sup>a</sup>", "in 1990 it sank"),
        ("html", "<head><title>No</title><body>one<center>two</center>", "one two"),
        ("html", "one <b hidden>no</b><i aria-hidden='true'>no</i>two", "one two"),
        ("html", "one<a epub:type='noteref'>1</a> <span role='doc-pagebreak'>12</span>two", "one two"),
        ("html", "<ruby>one<rp>(<rt>no</ruby> two", "one two"),
        ("markdown", "5*6 is 30 but 7*8", "five times six is thirty but seven times eight"),
        ("markdown", "**1**2 21<sup>st</sup>", "1 2 21st"),
        ("markdown", "<someone@example.com>", "someone@example.com"),
        (
            "ssml",
            "<voice>one</voice><voice>two</voice><w>red</w><w>cat</w>, go<mark name='a'/>now",
            "one two red cat, go now",
        ),
        ("ssml", "<metadata>no</metadata><audio src='a'><desc>no</desc>yes</audio>", "yes"),
        ("ssml", "<w role='amazon:VBD'>read</w> <w role='amazon:VB'>record</w>", "red [[ɹɪ.ˈkɔɹd]]"),
        ("ssml", "<phoneme ph='ˈbɹus ˈweɪn'>x</phoneme>", "Bruce Wayne"),
    ],
)
def test_markup_sounds_as_its_plain_text(markup, written, said):
    assert EN.phonemize(written, markup=markup) == EN.phonemize(said)


@pytest.mark.parametrize(
    ("kind", "form", "text", "said"),
    [
        ("date", "ym", "2020-03", "March twenty twenty"),
        ("date", "", "19600910", "September tenth nineteen sixty"),
        ("date", "", "????0922", "September twenty second"),
        ("date", "m", "3", "March"),
        ("fraction", "", "3+1/2", "three and a half"),
        ("time", "", "1'21\"", "one minute twenty one seconds"),
        ("duration", "hms", "01:18:30", "one hour eighteen minutes thirty seconds"),
        ("number", "digits", "123", "one two three"),
        ("expletive", "", "damn", ""),
    ],
)
def test_say_as_takes_the_forms_of_polly_and_azure(kind, form, text, said):
    assert EN.normalize(f'<say-as interpret-as="{kind}" format="{form}">{text}</say-as>', markup="ssml") == said


def test_an_unknown_alphabet_falls_back_to_the_text():
    with pytest.warns(UserWarning, match="sapi"):
        assert EN.phonemize("<phoneme alphabet='sapi' ph='k ae t'>cat</phoneme>", markup="ssml") == "ˈkæt"


def test_lang_switches_to_a_language_that_is_installed():
    german = orthoepy.load("de").phonemize("3 Bücher", notation="espeak")
    assert EN.phonemize("<lang xml:lang='de-DE'>3 Bücher</lang>", markup="ssml", notation="espeak") == german
    with pytest.warns(UserWarning, match="not installed"):
        assert EN.phonemize("<lang xml:lang='fr'>table</lang>", markup="ssml") == EN.phonemize("table")


@pytest.mark.parametrize(
    ("markup", "marked"),
    [
        ("html", "<title>window</title><p lang=fr>window <b lang=en-GB>win·dow</b><p>win·dow"),
        ("markdown", "![window] <code>window</code> $\\alpha window$ win·dow\n\n[window]: a.png"),
    ],
)
def test_hyphenate_leaves_alone_what_a_break_would_spoil(markup, marked):
    assert EN.hyphenate(marked.replace("·", ""), separator="·", markup=markup) == marked
