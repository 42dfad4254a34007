"""Whisper's word error on sentences that a Piper voice speaks from our phones, from our FAR and lexicon in
sherpa-onnx, and from espeak-ng's phones.

It needs the `dev` extra, torch and scipy. espeak-ng's phones are those that piper-tts itself would speak.
"""

import argparse
import contextlib
import json
import re
import runpy
import shutil
import subprocess
import sys
import tempfile
from functools import cache
from itertools import product
from pathlib import Path

import numpy as np
import onnxruntime
import torch
from piper.phonemize_espeak import EspeakPhonemizer
from scipy.signal import resample_poly
from transformers import WhisperForConditionalGeneration, WhisperProcessor, logging

HERE = Path(__file__).parent
speak = runpy.run_path(str(HERE.parents[1] / "examples" / "speak.py"))

WHISPER_RATE = 16_000
# Our error may be at most this share of espeak-ng's.
ALLOWED_SHARE = 2 / 3
# Whisper must write what it hears in words: "$3.50" would hide whether it was said well.
NOT_WORDS = re.compile(r".*[\d$£€%°&@/#+=].*|(Dr|St|Mr|Mrs|Ms|Mt|Jr|Sr|Ave|etc|vs|km|kg|mg|ml|cm|mm|lbs?|oz|mph)")
# So many words on one side may be written as one on the other: "b b c", "twenty-five".
MOST_JOINED = 6


def words(text):
    return re.findall(r"[a-z]+", re.sub(r"(?<=\w\w)\.(?=\w\w)", " dot ", text.lower()).replace("'", ""))


def wordings(spoken):
    """Each choice among the {a|b} of a spoken form."""
    parts = re.split("[{}]", spoken)
    return [words(" ".join(choice)) for choice in product(*(part.split("|") for part in parts))]


def edits(said, heard):
    @cache
    def rest(first, other):
        if first == len(said) or other == len(heard):
            return len(said) - first + len(heard) - other
        costs = [1 + rest(first + 1, other + 1), 1 + rest(first + 1, other), 1 + rest(first, other + 1)]
        for one, two in product(range(1, MOST_JOINED + 1), repeat=2):
            is_inside = first + one <= len(said) and other + two <= len(heard)
            if is_inside and "".join(said[first : first + one]) == "".join(heard[other : other + two]):
                costs.append(rest(first + one, other + two))
        return min(costs)

    return rest(0, 0)


class Listener:
    def __init__(self, given):
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1
        onnxruntime.set_seed(0)
        self.voice = speak["Voice"](given.voice, options)
        self._given = given
        self._known = json.loads(given.cache.read_text("utf-8")) if given.cache and given.cache.exists() else {}
        self._processor = WhisperProcessor.from_pretrained(given.whisper)
        self._model = WhisperForConditionalGeneration.from_pretrained(given.whisper)
        tokens = self._processor.tokenizer
        self._suppressed = [
            *self._model.generation_config.suppress_tokens,
            *(each for each in range(tokens.eos_token_id) if NOT_WORDS.fullmatch(tokens.decode([each]).strip())),
        ]

    def by_phones(self, phonemize):
        def route(text):
            sentences = phonemize(text)
            return " ".join(sentences), lambda: np.concatenate([self.voice.audio(each) for each in sentences])

        return route

    def by_sherpa(self):
        """As docs/voice.md has it, in a folder of its own."""
        recipes = re.findall(r"(?s)```python\n(.*?)```", (HERE.parents[1] / "docs" / "voice.md").read_text("utf-8"))
        command, code = [sys.executable, "-m", "orthoepy"], self.voice.language.code
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
            for path, name in zip(
                speak["voice_files"](self._given.voice), ("voice.onnx", "voice.onnx.json"), strict=True
            ):
                shutil.copyfile(path, name)
            subprocess.run(
                [*command, "far", "-l", code, "--export", "normalize", "--whole-line", "-o", "rules.far"], check=True
            )
            subprocess.run(
                [*command, "lexicon", "-l", code, "--builtin", "--format", "sherpa", "-o", "lexicon.txt"], check=True
            )
            for mark in ("set_model_props", "rule_fars"):
                exec(next(recipe for recipe in recipes if mark in recipe), names := {})
        return lambda text: (f"sherpa-onnx {text}", lambda: np.array(names["tts"].generate(text).samples))

    def heard(self, said, make_sound):
        key = " ".join([self._given.whisper, self._given.voice, said])
        if key not in self._known:
            samples = make_sound()
            # Whisper misses a word that starts at once.
            samples = np.pad(resample_poly(samples, WHISPER_RATE, self.voice.sample_rate), (WHISPER_RATE // 4, 0))
            features = self._processor(samples, sampling_rate=WHISPER_RATE, return_tensors="pt").input_features
            tokens = self._model.generate(
                features, language="en", task="transcribe", max_new_tokens=60, suppress_tokens=self._suppressed
            )
            self._known[key] = self._processor.batch_decode(tokens, skip_special_tokens=True)[0].strip()
            if self._given.cache:
                self._given.cache.write_text(json.dumps(self._known), "utf-8")
        return self._known[key]

    def word_error(self, rows, route):
        wrong = total = 0
        for sentence, spoken in rows:
            heard = self.heard(*route(sentence))
            errors, count = min((edits(said, words(heard)), len(said)) for said in wordings(spoken))
            # Whisper may repeat itself without end, which is one misheard sentence and no more.
            wrong, total = wrong + min(errors, count), total + count
            if errors and self._given.errors:
                print(f"    {errors}  {sentence}  →  {heard}", flush=True)
        return 100 * wrong / total


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--voice", default=speak["DEFAULT_VOICE"])
    parser.add_argument("--sentences", type=Path, default=HERE / "listening.tsv")
    parser.add_argument("--whisper", default="openai/whisper-base")
    parser.add_argument("--cache", type=Path, help="a JSON file that keeps transcripts between runs")
    parser.add_argument("--errors", action="store_true", help="show each sentence that was misheard")
    given = parser.parse_args()
    torch.set_num_threads(1)
    logging.set_verbosity_error()
    logging.disable_progress_bar()
    rows = [line.split("\t") for line in given.sentences.read_text("utf-8").splitlines() if not line.startswith("# ")]
    listener, espeak = Listener(given), EspeakPhonemizer()
    voice = listener.voice
    ours = listener.word_error(
        rows, listener.by_phones(lambda text: list(voice.language.sentences(text, voice.notation)))
    )
    print(f"our phones ({voice.notation}): {ours:.1f}%", flush=True)
    print(f"our FAR and lexicon in sherpa-onnx: {listener.word_error(rows, listener.by_sherpa()):.1f}%", flush=True)
    espeak_voice = voice.config["espeak"]["voice"]
    theirs = listener.word_error(
        rows, listener.by_phones(lambda text: list(map("".join, espeak.phonemize(espeak_voice, text))))
    )
    print(f"espeak-ng's phones: {theirs:.1f}%")
    raise SystemExit(ours > ALLOWED_SHARE * theirs)


if __name__ == "__main__":
    main()
