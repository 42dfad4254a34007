"""Speak through a Piper voice in any of orthoepy's languages, with no espeak. It needs orthoepy's `voice` extra.

python examples/speak.py "The 2nd train leaves at 9." -o train.wav
"""

import argparse
import json
import re
import wave
from pathlib import Path

import numpy as np
import onnxruntime
from huggingface_hub import hf_hub_download
from numpy.typing import NDArray

import orthoepy

DEFAULT_VOICE = "en_US-ljspeech-medium"
_PAUSE_SECONDS = 0.2
# The Piper that took in a newer espeak-ng, whose symbols are those of the notation `piper`.
_NEWER_ESPEAK = (1, 5)
# What espeak-ng means by a bare code, where orthoepy means another accent.
_HOME_ACCENTS = {"en": "en-GB", "pt": "pt-PT"}


def voice_files(voice: str) -> tuple[str, str]:
    """The model and configuration of a local .onnx file, or of a name in rhasspy/piper-voices."""
    if voice.endswith(".onnx"):
        return voice, f"{voice}.json"
    named = re.fullmatch(r"(([a-z]+)_[A-Z]+)-(\w+)-(\w+)", voice)
    if not named:
        raise ValueError(f"{voice!r} is neither an .onnx file nor a name such as {DEFAULT_VOICE}")
    locale, language, speaker, quality = named.groups()
    model = f"{language}/{locale}/{speaker}/{quality}/{voice}.onnx"
    return hf_hub_download("rhasspy/piper-voices", model), hf_hub_download("rhasspy/piper-voices", f"{model}.json")


class Voice:
    def __init__(self, voice: str = DEFAULT_VOICE, options: onnxruntime.SessionOptions | None = None) -> None:
        model, configuration = voice_files(voice)
        self.config = json.loads(Path(configuration).read_text("utf-8"))
        # The name does not tell: en_US-ljspeech-medium was trained on espeak's `en`, which is British.
        accent = "-".join(self.config["espeak"]["voice"].lower().split("-")[:2])
        self.language = orthoepy.load(_HOME_ACCENTS.get(accent, accent))
        trained_by = tuple(map(int, re.findall(r"\d+", self.config.get("piper_version") or "")))
        self.notation = "piper" if trained_by >= _NEWER_ESPEAK and "piper" in self.language.notations else "espeak"
        self.sample_rate: int = self.config["audio"]["sample_rate"]
        self._session = onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])

    def ids(self, sentence: str) -> list[int]:
        """Piper reads a code point or one of the voice's vowel clusters at a time, with padding, between ^ and $."""
        clusters = sorted(map("".join, self.config.get("vowel_clusters") or ()), key=len, reverse=True)
        symbols = re.findall("|".join([*map(re.escape, clusters), "."]), sentence)
        numbers: dict[str, list[int]] = self.config["phoneme_id_map"]
        if unknown := sorted(set(symbols) - set(numbers)):
            raise ValueError(f"the voice has no symbol {unknown[0]!r}")
        return [number for symbol in ("^", *symbols) for number in numbers[symbol] + numbers["_"]] + numbers["$"]

    def audio(self, sentence: str) -> NDArray[np.float32]:
        """Samples from -1 to 1."""
        ids = self.ids(sentence)
        scales = [self.config["inference"][name] for name in ("noise_scale", "length_scale", "noise_w")]
        inputs = {
            "input": np.array([ids], np.int64),
            "input_lengths": np.array([len(ids)], np.int64),
            "scales": np.array(scales, np.float32),
            **({"sid": np.zeros(1, np.int64)} if self.config["num_speakers"] > 1 else {}),
        }
        samples = self._session.run(None, inputs)[0].ravel()
        return np.pad(samples / max(np.abs(samples).max(), 0.01), (0, int(_PAUSE_SECONDS * self.sample_rate)))

    def save(self, text: str, path: str) -> None:
        spoken = [self.audio(sentence) for sentence in self.language.sentences(text, self.notation)]
        if not spoken:
            raise ValueError("the text has no word to say")
        with open(path, "wb") as file, wave.open(file, "wb") as sound:
            sound.setparams((1, 2, self.sample_rate, 0, "NONE", ""))
            sound.writeframes((np.concatenate(spoken) * 32767).astype("<i2").tobytes())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("text", nargs="+")
    parser.add_argument("-o", "--output", required=True, metavar="FILE", help="the WAV file to write")
    parser.add_argument("--voice", default=DEFAULT_VOICE, help="a name in rhasspy/piper-voices, or an .onnx file")
    given = parser.parse_args()
    try:
        Voice(given.voice).save(" ".join(given.text), given.output)
    except (OSError, ValueError, orthoepy.OrthoepyError) as error:
        parser.exit(1, f"Error: {error}\n")
