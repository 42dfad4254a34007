"""`orthoepy.compat` beside the real phonemizer."""

import inspect
import json
import re
import subprocess
import sys
from importlib.util import find_spec

import pytest

from orthoepy import compat
from support import ROOT, code_blocks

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


def shape(result):
    """Each run of phone letters as x, so that stress marks, separators and punctuation are what is compared."""
    if not isinstance(result, str):
        return type(result)(map(shape, result))
    return re.sub(r"[^\W_ˈˌ]+", "x", result)


@pytest.mark.peer
def test_it_takes_phonemizer_s_arguments_in_their_order(phonemizer):
    theirs = list(inspect.signature(phonemizer.phonemize).parameters)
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
def test_the_shape_is_phonemizer_s(phonemizer, text, options):
    assert shape(compat.phonemize(text, **options)) == shape(phonemizer.phonemize(text, **options))


@pytest.mark.peer
@pytest.mark.parametrize("strip", [False, True])
@pytest.mark.parametrize("options", [{"with_stress": True}, {"preserve_punctuation": True}], ids=str)
def test_separators_and_stress_are_written_as_phonemizer_writes_them(phonemizer, strip, options):
    lines = ["big cats, cheap fish!", "sleep"]
    theirs = phonemizer.phonemize(
        lines, separator=phonemizer.separator.Separator("|", None, "-"), strip=strip, **options
    )
    assert compat.phonemize(lines, separator=compat.Separator("|", None, "-"), strip=strip, **options) == theirs


@pytest.mark.peer
@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("en-us", "little car north more square near cure fire hour very alone quiet church"),
        ("en-gb", "little near fire hour goat"),
        ("pt-br", "leite pão mau pai boi viu céu bem"),
        ("de", "deutsch Zeit Häuser"),
        ("nl", "huis koud nieuw mooi katje"),
    ],
)
@pytest.mark.parametrize("options", [{"separator": compat.Separator(phone="-")}, {"tie": "^"}], ids=["parted", "tied"])
def test_phones_are_grouped_as_phonemizer_groups_them(phonemizer, code, words, options):
    arguments = (words.split(), code)
    assert compat.phonemize(*arguments, **options) == phonemizer.phonemize(*arguments, **options)


def test_every_language_is_listed_and_can_be_used():
    backend = compat.backend.BACKENDS["espeak"]
    assert {"bg", "de", "nl", "pt-br", "en-us", "en-gb"} <= set(backend.supported_languages())
    assert all(backend(code).phonemize(["1"])[0].strip() for code in backend.supported_languages())
    assert (backend.name(), backend.is_available(), backend.version()) == ("espeak", True, (1, 51))
    assert backend.is_supported_language("pt") and not backend.is_supported_language("fr-fr")


def python(source):
    """The output of a program that must end without having loaded espeak-ng, where the system can tell."""
    check = "assert 'libespeak' not in open('/proc/self/maps').read()" if sys.platform == "linux" else ""
    guarded = f"{source}\n{check}"
    return subprocess.run([sys.executable, "-c", guarded], stdout=subprocess.PIPE, check=True, encoding="utf-8").stdout


def test_phonemizer_is_ours_only_once_installed():
    source = """
import sys, orthoepy.compat
assert "phonemizer" not in sys.modules
orthoepy.compat.install()
import phonemizer
from phonemizer.backend.espeak.wrapper import EspeakWrapper
from phonemizer.phonemize import phonemize
from phonemizer.punctuation import Punctuation
EspeakWrapper.set_library("nowhere")
backend = phonemizer.backend.EspeakBackend("en-us", with_stress=True, logger=phonemizer.logger.get_logger())
print(backend.phonemize(["cat"], phonemizer.separator.Separator(phone="-"), True), phonemizer.phonemize is phonemize)
print(Punctuation().remove("a, b!"))
"""
    assert python(source) == "['k-ˈæ-t'] True\na b\n"


def needs(*modules):
    return pytest.mark.skipif(not all(map(find_spec, modules)), reason=f"needs {', '.join(modules)}")


@pytest.mark.peer
@needs("misaki", "espeakng_loader")
def test_misaki_runs_unchanged():
    (recipe,) = (block for block in code_blocks(ROOT / "docs" / "recipes.md", "python") if "misaki" in block)
    assert python(recipe) == "bˈoæ nˈoɪʧy!\n"


@pytest.mark.peer
@needs("transformers")
def test_the_phoneme_tokenizer_of_transformers_runs_unchanged(tmp_path):
    (vocabulary := tmp_path / "vocab.json").write_text(json.dumps({"<unk>": 0, "k": 1, "ɑːɹ": 2, "z": 3}))
    source = f"""
import orthoepy.compat
orthoepy.compat.install()
from transformers import Wav2Vec2PhonemeCTCTokenizer
print(Wav2Vec2PhonemeCTCTokenizer({str(vocabulary)!r})("Cars!").input_ids)
"""
    assert python(source) == "[1, 2, 3]\n"


def command(module, *arguments):
    given = {"input": "Big cats, cheap fish!\n\nsleep\n", "capture_output": True, "encoding": "utf-8"}
    done = subprocess.run([sys.executable, "-m", module, *arguments], **given)
    return done.returncode, done.stdout, done.stderr


@pytest.mark.peer
@pytest.mark.parametrize(
    "flags",
    ["-q -p - -w | --strip --prepend-text", "-q --tie --with-stress --preserve-punctuation --preserve-empty-lines"],
)
def test_the_command_prints_what_phonemizer_s_does(phonemizer, flags):
    assert command("orthoepy.compat", *flags.split()) == command("phonemizer.main", *flags.split())


def test_the_command_names_what_it_cannot_do():
    assert command("orthoepy.compat", "-b", "festival")[::2] == (
        1,
        "Error: backend='festival' is not supported: choose from espeak, orthoepy\n",
    )
