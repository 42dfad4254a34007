"""Time and peak memory for an input and for ten times as much: of many lines, and of a single one."""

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


def one_line(words):
    return (line.replace("\n", " ") for line in running_text(words))


def one_line_of_digits_and_marks(_words):
    chance = random.Random(0)
    while True:
        yield chance.choice("7. 77, 7- 7/ 7: 7x a. A. a@ $ . % (7)".split()) * chance.choice((1, 10, 2000))  # noqa: SIM905


# In MB. A line may have 16 million characters.
SOURCES = {running_text: 10, distinct_words: 10, one_line: 1, one_line_of_digits_and_marks: 0.1}


def write(path, lines, size):
    with path.open("wb") as file:
        while size > 0:
            size -= file.write(next(lines).encode())


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("codes", nargs="*", default=["pt", "en"])
print("| language | input | MB | that much | ten times as much | time | memory |\n|---|---|--:|--:|--:|--:|--:|")
with tempfile.TemporaryDirectory() as scratch:
    path = Path(scratch, "input.txt")
    for code in parser.parse_args().codes:
        words = list(filter(str.isalpha, measure.frequent_words(code)))
        for source, size in SOURCES.items():
            usages = []
            for megabytes in (size, 10 * size):
                write(path, source(words), megabytes * 10**6)
                usages.append(measure.command("phonemize", "-l", code, "-i", path, rounds=1))
            small, large = usages
            cells = [f"{usage.seconds:.1f} s, {usage.megabytes:.0f} MB" for usage in usages]
            cells += [f"{large.seconds / small.seconds:.1f}×", f"{large.megabytes / small.megabytes:.2f}×"]
            print(f"| {code} | {source.__name__.replace('_', ' ')} | {size} | {' | '.join(cells)} |", flush=True)
