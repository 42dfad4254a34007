"""Timing that the benchmarks share. Times are CPU seconds, which other work on the machine disturbs least."""

import os
import subprocess
import sys
import time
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


def seconds_for_file(path, *arguments):
    """What the `orthoepy` command takes for a file, less what it takes for no text."""
    return command(*arguments, "-i", path, rounds=7).seconds - command(*arguments, "", rounds=7).seconds


def in_process(make_function, inputs):
    """The best time for a fresh function to take each of the inputs."""
    times = []
    for _ in range(ROUNDS):
        function = make_function()
        began = time.process_time()
        for each in inputs:
            function(each)
        times.append(time.process_time() - began)
    return min(times)


def frequent_words(code, count=100_000):
    import wordfreq

    return wordfreq.top_n_list(code, count)
