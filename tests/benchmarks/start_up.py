"""Time and peak memory of a one-word command, beside a bare Python and phonemizer's command."""

import shutil
import sys

import measure

import orthoepy

WORDS = {"pt": "brasileiro", "bg": "изненада", "nl": "zonnebril", "de": "Hochzeitsmesse", "en": "pronunciation"}


def report(name, usage):
    print(f"| {name} | {usage.wall_seconds:.3f} | {usage.megabytes:.0f} |", flush=True)


print("| command | seconds | MB |\n|---|--:|--:|")
report("`python -c pass`", measure.program(sys.executable, "-c", "pass", rounds=9))
for code, word in WORDS.items():
    usages = [measure.command(task, "-l", code, word, rounds=5) for task in orthoepy.load(code).tasks]
    report(f"`orthoepy`, {code}, slowest task", measure.Usage(*map(max, zip(*usages, strict=True))))
if phonemize := shutil.which("phonemize"):
    report("phonemizer, en", measure.program("sh", "-c", f"echo {WORDS['en']} | {phonemize} -l en-us"))
