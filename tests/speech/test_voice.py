"""examples/speak.py with a real Piper voice, and the espeak notations beside espeak-ng itself."""

import runpy
import shutil
import subprocess
import sys
import wave

import pytest

import orthoepy
from support import ROOT, sample

pytestmark = pytest.mark.peer
EXAMPLE = ROOT / "examples" / "speak.py"


@pytest.fixture(scope="module")
def speak():
    pytest.importorskip("onnxruntime")
    pytest.importorskip("huggingface_hub")
    return runpy.run_path(str(EXAMPLE))


@pytest.fixture(scope="module")
def voice(speak):
    try:
        return speak["Voice"](threads=1)
    except OSError as error:
        pytest.skip(f"the voice cannot be fetched: {error}")


@pytest.mark.skipif(not shutil.which("espeak-ng"), reason="espeak-ng is not installed")
@pytest.mark.parametrize(("notation", "espeak_voice"), [("espeak", "en-us"), ("espeak-gb", "en")])
def test_the_notations_write_what_espeak_does(notation, espeak_voice):
    text = "nurse butter button roses attack happy car north deer square fire lot cloth goat believe million news."
    command = ["espeak-ng", "-q", "--ipa", "-v", espeak_voice, text.replace(" ", ". ")]
    theirs = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout.split()
    assert orthoepy.load("en").phonemize(text[:-1], notation=notation).split() == theirs


def test_the_notation_follows_the_espeak_voice_and_not_the_name(speak, voice):
    assert (voice.config["language"]["code"], voice.notation) == ("en_US", "espeak-gb")
    assert [speak["notation_for"](name) for name in ("en-us", "en-gb-x-rp")] == ["espeak", "espeak-gb"]
    with pytest.raises(ValueError, match="not on English"):
        speak["notation_for"]("de")


def test_sentences_keep_their_clause_marks_and_nothing_else(speak):
    assert speak["sentences"]('"Stop," said Tom. Buy 2.5 (big) fish?', "espeak-gb") == [
        "stˈɒp, sˈɛd tˈɒm.",
        "bˈaɪ tˈuː pˈɔɪnt fˈaɪv bˈɪɡ fˈɪʃ?",
    ]


@pytest.mark.parametrize("notation", ["espeak", "espeak-gb"])
def test_the_voice_knows_every_symbol(speak, voice, notation):
    written = [*orthoepy.load("en").phones(notation), *speak["sentences"](sample("en"), notation)]
    assert set("".join(written)) <= set(voice.config["phoneme_id_map"])


def test_symbols_are_padded_as_piper_does(voice):
    assert voice.ids("ˈɡ.") == [1, 0, 120, 0, 66, 0, 10, 0, 2]


def test_the_example_speaks_with_no_espeak_on_the_path(voice, tmp_path, monkeypatch):
    import numpy as np

    monkeypatch.setenv("PATH", "")
    subprocess.run([sys.executable, EXAMPLE, "The 2nd train leaves at 9.", "-o", tmp_path / "out.wav"], check=True)
    with wave.open(str(tmp_path / "out.wav")) as sound:
        samples = np.frombuffer(sound.readframes(-1), "<i2") / 32768
        assert sound.getframerate() == voice.sample_rate
    assert 1.2 < len(samples) / voice.sample_rate < 5
    assert samples.std() > 0.03
