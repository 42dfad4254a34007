"""Every command, format, markup and library method, as times libespeak-ng's speed on the same text, slowest first.

Each runs in a process of its own, once on a word so that start-up is left out, and then on a short and a long text.
"""

import argparse
import gc
import html
import json
import os
import re
import tempfile
import time
import warnings
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

from peers import ESPEAK_VOICES, PYPHEN_PATTERNS, Espeak

import orthoepy
from orthoepy._cli.main import cli
from orthoepy.compat import EspeakBackend

SHORT_LINES = 20
CUE = "{}\n00:00:01{mark}000 --> 00:00:02{mark}000\n{}\n"
# How each kind of file holds a line, and the options that name the kind.
KINDS = {
    "--markup markdown": lambda number, line: re.sub(r"^(\w+) ", r"**\1** ", line) + "\n",
    "--markup html": lambda number, line: "<p>" + re.sub(r"^(\w+) ", r"<b>\1</b> ", html.escape(line, False)) + "</p>",
    "--markup ssml": lambda number, line: f"<s>{html.escape(line, False)}</s>",
    "--markup srt": lambda number, line: CUE.format(number, line, mark=","),
    "--markup vtt": lambda number, line: "WEBVTT\n\n" * (number == 1) + CUE.format(number, line, mark="."),
    "--column 2": lambda number, line: f"{number}\t{line}",
    "--field text": lambda number, line: json.dumps({"text": line}, ensure_ascii=False),
}
OPTIONS = (
    "--notation espeak|--sandhi|--nbest 3|--lexicon LEXICON|--emoji name|--phone-separator _|--sentences|"
    "--sentences --format jsonl|--sentences --markup markdown|--sentences --field text --format jsonl"
)


def commands(language):
    tasks = [*language.tasks, "normalize"]
    yield from (f"{task} --format {form}" for task in tasks for form in ("text", "tsv", "csv", "jsonl"))
    yield from (f"{task} {kind}" for task in ("phonemize", "hyphenate") for kind in KINDS)
    has_sandhi = "sandhi" in language._archive.task_keys
    yield from (f"phonemize {option}" for option in OPTIONS.split("|") if has_sandhi or option != "--sandhi")
    yield from ("stress --accents", "analyze", "lexicon", "lexicon --guessed", "lexicon --format pls")


def command(name, language, lines, folder):
    write = next((write for kind, write in KINDS.items() if kind in name), lambda _, line: line)
    path, lexicon = Path(folder, "input"), Path(folder, "lexicon.tsv")
    path.write_text("".join(write(*each) + "\n" for each in enumerate(lines, 1)), "utf-8")
    if not lexicon.exists():
        lexicon.write_text("zorp\tas: 12\n", "utf-8")
    arguments = [*name.replace("LEXICON", str(lexicon)).split(), "-l", language.code, "-i", str(path), "-o", os.devnull]
    return lambda: cli.main(arguments, standalone_mode=False)


def methods(language):
    by_line = (
        "phonemize",
        "normalize",
        "syllabify",
        "stress",
        "hyphenate",
        "count",
        "transcribe",
        "words",
        "sentences",
    )
    yield from (f"Language.{name}, a line a call" for name in by_line)
    by_word = ("word", "pronunciations", "phonemize", *{"decompound"} & set(language.tasks))
    yield from (f"Language.{name}, a word a call" for name in by_word)
    yield from ("Language.stream, four characters a call", "Language.stream, four characters of markdown")
    yield from ("Language.words, with each one's syllables", "EspeakBackend.phonemize")


def method(name, language, lines, _):
    if name.startswith("EspeakBackend"):
        backend = EspeakBackend(ESPEAK_VOICES[language.code])
        return lambda: backend.phonemize(lines)
    call = getattr(language, re.split("[.,]", name)[1])
    if "stream" in name:
        call, text = call(markup="markdown" if "markdown" in name else None).feed, "\n\n".join(lines)
        inputs = [text[start : start + 4] for start in range(0, len(text), 4)]
    elif "a word" in name:
        letters = set(language._archive.manifest["letters"])
        inputs = [word for word in re.findall(r"[^\W\d_]+", " ".join(lines)) if set(word.lower()) <= letters]
    else:
        inputs = lines
    if "syllables" in name:
        return lambda: [word.syllables for each in inputs for word in call(each)]
    if "sentences" in name:
        return lambda: [list(call(each)) for each in inputs]
    return lambda: [call(each) for each in inputs]


def seconds(work):
    began = time.process_time()
    work()
    return time.process_time() - began


def ratios(prepare, name, code, lines):
    warnings.simplefilter("ignore")
    if prepare is command:
        gc.set_threshold(200_000)  # as the command does
    os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
    language, espeak, found = orthoepy.load(code), Espeak(code), []
    with tempfile.TemporaryDirectory() as folder:
        first = prepare(name, language, lines[-1].split()[:1], folder)
        first()
        start_up = seconds(first) if prepare is command else 0
        for part in (lines[:SHORT_LINES], lines[SHORT_LINES:]):
            ours = seconds(prepare(name, language, part, folder)) - start_up
            # A tenth of a long text tells its speed, since it remembers nothing.
            step = 1 if len(part) <= SHORT_LINES else 10
            theirs = seconds(lambda: [espeak.phonemize(line) for line in part[::step]])  # noqa: B023
            found.append(theirs * len("".join(part)) / len("".join(part[::step])) / max(ours, 1e-5))
    return found


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("code", choices=PYPHEN_PATTERNS)
    parser.add_argument("text", type=Path, help="modern prose, a paragraph or sentence a line")
    parser.add_argument("--only", default="", metavar="PATTERN", help="time only the interfaces whose name matches")
    given = parser.parse_args()
    lines = [" ".join(line.split()) for line in given.text.read_text("utf-8").splitlines() if line.strip()]
    language, rows = orthoepy.load(given.code), []
    for prepare, names in ((command, commands(language)), (method, methods(language))):
        for name in filter(re.compile(given.only).search, names):
            with ProcessPoolExecutor(1, get_context("fork")) as process:
                rows.append((*process.submit(ratios, prepare, name, given.code, lines).result(), name))
    print("| interface | short | long |\n|---|--:|--:|")
    for short, long, name in sorted(rows, key=lambda row: row[1]):
        print(f"| {name} | {short:.1f} | {long:.1f} |")


if __name__ == "__main__":
    main()
