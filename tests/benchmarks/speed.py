"""Words a second through the command line, start-up subtracted, beside libespeak-ng and Pyphen in process."""

import argparse
import tempfile
from functools import partial
from pathlib import Path

import measure
import pyphen
from peers import PYPHEN_PATTERNS, Espeak

import orthoepy


def our_seconds(task, code, path):
    return measure.seconds_for_file(path, task, "-l", code)


def fresh_pyphen(code):
    hyphenator = pyphen.Pyphen(lang=PYPHEN_PATTERNS[code])
    hyphenator.hd.cache.clear()
    return hyphenator.inserted


def report(code, work, words, ours, peer, theirs):
    cells = (code, work, f"{words / ours:,.0f}", f"{peer} {words / theirs:,.0f}", f"{theirs / ours:.1f}×")
    print(f"| {' | '.join(cells)} |", flush=True)


def benchmark(code, scratch, texts):
    words = measure.frequent_words(code)
    path = scratch / f"{code}.txt"
    path.write_text("\n".join(words) + "\n", "utf-8")
    espeak = Espeak(code)
    theirs = measure.in_process(lambda: espeak.phonemize, words)
    report(
        code,
        f"phonemize, {len(words):,} distinct",
        len(words),
        our_seconds("phonemize", code, path),
        "espeak-ng",
        theirs,
    )
    if texts:
        path_of_text = texts / f"{code}.txt"
        text = path_of_text.read_text("utf-8")
        theirs = measure.in_process(lambda: espeak.phonemize, text.splitlines())
        ours = our_seconds("phonemize", code, path_of_text)
        report(code, "phonemize, running text", len(text.split()), ours, "espeak-ng", theirs)
    theirs = measure.in_process(partial(fresh_pyphen, code), words)
    for task in ("syllabify", "hyphenate"):
        report(code, f"{task}, distinct", len(words), our_seconds(task, code, path), "Pyphen", theirs)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("codes", nargs="*", default=orthoepy.languages())
    parser.add_argument("--texts", type=Path, help="a folder with running text in CODE.txt")
    options = parser.parse_args()
    print("| language | work | words/s | peer | ratio |\n|---|---|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as scratch:
        for code in options.codes:
            benchmark(code, Path(scratch), options.texts)


if __name__ == "__main__":
    main()
