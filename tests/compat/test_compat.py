"""`orthoepy.compat` beside the real phonemizer."""

import inspect
import re

import pytest

from orthoepy import compat

LINES = ["Big cats sleep, dogs don't.", "", '"Green tea," she said... (good) well-fed', "  ", "!", "fish"]


def test_the_defaults_drop_empty_lines_punctuation_and_stress():
    assert compat.phonemize(["Big cat!", "", "fish"]) == ["bɪɡ kæt ", "fɪʃ "]
    assert compat.phonemize("cat\n\nfish", strip=True, with_stress=True) == "kˈæt\nfˈɪʃ"
    assert compat.phonemize(["cat"], prepend_text=True) == [("cat", "kæt ")]


def test_our_own_backend_parts_syllables():
    separator = compat.Separator(phone=" ", syllable=".", word="|")
    assert compat.phonemize("casa bola", "pt-br", "orthoepy", separator, strip=True) == "k a.z ɐ|b ɔ.l ɐ"


def test_jobs_keep_the_order():
    assert compat.phonemize(LINES * 3, njobs=2) == compat.phonemize(LINES * 3)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"backend": "festival"}, "espeak, orthoepy"),
        ({"language": "fr-fr"}, "bg, de, en"),
        ({"language": "pt-pt"}, "Brazilian"),
        ({"language_switch": "remove-utterance"}, "no word switches"),
        ({"tie": True, "separator": compat.Separator(phone="-")}, "tie"),
    ],
)
def test_options_that_make_no_sense_are_refused(options, cause):
    with pytest.raises(RuntimeError, match=cause):
        compat.phonemize("cat", **options)


def test_separators_must_differ():
    with pytest.raises(ValueError, match="differ"):
        compat.Separator(word="-", phone="-")


@pytest.fixture(scope="module")
def real():
    phonemizer = pytest.importorskip("phonemizer")
    if not pytest.importorskip("phonemizer.backend").EspeakBackend.is_available():
        pytest.skip("needs libespeak-ng")
    return phonemizer


def shape(result):
    """Each run of phone letters as x, so that stress marks, separators and punctuation are what is compared."""
    if not isinstance(result, str):
        return type(result)(map(shape, result))
    return re.sub(r"[^\W_ˈˌ]+", "x", result)


@pytest.mark.peer
def test_it_takes_phonemizer_s_arguments_in_their_order(real):
    theirs = list(inspect.signature(real.phonemize).parameters)
    assert list(inspect.signature(compat.phonemize).parameters) == theirs


@pytest.mark.peer
@pytest.mark.parametrize("text", [LINES, "\n".join(LINES)], ids=["list", "str"])
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"strip": True},
        {"preserve_empty_lines": True},
        {"preserve_punctuation": True},
        {"preserve_punctuation": True, "strip": True, "preserve_empty_lines": True},
        {"preserve_punctuation": True, "punctuation_marks": ',!"'},
        {"prepend_text": True},
    ],
    ids=str,
)
def test_the_shape_is_phonemizer_s(real, text, options):
    assert shape(compat.phonemize(text, **options)) == shape(real.phonemize(text, **options))


@pytest.mark.peer
@pytest.mark.parametrize("strip", [False, True])
@pytest.mark.parametrize("options", [{"with_stress": True}, {"preserve_punctuation": True}], ids=str)
def test_separators_and_stress_are_written_as_phonemizer_writes_them(real, strip, options):
    lines = ["big cats, cheap fish!", "sleep"]
    theirs = real.phonemize(lines, separator=real.separator.Separator("|", None, "-"), strip=strip, **options)
    assert compat.phonemize(lines, separator=compat.Separator("|", None, "-"), strip=strip, **options) == theirs
