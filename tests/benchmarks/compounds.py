"""Decompounding beside the package compound-split, and the time that a user's dictionary takes to load."""

import argparse
import tempfile
import time
from pathlib import Path

import measure
from compound_split import char_split

import orthoepy


def seconds_to_first_answer(word, *arguments, **options):
    def once():
        began = time.process_time()
        orthoepy.Splitter(*arguments, **options).separate(word)
        return time.process_time() - began

    return min(once() for _ in range(measure.ROUNDS))


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--dictionary", type=Path, help="a German word list; by default wordfreq's 131,000 commonest")
given = parser.parse_args().dictionary
with tempfile.TemporaryDirectory() as scratch:
    listed, compiled, path = given or Path(scratch, "words.txt"), Path(scratch, "words.far"), Path(scratch, "input.txt")
    if not given:
        listed.write_text("\n".join(filter(str.isalpha, measure.frequent_words("de", 131_000))), "utf-8")
    orthoepy.Splitter(listed, language="de").save(compiled)
    path.write_text("\n".join(words := measure.frequent_words("de")), "utf-8")
    commands = ["decompound", "-l", "de"], ["decompound", "--dictionary", compiled]
    times = measure.side_by_side(lambda: char_split.split_compound, words, path, *commands, rounds=measure.ROUNDS)
    print("| splitter | words/s | ratio |\n|---|--:|--:|")
    for name, seconds in zip(("compound-split", "the built-in dictionary", "a user's dictionary"), times, strict=True):
        print(f"| {name} | {len(words) / seconds:,.0f} | {times[0] / seconds:.0f}× |", flush=True)
    print("\n| to the first answer | ms |\n|---|--:|")
    for name, seconds in (
        ("from a word list", seconds_to_first_answer("Eisbecher", listed, language="de")),
        ("from its archive", seconds_to_first_answer("Eisbecher", compiled)),
        ("250 times a, by a, aa and aaa", seconds_to_first_answer("a" * 250, ["a", "aa", "aaa"])),
    ):
        print(f"| {name} | {seconds * 1000:.0f} |")
