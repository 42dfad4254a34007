"""`Language.normalize` beside NeMo's normaliser, a sentence a call, once both are loaded."""

import argparse
import time

import measure
from nemo_text_processing.text_normalization.normalize import Normalizer

import orthoepy

SENTENCES = 200


def seconds(normalize, lines):
    began = time.process_time()
    for line in lines:
        normalize(line)
    return time.process_time() - began


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("codes", nargs="*", default=["en", "de"])
parser.add_argument("--cache", help="a folder in which NeMo keeps its compiled grammars")
options = parser.parse_args()
print("| language | sentences/s | NeMo | ratio |\n|---|--:|--:|--:|")
for code in options.codes:
    first, *lines = measure.dense_lines(code, SENTENCES + 1)
    both = orthoepy.load(code).normalize, Normalizer("cased", lang=code, cache_dir=options.cache).normalize
    for normalize in both:
        normalize(first)
    ours, theirs = (seconds(normalize, lines) for normalize in both)
    print(f"| {code} | {SENTENCES / ours:,.0f} | {SENTENCES / theirs:,.0f} | {theirs / ours:,.0f}× |", flush=True)
