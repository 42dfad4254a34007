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


def command_once(*arguments):
    """One run of the `orthoepy` command, in a new process and so with cold caches."""
    began = time.perf_counter()
    command = [sys.executable, "-m", "orthoepy", *map(str, arguments)]
    # GNU time reports the child's own peak; one read from here would include this process's at the fork.
    timed = ["/usr/bin/time", "--format", "%M", *command]
    process = subprocess.Popen(timed, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    with process.stderr:
        messages = process.stderr.read().decode()
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = status
    if status:
        raise SystemExit(messages)
    return Usage(usage.ru_utime + usage.ru_stime, time.perf_counter() - began, int(messages.split()[-1]) / 1024)


def command(*arguments, rounds=ROUNDS):
    return Usage(*map(min, zip(*(command_once(*arguments) for _ in range(rounds)), strict=True)))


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
