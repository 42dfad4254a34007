"""Timing that the benchmarks share. Times are CPU seconds, which other work on the machine disturbs least."""

import os
import random
import re
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

ROUNDS = 3


class Usage(NamedTuple):
    seconds: float
    wall_seconds: float
    megabytes: float


def run_once(arguments):
    began = time.perf_counter()
    # GNU time reports the child's own peak; one read from here would include this process's at the fork.
    timed = ["/usr/bin/time", "--format", "%M", *map(str, arguments)]
    process = subprocess.Popen(timed, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    with process.stderr:
        messages = process.stderr.read().decode()
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = status
    if status:
        raise SystemExit(messages)
    return Usage(usage.ru_utime + usage.ru_stime, time.perf_counter() - began, int(messages.split()[-1]) / 1024)


def program(*arguments, rounds=ROUNDS):
    """The best of several runs, each in a new process and so with cold caches."""
    return Usage(*map(min, zip(*(run_once(arguments) for _ in range(rounds)), strict=True)))


def command(*arguments, rounds=ROUNDS):
    return program(sys.executable, "-m", "orthoepy", *arguments, rounds=rounds)


def side_by_side(make_peer, inputs, path, *commands, rounds=7):
    """The seconds that a fresh peer takes for `inputs`, then each command for `path` less what it takes for no text.

    They take turns, so that a slow spell of the machine meets them all, and the median of each counts.
    """
    times = []
    for _ in range(rounds):
        peer = make_peer()
        began = time.process_time()
        for each in inputs:
            peer(each)
        times.append([time.process_time() - began])
        times[-1] += (median(_beyond_start_up(arguments, path) for _ in range(ROUNDS)) for arguments in commands)
    return tuple(map(median, zip(*times, strict=True)))


def _beyond_start_up(arguments, path):
    """From two runs in a row: the best runs of each kind may come from spells of different speed."""
    whole, start_up = (command(*arguments, *text, rounds=1).seconds for text in (["-i", path], [""]))
    return whole - start_up


def dense_lines(code, count):
    """The lines that test each class of span, with other digits each time, so that few spans come twice."""
    table = (Path(__file__).parents[1] / "text" / f"{code}.tsv").read_text("utf-8").splitlines()
    lines = [row.split("\t")[1] for row in table if not row.startswith(("# ", "ordinary"))]
    chance = random.Random(0)
    return [re.sub("[2-9]", lambda _: chance.choice("23456789"), line) for line in chance.choices(lines, k=count)]


def frequent_words(code, count=100_000):
    import wordfreq

    return wordfreq.top_n_list(code, count)
