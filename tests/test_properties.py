"""What holds for every language, on real words, invented ones and arbitrary Unicode."""

import re
import string
import unicodedata
import warnings

import pytest
from hypothesis import given
from hypothesis import strategies as st

import orthoepy
from support import TESTS, invented_words, output, real_words, sample, sample_path


@pytest.fixture(scope="module")
def words(code):
    return [*real_words(code), *invented_words(code, 600)]


@pytest.mark.parametrize("style", ["spoken", "dictionary"])
def test_syllables_spell_the_word(language, words, style):
    for word in words:
        syllables = language.syllabify(word, style=style)
        assert "".join(syllables) == word and all(syllables)


def test_stress_and_line_breaks_spell_the_word(language, words):
    for word in words:
        assert language.stress(word, separator="").replace("ˈ", "").replace("ˌ", "") == word
        assert language.hyphenate(word, separator="") == word


def test_each_syllable_has_one_nucleus(language, code):
    for word in language.words(" ".join(word for word in real_words(code) if len(word) > 4)):
        assert [syllable.text for syllable in word.syllables] == language.syllabify(word.text)
        assert all(syllable.nucleus for syllable in word.syllables) or len(word.syllables) == 1, word.syllables


def test_each_spoken_syllable_has_one_vowel(language, code):
    symbols = language._engine.speaking("ipa").pronouncer.symbols
    for word in real_words(code):
        syllables = symbols.syllables(language.phonemize(word), stress=False)
        vowels = [sum(phone in symbols.vowels for phone in syllable) for syllable in syllables]
        assert set(vowels) == {1} or vowels == [0], (word, syllables)


def test_a_content_word_has_one_primary_stress(language, words):
    for word in words:
        # Function words are short, and may have none.
        is_content = len(language.syllabify(word)) > 2
        for marked in (language.phonemize(word), language.stress(word)):
            assert marked.count("ˈ") in ((1,) if is_content else (0, 1)), (word, marked)


def test_all_output_is_made_of_the_listed_phones(language, code, words):
    text = " ".join([*words, sample(code).replace("\n", " ")])
    for dialect in language.dialects or [None]:
        spoken = orthoepy.load(code, dialect=dialect)
        for notation in filter(spoken.phones, spoken.notations):
            symbols = spoken._engine.speaking(notation).pronouncer.symbols
            said = spoken.transcribe(text, notation=notation, stress=False)
            written = {phone for word in said for syllable in symbols.syllables(word.phones) for phone in syllable}
            listed = {phone.translate(dict.fromkeys(map(ord, symbols.stress_marks))) for phone in symbols.phones}
            assert written and written <= listed, (dialect, notation)


def test_no_token_of_the_sample_is_dropped(language, code):
    for line in sample(code).splitlines():
        covered = {place for word in language.transcribe(line) for place in range(word.start, word.end)}
        assert {place for place, character in enumerate(line) if character.isalnum() or character == "%"} <= covered


@pytest.mark.parametrize("task", ["syllabify", "stress", "phonemize", "count", "hyphenate"])
def test_each_task_runs_over_the_sample_line_for_line(code, task):
    lines = output(task, "-l", code, "--strict", "-i", sample_path(code)).splitlines()
    assert len(lines) == len(sample(code).splitlines()) and lines != sample(code).splitlines()


def test_decomposed_text_reads_as_composed(language, code):
    assert language.phonemize(unicodedata.normalize("NFD", sample(code))) == language.phonemize(sample(code))


def texts(code):
    """Arbitrary Unicode, mixed with what the tokeniser treats specially."""
    rows = (TESTS / "text" / "homographs" / f"{code}.tsv").read_text("utf-8")
    words = real_words(code)[::20] + re.findall(r"\*(\w+)\*", rows)[::8]
    assert len(words) > len(real_words(code)[::20])
    special = [*" \t\n.,-'’%$[]0159\u00ad\u0301\u00a0\r", "[[", "]]", " ", " ", " "]
    pieces = st.sampled_from([*words, *map(str.title, words), *map(str.upper, words)]) | st.sampled_from(special)
    return st.lists(pieces | st.characters(), max_size=25).map("".join)


@given(st.data())
def test_arbitrary_unicode_gives_as_many_lines_out_as_in(language, code, data):
    text = data.draw(texts(code))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", orthoepy.UnreadWordWarning)
        for task in (language.phonemize, language.stress, language.hyphenate):
            assert task(text).count("\n") == text.count("\n")
        assert language.count(text) >= 0
        assert all(word.start < word.end <= len(text) for word in language.words(text))


@given(st.data())
def test_text_is_its_items_in_their_places(language, code, data):
    text = data.draw(texts(code))
    engine = language._engine
    for job in (engine.speaking("xsampa"), engine.normalizing(), engine.marking("stress", "·")):
        lines = list(job.lines(text, []))
        assert [line.text for line in lines] == text.split("\n")
        assert "\n".join("".join(line.pieces()) for line in lines) == job.render(text, [])
        assert all(0 <= item.start < item.end <= len(line.text) for line in lines for item in line.items)


@pytest.mark.filterwarnings("ignore::orthoepy.UnreadWordWarning")
@given(st.data())
def test_the_written_tasks_keep_every_character(language, code, data):
    pieces = st.sampled_from(
        [*real_words(code)[::9], *map(str.title, real_words(code)[::30]), *string.punctuation, *" 12…—«’"]
    )
    # Two words keep a full stop between them, unless together they are a Bulgarian word.
    words = [word for word in re.findall(r"[^\W\d]+", sample(code)) if len(word) < 4]
    pairs = st.tuples(st.sampled_from(words), st.sampled_from(words))
    pairs = pairs.filter(lambda pair: code != "bg" or language.word("".join(pair)).source != "listed").map(".".join)
    text = " ".join(data.draw(st.lists(pairs | st.lists(pieces, max_size=4).map("".join), max_size=8)))
    text = re.sub(r"(?<=\w{4})\.(?=\w)|(?<=\w)\.(?=\w{4})", ". ", text)
    marked = [language.hyphenate(text, separator="¦"), re.sub("[ˈˌ]", "", language.stress(text, separator="¦"))]
    if "decompound" in language.tasks:
        marked.append(orthoepy.Splitter(language=language).separate(text, separator="¦"))
    assert {each.replace("¦", "") for each in marked} == {text}


def test_normalized_text_sounds_like_the_text(language, code):
    normalized = language.normalize(sample(code))
    assert not set(normalized) & set("0123456789[]\u0300\u0301")
    assert language.phonemize(normalized) == language.phonemize(sample(code))


def test_a_long_text_gives_what_its_lines_give(language, words):
    lines = [" ".join(words[start::90]).title() + f" {start}." for start in range(90)] * 3
    # Loaded by its path, the language has an empty cache, which a long text fills in another order.
    cold = orthoepy.load(far=language.path)
    assert cold.stress("\n".join(lines)).split("\n") == list(map(language.stress, lines))
