"""Whisper's word error on sentences that a Piper voice speaks from our phones, and from espeak-ng's.

It needs the espeak-ng command, the `voice` extra, torch, transformers and scipy.
"""

import argparse
import json
import re
import runpy
import subprocess
from functools import cache
from pathlib import Path

import onnxruntime
import torch
from scipy.signal import resample_poly
from transformers import WhisperForConditionalGeneration, WhisperProcessor, logging

speak = runpy.run_path(str(Path(__file__).parents[2] / "examples" / "speak.py"))

WHISPER_RATE = 16_000
ALLOWED_POINTS = 2
# No numerals, names or words with two spellings, which Whisper could write otherwise and still be right.
SENTENCES = """\
The kettle was boiling long before anyone came downstairs.
Please leave the parcel behind the garden gate.
My father keeps his tools in a wooden box under the stairs.
A sudden storm forced the fishing boats back to shore.
She wrote the address on the back of an envelope.
Would you rather walk to the station or wait for the bus?
The museum closes early during the winter months.
He poured the milk slowly, trying not to wake the baby.
Nobody expected the committee to reach a decision so quickly.
The children built a castle out of sand and broken shells.
Our new teacher speaks several languages fluently.
Turn left at the church, then follow the river for a mile.
The doctor told him to rest and drink plenty of water.
I have already read that book, but I will read it again.
They live near a club that plays live music every weekend.
The nurse cleaned the wound and wrapped it in a bandage.
There is no use in asking which method they use.
Thick smoke rose from the chimney of the old factory.
The photograph shows a young woman holding a yellow umbrella.
Scientists measured the temperature at the bottom of the ocean.
What time does the last train leave for the airport?
The audience laughed, although the joke was not very funny.
A squirrel buried its acorns beneath the tallest tree.
The government announced an investigation into the accident.
Butter, sugar and flour are all you need for this recipe.
His daughter bought a leather jacket with her first wages.
The mountain path becomes dangerous after heavy rain.
We watched the swallows gather on the telephone wires.
The lawyer questioned the witness for nearly an hour.
Remember to switch off the lights when you leave the office.
The orchestra rehearsed the symphony throughout the afternoon.
An enormous whale surfaced right beside our little boat.
The library lends maps, records and foreign newspapers.
She was worried that the bridge would not carry the weight.
Fresh vegetables are usually cheaper at the village market.
The engineer explained why the machine had stopped working.
How many passengers were waiting on the platform?
The thief escaped through a narrow window in the kitchen.
My cousin's puppy chewed a hole in the carpet.
They couldn't agree on a name for the restaurant.
The island can only be reached by ferry or helicopter.
A gentle breeze carried the smell of roses across the lawn.
Students should bring a pencil, a ruler and a calculator.
The soldiers marched through the valley without a sound.
It is important to stretch your muscles before you exercise.
The password must contain both letters and symbols.
He apologized for the delay and offered us some coffee.
Lightning struck the tower twice in the same night.
The podcast about renewable energy has become surprisingly popular.
Good morning, and thank you all for coming!
""".splitlines()


def espeak_sentences(sentence, espeak_voice):
    """espeak-ng's phones with each clause's punctuation put back, as Piper does."""
    command = ["espeak-ng", "-q", "--ipa", "-v", espeak_voice, sentence]
    clauses = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout.strip().splitlines()
    marks = re.findall("[,;:.?!]", sentence)
    return [" ".join(clause.strip() + mark for clause, mark in zip(clauses, marks, strict=True))]


def words(text):
    return re.findall(r"[\w']+", text.lower().replace("’", "'"))


def edits(said, heard):
    row = list(range(len(heard) + 1))
    for place, word in enumerate(said, 1):
        above, row = row, [place]
        for column, other in enumerate(heard):
            row.append(min(above[column] + (word != other), above[column + 1] + 1, row[-1] + 1))
    return row[-1]


@cache
def whisper(name):
    return WhisperProcessor.from_pretrained(name), WhisperForConditionalGeneration.from_pretrained(name)


def transcript(voice_name, spoken, model_name):
    # A session draws its noise from the seed that is set when it opens, so each sentence gets a new one.
    onnxruntime.set_seed(0)
    voice = speak["Voice"](voice_name, threads=1)
    samples = resample_poly(voice.audio(spoken), WHISPER_RATE, voice.sample_rate)
    processor, model = whisper(model_name)
    features = processor(samples, sampling_rate=WHISPER_RATE, return_tensors="pt").input_features
    tokens = model.generate(features, language="en", task="transcribe", max_new_tokens=60)
    return processor.batch_decode(tokens, skip_special_tokens=True)[0].strip()


def word_error(voice_name, phonemize, given):
    known = json.loads(given.cache.read_text("utf-8")) if given.cache and given.cache.exists() else {}
    wrong = 0
    for sentence in SENTENCES:
        spoken = phonemize(sentence)
        key = " ".join([given.whisper, voice_name, *spoken])
        if key not in known:
            known[key] = transcript(voice_name, spoken, given.whisper)
            if given.cache:
                given.cache.write_text(json.dumps(known), "utf-8")
        errors = edits(words(sentence), words(known[key]))
        wrong += errors
        if errors and given.errors:
            print(f"    {known[key]}  ←  {' '.join(spoken)}", flush=True)
    return 100 * wrong / sum(len(words(sentence)) for sentence in SENTENCES)


def is_close_enough(voice_name, given):
    voice = speak["Voice"](voice_name)
    ours = word_error(voice_name, lambda text: speak["sentences"](text, voice.notation), given)
    theirs = word_error(voice_name, lambda text: espeak_sentences(text, voice.config["espeak"]["voice"]), given)
    print(f"| {voice_name} | {voice.notation} | {ours:.1f}% | {theirs:.1f}% |", flush=True)
    return ours <= theirs + ALLOWED_POINTS


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("voices", nargs="*", default=[speak["DEFAULT_VOICE"]])
    parser.add_argument("--whisper", default="openai/whisper-base")
    parser.add_argument("--cache", type=Path, help="a JSON file that keeps transcripts between runs")
    parser.add_argument("--errors", action="store_true", help="show each sentence that was misheard")
    given = parser.parse_args()
    torch.set_num_threads(1)
    logging.set_verbosity_error()
    print("| voice | notation | our phones | espeak-ng's |\n|---|---|---|---|")
    verdicts = [is_close_enough(voice_name, given) for voice_name in given.voices]
    raise SystemExit(not all(verdicts))


if __name__ == "__main__":
    main()
