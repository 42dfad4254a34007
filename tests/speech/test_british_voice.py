"""British English through the real espeak-ng, a real Piper voice, and Kokoro's vocabulary."""

import json
import runpy
import unicodedata
from pathlib import Path

import pytest

import orthoepy
from support import ROOT, sample

pytestmark = pytest.mark.peer
VOICE = "en_GB-cori-high"


@pytest.fixture(scope="module")
def gb():
    return orthoepy.load("en-GB")


@pytest.fixture(scope="module")
def voice():
    pytest.importorskip("onnxruntime")
    pytest.importorskip("huggingface_hub")
    try:
        return runpy.run_path(str(ROOT / "examples" / "speak.py"))["Voice"](VOICE)
    except OSError as error:
        pytest.skip(f"the voice cannot be fetched: {error}")


def test_the_british_voice_speaks(gb, voice):
    (sentence,) = gb.sentences("The tomatoes cost 50p.", "espeak")
    assert sentence == "ðə təmˈɑːtəʊz kˈɒst fˈɪfti pˈɛns."
    samples = voice.audio(sentence)
    assert 1.2 < len(samples) / voice.sample_rate < 4 and samples.std() > 0.02


def test_the_british_voice_knows_every_symbol(gb, voice):
    written = [*gb.sentences(sample("en"), "espeak"), *gb.phones("espeak")]
    assert set(unicodedata.normalize("NFD", "".join(written))) <= set(voice.config["phoneme_id_map"])


@pytest.mark.parametrize(
    "text",
    [
        "nurse butter roses attack happy car north deer square fire lot cloth goat believe million news",
        "foreign library marriage tulip various balm schedule herb tomato radio annual",
    ],
)
def test_words_are_written_as_espeak_writes_them(gb, phonemizer, text):
    theirs = phonemizer.phonemize(text.split(), "en-gb", with_stress=True, strip=True)
    assert [gb.phonemize(word, notation="espeak") for word in text.split()] == theirs


def test_running_text_is_written_as_espeak_writes_it(gb, phonemizer):
    text = "she gave the teacher an apple, but he was far away"
    theirs = phonemizer.phonemize(text, "en-gb", with_stress=True, preserve_punctuation=True, strip=True)
    assert gb.phonemize(text, notation="espeak") == theirs


def test_kokoro_knows_every_symbol(gb):
    hub = pytest.importorskip("huggingface_hub")
    try:
        path = hub.hf_hub_download("onnx-community/Kokoro-82M-v1.0-ONNX", "tokenizer.json")
    except OSError as error:
        pytest.skip(f"its vocabulary cannot be fetched: {error}")
    written = [*gb.sentences(sample("en"), "kokoro"), *gb.phones("kokoro")]
    assert set("".join(written)) <= set(json.loads(Path(path).read_text("utf-8"))["model"]["vocab"])
