"""Words a second through the command line, start-up subtracted, beside libespeak-ng and Pyphen in process."""

import argparse
import tempfile
from functools import partial
from pathlib import Path

import measure
import pyphen
from peers import PYPHEN_PATTERNS, Espeak

FREQUENT, RARE, DENSE = 100_000, 20_000, 5000


def fresh_pyphen(code):
    hyphenator = pyphen.Pyphen(lang=PYPHEN_PATTERNS[code])
    hyphenator.hd.cache.clear()
    return hyphenator.inserted


def report(code, work, words, ours, peer, theirs):
    cells = (code, work, f"{words / ours:,.0f}", f"{peer} {words / theirs:,.0f}", f"{theirs / ours:.1f}×")
    print(f"| {' | '.join(cells)} |", flush=True)


def benchmark(code, scratch, texts):
    espeak = Espeak(code)

    def beside_espeak(work, path):
        text = path.read_text("utf-8")
        theirs, ours = measure.side_by_side(
            lambda: espeak.phonemize, text.splitlines(), path, ["phonemize", "-l", code]
        )
        report(code, work, len(text.split()), ours, "espeak-ng", theirs)

    words = measure.frequent_words(code, 1_000_000)
    frequent, rare = scratch / "frequent.txt", scratch / "rare.txt"
    frequent.write_text("\n".join(words[:FREQUENT]) + "\n", "utf-8")
    beside_espeak(f"phonemize, {len(words[:FREQUENT]):,} frequent", frequent)
    if texts:
        beside_espeak("phonemize, running text", texts / f"{code}.txt")
    dense = scratch / "dense.txt"
    dense.write_text("\n".join(measure.dense_lines(code, DENSE)) + "\n", "utf-8")
    beside_espeak("phonemize, numbers and abbreviations", dense)
    if len(words) > FREQUENT + RARE:
        rare.write_text("\n".join(words[-RARE:]) + "\n", "utf-8")
        beside_espeak(f"phonemize, {RARE:,} rare", rare)
    commands = [[task, "-l", code] for task in ("syllabify", "hyphenate")]
    theirs, *times = measure.side_by_side(partial(fresh_pyphen, code), words[:FREQUENT], frequent, *commands)
    for (task, *_), ours in zip(commands, times, strict=True):
        report(code, f"{task}, frequent", len(words[:FREQUENT]), ours, "Pyphen", theirs)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("codes", nargs="*", default=list(PYPHEN_PATTERNS))
    parser.add_argument("--texts", type=Path, help="a folder with running text in CODE.txt")
    options = parser.parse_args()
    print("| language | work | words/s | peer | ratio |\n|---|---|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as scratch:
        for code in options.codes:
            benchmark(code, Path(scratch), options.texts)


if __name__ == "__main__":
    main()
