"""Speak English through a Piper voice, with no call to espeak. It needs orthoepy's `voice` extra.

python examples/speak.py "The 2nd train leaves at 9." -o train.wav
"""

import argparse
import json
import re
import unicodedata
import wave
from collections.abc import Iterable
from pathlib import Path

import numpy as np
import onnxruntime
from huggingface_hub import hf_hub_download
from numpy.typing import NDArray

import orthoepy

DEFAULT_VOICE = "en_US-ljspeech-medium"
_PAUSE_SECONDS = 0.2
_CLAUSE_END = re.compile(r"[,;:.?!](?=\W*\s|\W*$)")


def notation_for(espeak_voice: str) -> str:
    """A voice's name does not tell: en_US-ljspeech-medium was trained on espeak's `en`, which is British."""
    language, _, accent = espeak_voice.lower().partition("-")
    if language != "en":
        raise ValueError(f"this voice was trained on espeak's {espeak_voice!r}, not on English")
    return "espeak" if accent.startswith("us") else "espeak-gb"


def sentences(text: str, notation: str) -> list[str]:
    """The phones of each sentence, with the punctuation that ends its clauses, as Piper gets them from espeak."""
    words = orthoepy.load("en").transcribe(text, notation=notation, sandhi=True)
    spoken = ""
    for word, next_start in zip(words, [*(word.start for word in words[1:]), None], strict=False):
        mark = _CLAUSE_END.search(text[word.end : next_start])
        spoken += f"{word.phones}{mark[0] if mark else ''} "
    return [sentence for sentence in re.split("(?<=[.?!]) ", spoken.strip()) if sentence]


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
    def __init__(self, voice: str = DEFAULT_VOICE, threads: int = 0) -> None:
        model, configuration = voice_files(voice)
        self.config = json.loads(Path(configuration).read_text("utf-8"))
        self.notation = notation_for(self.config["espeak"]["voice"])
        self.sample_rate: int = self.config["audio"]["sample_rate"]
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads
        self._session = onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])

    def ids(self, phones: str) -> list[int]:
        """Piper reads one decomposed code point at a time, each followed by padding, between ^ and $."""
        padded = "^_" + "".join(f"{symbol}_" for symbol in unicodedata.normalize("NFD", phones)) + "$"
        return [number for symbol in padded for number in self.config["phoneme_id_map"][symbol]]

    def audio(self, spoken: Iterable[str]) -> NDArray[np.float32]:
        """Samples from -1 to 1 for sentences of phones."""
        scales = [self.config["inference"][name] for name in ("noise_scale", "length_scale", "noise_w")]
        pause = np.zeros(int(_PAUSE_SECONDS * self.sample_rate), np.float32)
        pieces = [pause]
        for ids in map(self.ids, spoken):
            inputs = {
                "input": np.array([ids], np.int64),
                "input_lengths": np.array([len(ids)], np.int64),
                "scales": np.array(scales, np.float32),
            }
            if self.config["num_speakers"] > 1:
                inputs["sid"] = np.zeros(1, np.int64)
            samples = self._session.run(None, inputs)[0].ravel()
            pieces += [samples / max(np.abs(samples).max(), 0.01), pause]
        return np.concatenate(pieces)

    def save(self, text: str, path: str) -> None:
        spoken = sentences(text, self.notation)
        if not spoken:
            raise ValueError("the text has no word to say")
        samples = (self.audio(spoken) * 32767).astype("<i2")
        with open(path, "wb") as file, wave.open(file, "wb") as sound:
            sound.setparams((1, 2, self.sample_rate, len(samples), "NONE", ""))
            sound.writeframes(samples.tobytes())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("text", nargs="+")
    parser.add_argument("-o", "--output", required=True, metavar="FILE", help="the WAV file to write")
    parser.add_argument("--voice", default=DEFAULT_VOICE, help="a name in rhasspy/piper-voices, or an .onnx file")
    given = parser.parse_args()
    try:
        Voice(given.voice).save(" ".join(given.text), given.output)
    except (OSError, ValueError) as error:
        parser.exit(1, f"Error: {error}\n")


if __name__ == "__main__":
    main()
