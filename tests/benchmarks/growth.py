"""Time and peak memory for 10 MB and for 100 MB, of running text and of words that never repeat."""

import argparse
import random
import tempfile
from itertools import count
from pathlib import Path

import measure


def running_text(words):
    """Lines of words drawn by Zipf's law."""
    chance = random.Random(0)
    weights = [1 / rank for rank in range(1, len(words) + 1)]
    while True:
        drawn = chance.choices(words, weights, k=120_000)
        yield from (" ".join(drawn[start : start + 12]) + ".\n" for start in range(0, len(drawn), 12))


def distinct_words(words):
    short = [word for word in words if len(word) == 5][:4000]
    for shift in count():
        yield from (f"{word}{short[(place + shift) % len(short)]}\n" for place, word in enumerate(short))


def write(path, lines, size):
    with path.open("wb") as file:
        while size > 0:
            size -= file.write(next(lines).encode())


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("codes", nargs="*", default=["pt", "en"])
print("| language | input | 10 MB | 100 MB | time | memory |\n|---|---|--:|--:|--:|--:|")
with tempfile.TemporaryDirectory() as scratch:
    path = Path(scratch, "input.txt")
    for code in parser.parse_args().codes:
        words = list(filter(str.isalpha, measure.frequent_words(code)))
        for source in (running_text, distinct_words):
            usages = []
            for megabytes in (10, 100):
                write(path, source(words), megabytes * 10**6)
                usages.append(measure.command("phonemize", "-l", code, "-i", path, rounds=1))
            small, large = usages
            cells = [f"{usage.seconds:.1f} s, {usage.megabytes:.0f} MB" for usage in usages]
            cells += [f"{large.seconds / small.seconds:.1f}×", f"{large.megabytes / small.megabytes:.2f}×"]
            print(f"| {code} | {source.__name__.replace('_', ' ')} | {' | '.join(cells)} |", flush=True)
