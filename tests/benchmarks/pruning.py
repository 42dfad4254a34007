"""How often the decoder's beam search differs from pynini's exact shortest path."""

import argparse
import random
from functools import cache

import measure
import pynini

import orthoepy
from orthoepy._decoder.task import Task

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("codes", nargs="*", default=orthoepy.languages())
parser.add_argument("--confirm", type=int, default=200, help="other words to hold the unpruned search to pynini on")
options = parser.parse_args()

print("| language | task | words | differ | in 1,000 |\n|---|---|--:|--:|--:|")
for code in options.codes:
    archive = orthoepy.load(code)._engine.archive
    letters = set(archive.manifest["letters"])
    words = [word for word in measure.frequent_words(code) if set(word) <= letters]
    stock = cache(pynini.Far(orthoepy.load(code).path).__getitem__)
    for name in archive.commands:
        keys = archive.task_keys[name]
        branches = [archive.manifest["branches"][key] for key in keys]
        if not any(branch["beam"] for step in branches for branch in step):
            continue
        # pynini is too slow for every word, so the decoder without a beam finds those to put to it.
        unpruned = Task(
            [archive.entries.packed(key) for key in keys],
            [[{**way, "beam": None} for way in step] for step in branches],
        )
        pruned = archive.task(name)
        suspects = {word for word in words if pruned.output(word) != unpruned.output(word)}
        differing = 0
        for word in sorted({*suspects, *random.Random(0).sample(words, options.confirm)}):
            form = word
            for key in keys:
                form = pynini.shortestpath(pynini.accep(pynini.escape(form)) @ stock(key)).string()
            differing += form != pruned.output(word)
        print(f"| {code} | {name} | {len(words):,} | {differing} | {1000 * differing / len(words):.2f} |", flush=True)
