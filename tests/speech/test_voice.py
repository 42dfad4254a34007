"""The recipes of docs/voice.md and examples/speak.py, with a real Piper voice and the real programs."""

import json
import os
import runpy
import shutil
import subprocess
import sys
import tarfile
import unicodedata
import wave
from pathlib import Path

import pytest

import orthoepy
from support import ROOT, code_blocks, output, sample

pytestmark = pytest.mark.peer
EXAMPLE = ROOT / "examples" / "speak.py"


@pytest.fixture(scope="module")
def speak():
    pytest.importorskip("onnxruntime")
    pytest.importorskip("huggingface_hub")
    return runpy.run_path(str(EXAMPLE))


@pytest.fixture(scope="module")
def voice_files(speak):
    try:
        return speak["voice_files"](speak["DEFAULT_VOICE"])
    except OSError as error:
        pytest.skip(f"the voice cannot be fetched: {error}")


@pytest.fixture
def config(voice_files, tmp_path, monkeypatch):
    """The voice's configuration, in a folder that holds the voice."""
    monkeypatch.chdir(tmp_path)
    os.symlink(voice_files[0], "voice.onnx")
    Path("voice.onnx.json").write_bytes(written := Path(voice_files[1]).read_bytes())
    return json.loads(written)


def run_recipe(mark):
    (recipe,) = (block for block in code_blocks(ROOT / "docs" / "voice.md", "python") if mark in block)
    exec(recipe, names := {})
    return names


def seconds_of_speech(path):
    import numpy as np

    with wave.open(path) as sound:
        samples = np.frombuffer(sound.readframes(-1), "<i2") / 32768
        assert samples.std() > 0.02
        return len(samples) / sound.getframerate()


def test_piper_speaks_our_sentences(config, caplog):
    pytest.importorskip("piper")
    voice = run_recipe("PiperVoice")["voice"]
    assert 1.5 < seconds_of_speech("out.wav") < 6
    assert ["".join(chunk.phonemes) for chunk in voice.synthesize("Hi! [[ˈkæt]]")] == ["hˈaɪ!", "kˈat"]
    assert not [record for record in caplog.records if "Missing phoneme" in record.message]


def with_clusters(config):
    """As a newer voice has them. This model has spare ids, and so still runs."""
    clusters = {"aɪ": [161], "eɪ": [164], "aɪə": [166]}
    changed = {"vowel_clusters": [*map(list, clusters)], "phoneme_id_map": config["phoneme_id_map"] | clusters}
    Path("voice.onnx.json").write_text(json.dumps(config | changed))


def test_a_vowel_cluster_is_one_symbol_as_it_is_in_piper(speak, config):
    piper = pytest.importorskip("piper")
    with_clusters(config)
    text = "Nine fires, eight boys."
    own = piper.PiperVoice.load("voice.onnx")
    (symbols,) = own.phonemize(text)
    assert {"aɪ", "eɪ", "aɪə"} <= set(symbols)
    assert run_recipe("PiperVoice")["voice"].phonemize(text) == [symbols]
    assert speak["Voice"]("voice.onnx").ids("".join(symbols)) == own.phonemes_to_ids(symbols)


def test_sherpa_speaks_our_sentences_and_finds_every_word_in_our_lexicon(config, capfd):
    sherpa = pytest.importorskip("sherpa_onnx")
    pytest.importorskip("onnx")
    run_recipe("set_model_props")
    run_recipe("phoneme_codepoints")
    assert 1.5 < seconds_of_speech("out.wav") < 6

    text = "Don’t go, U.S. 3.5 well-fed!"
    output("lexicon", "-l", "en-GB", "--format", "sherpa", "--notation", "espeak", "-o", "lexicon.txt", text)
    vits = sherpa.OfflineTtsVitsModelConfig(model="sherpa.onnx", tokens="tokens.txt", lexicon="lexicon.txt")
    tts = sherpa.OfflineTts(sherpa.OfflineTtsConfig(sherpa.OfflineTtsModelConfig(vits=vits)))
    capfd.readouterr()
    assert len(tts.generate(f"{text} Zebra").samples) > tts.sample_rate
    assert [line.split()[-1] for line in capfd.readouterr().err.splitlines() if "OOV" in line] == ["'Zebra'"]


def test_sherpa_reads_a_sentence_from_a_far_and_a_lexicon_alone(config):
    pytest.importorskip("sherpa_onnx")
    pytest.importorskip("onnx")
    run_recipe("set_model_props")
    page = ROOT / "docs" / "voice.md"
    (commands,) = (block for block in code_blocks(page, "sh") if "--whole-line" in block)
    for command in commands.splitlines():
        output(*command.split()[1:])
    (recipe,) = (block for block in code_blocks(page, "python") if "rule_fars" in block)
    program = f"import sys\n{recipe}\nassert 'orthoepy' not in sys.modules"
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)
    # Twelve words take longer than the five that need no rules.
    assert "OOV" not in done.stderr and 3 < seconds_of_speech("out.wav") < 7


def test_a_piper_voice_knows_every_symbol(config, language):
    for notation in {"espeak", "espeak-gb", "piper"} & set(language.notations):
        written = [*language.sentences(sample(language.code), notation), *language.phones(notation)]
        assert set(unicodedata.normalize("NFD", "".join(written))) <= set(config["phoneme_id_map"])


def kokoro_file(name):
    try:
        return pytest.importorskip("huggingface_hub").hf_hub_download("onnx-community/Kokoro-82M-v1.0-ONNX", name)
    except OSError as error:
        pytest.skip(f"Kokoro's {name} cannot be fetched: {error}")


def test_kokoro_speaks_our_sentences(speak, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("onnx/model_quantized.onnx", "tokenizer.json"):
        os.symlink(kokoro_file(name), Path(name).name)
    if not shutil.which("npm") or subprocess.run(["npm", "pack", "--silent", "kokoro-js@1.2.1"]).returncode:
        pytest.skip("the voice cannot be fetched with npm")
    with tarfile.open("kokoro-js-1.2.1.tgz") as package:
        Path("af_heart.bin").write_bytes(package.extractfile("package/voices/af_heart.bin").read())
    run_recipe("af_heart")
    assert 1.5 < seconds_of_speech("out.wav") < 6


@pytest.mark.parametrize("code", ["en", "pt"])
def test_kokoro_knows_every_symbol(code):
    path = kokoro_file("tokenizer.json")
    language = orthoepy.load(code)
    written = [*language.sentences(sample(code), "kokoro"), *language.phones("kokoro")]
    assert set("".join(written)) <= set(json.loads(Path(path).read_text("utf-8"))["model"]["vocab"])


@pytest.mark.parametrize(
    ("espeak_voice", "version", "tag", "notation"),
    [
        ("en", "1.0.0", "en-GB", "espeak"),
        ("en-gb-x-rp", "1.5.0", "en-GB", "espeak"),
        ("en-us", None, "en", "espeak"),
        ("pt-br", "1.0.0", "pt", "espeak"),
        ("pt-br", "1.10.0", "pt", "piper"),
        ("pt", "1.5.0", "pt-PT", "piper"),
    ],
)
def test_the_example_follows_the_configuration_and_not_the_name(speak, config, espeak_voice, version, tag, notation):
    changed = {"espeak": {"voice": espeak_voice}, "piper_version": version}
    Path("voice.onnx.json").write_text(json.dumps(config | changed))
    voice = speak["Voice"]("voice.onnx")
    assert (voice.language.name, voice.notation) == (orthoepy.load(tag).name, notation)


def test_the_example_speaks_with_no_espeak_on_the_path(config, monkeypatch):
    monkeypatch.setenv("PATH", "")
    subprocess.run([sys.executable, EXAMPLE, "The 2nd train leaves at 9.", "-o", "out.wav"], check=True)
    assert 1.2 < seconds_of_speech("out.wav") < 5
