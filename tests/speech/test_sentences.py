"""`Language.sentences` and `phonemize --sentences`."""

import re
import unicodedata
from itertools import pairwise, repeat

import pytest
from hypothesis import given
from hypothesis import strategies as st

import orthoepy
from orthoepy._text.sentence import LONGEST_SENTENCE
from support import output, refusal, run, sample


def sentences(text, code="en", **options):
    return list(orthoepy.load(code).sentences(text, **options))


def shapes(text, code="en", **options):
    """Each word as w, so that marks and breaks are what is compared."""
    return " | ".join(re.sub(r"[^ ,;:.?!]+", "w", sentence) for sentence in sentences(text, code, **options))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Go home. Why? Now!", "w w. | w? | w!"),
        ('"Stop," said Tom. **Really?!** Yes…', "w, w w. | w? | w."),
        ('"Really?" she asked.', "w? w w."),
        ("Wait... what? Cats — big ones – sleep (a lot); well-fed: yes.", "w, w? | w, w w, w, w w; w w: w."),
        ("hello there. how are you?", "w w. | w w w?"),
        ("Use it daily. git helps.", "w w w. | w w."),
        ("Dr. Smith paid $3. The U.S. Army left.", "w w w w w. | w w w w w."),
        ("He lives in the U.S. Then he left.", "w w w w w w. | w w w."),
        ("It is 3.5 now. Say [[hə. ˈloʊ]] twice.", "w w w w w w. | w w w w."),
        ("Title\n\n1. Mix it.\n- eggs\n- milk\r\nBake:", "w | w, w w. | w | w | w:"),
        ("This line was wrapped by an editor at some\nwidth. Next", "w w w w w w w w w w. | w"),
        (f"{'cat ' * 10}and\n{'cat ' * 10}Mr.\nLee.\n\nNext", f"{'w ' * 22}w. | w"),
        ("This heading is long, but it is not wrapped\nNext", "w w w w, w w w w w | w"),
        ("", ""),
        (" ... \n*** ?", ""),
    ],
)
def test_marks_and_breaks(text, expected):
    assert shapes(text) == expected


def test_only_the_notation_s_symbols_and_clause_marks_are_left(language):
    text = sample(language.code) + "«*» _ #\t→ 🎉 – /"
    for notation in language.notations:
        said = language.transcribe(text, notation=notation)
        symbols = unicodedata.normalize("NFD", "".join(word.phones for word in said))
        assert set("".join(language.sentences(text, notation))) <= set(symbols + " ,;:.?!")


def test_the_words_are_those_of_phonemize(language):
    said = language.transcribe(sample(language.code), notation="espeak")
    spoken = re.sub("[,;:.?!]", "", " ".join(language.sentences(sample(language.code))))
    assert spoken == unicodedata.normalize("NFD", " ".join(word.phones for word in said))


def test_syllable_dots_are_not_taken_for_stops():
    assert sentences("Casa azul.", "pt", notation="ipa") == ["ˈkazɐ aˈzuw."]


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("markdown", "# Big *cats*.\nThey [sleep](http://a.b).\nSo\nWell.\n- fish!"),
        ("html", "<h1>Big <b>cats</b>.</h1><p>They sleep. So\nWell.<li>fish!"),
        ("ssml", '<speak><p>Big cats.</p><s>They <phoneme ph="ˈslip">x</phoneme>. So Well.</s><s>fish!</s></speak>'),
    ],
)
def test_markup_is_read_alike_whole_in_pieces_and_by_the_command(markup, text):
    expected = sentences("Big cats. They sleep. So Well. Fish!")
    assert sentences(text, markup=markup) == sentences(iter(text), markup=markup) == expected
    assert output("phonemize", "-l", "en", "--sentences", "--markup", markup, stdin=text).splitlines() == expected


def test_emoji_can_be_named():
    assert sentences("Big 🐈!", emoji="name") == sentences("Big cat!") != sentences("Big 🐈!")


def test_the_lexicon_is_used():
    assert list(orthoepy.load("en", lexicon={"zorp": "as: big cat"}).sentences("Zorp!")) == ["bˈɪɡ kˈæt!"]


def test_a_word_that_cannot_be_read_is_left_out_with_a_warning():
    with pytest.warns(orthoepy.UnreadWordWarning, match="left out"):
        assert sentences("Big Привет cat.") == ["bˈɪɡ kˈæt."]


def test_wrong_arguments_are_refused():
    with pytest.raises(orthoepy.UnavailableError, match="no notation"):
        orthoepy.load("en").sentences("cat", "braille")
    with pytest.raises(TypeError, match="not bytes"):
        sentences(b"cat")


WORDS = "Dr. U.S. 3 50 No read the St It etc. 1. ˈkæt [[ ]]"
BITS = [*WORDS.split(), *'.,?!…"()—\n', "\r\n", *" " * 12]


@pytest.mark.filterwarnings("ignore::orthoepy.UnreadWordWarning")
@given(
    st.lists(st.sampled_from([*BITS, "a long stretch of words " * 9, "cat " * 10 + "and\n"]), max_size=40), st.data()
)
def test_pieces_give_what_the_whole_text_gives(bits, data):
    text = "".join(bits)
    cuts = sorted(data.draw(st.lists(st.integers(0, len(text)), max_size=20)))
    pieces = [text[start:end] for start, end in pairwise([0, *cuts, len(text)])]
    assert sentences(iter(pieces)) == sentences(iter(text)) == sentences(text)


@pytest.mark.parametrize(
    ("text", "taken"), [("Go home. Then we eat.", "Go home. Then "), ("Go home\nNow", "Go home\n")]
)
def test_a_sentence_comes_as_soon_as_it_is_certain(text, taken):
    next(orthoepy.load("en").sentences(rest := iter(text)))
    assert taken + "".join(rest) == text


@pytest.mark.parametrize("unit", ["big cats sleep, ", "cat ", "1234567 ", "cat-", "St. "])
def test_an_endless_sentence_is_cut_with_no_word_lost(unit):
    language, text = orthoepy.load("en"), unit * 400
    said = sentences(text)
    assert max(map(len, said)) <= LONGEST_SENTENCE
    assert len(" ".join(said).split()) == len(language.transcribe(text))
    assert "," not in unit or all(sentence.endswith(",") for sentence in said)
    assert next(language.sentences(repeat(unit))) == said[0]


def test_the_command_writes_one_a_line(tmp_path):
    assert output("phonemize", "-l", "en", "--sentences", stdin=sample("en")).splitlines() == sentences(sample("en"))
    assert output("phonemize", "-l", "en", "--sentences", "--notation", "kokoro", "Hi. Go!") == "hˈI.\nɡˈO!\n"
    assert output("phonemize", "-l", "en", "--sentences", "--field", "t", '{"t": "Hi. Go!"}') == "hˈaɪ.\nɡˈoʊ!\n"
    assert "--format tsv" in refusal("phonemize", "-l", "en", "--sentences", "--format", "tsv", "cat")


def test_the_command_counts_an_unread_word_once_on_its_line():
    result = run("phonemize", "-l", "en", "--sentences", stdin="Hi.\nGo home. Привет cat.\n")
    assert "1 word " in result.err and "line 2" in result.err
