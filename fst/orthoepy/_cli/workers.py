"""Runs a function over items in several processes, and gives each result, in order, as soon as it is there."""

import itertools
import multiprocessing
import os
import queue
import signal
import threading
from collections.abc import Callable, Generator
from multiprocessing.connection import Connection
from typing import TypeVar

from orthoepy._errors import OrthoepyError

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

# Time for the reader of a file to take down its progress bar. One that waits on a pipe is left behind.
_SECONDS_TO_UNWIND = 0.2


def in_processes(
    work: Callable[[_Item], _Result], items: Generator[_Item, None, None], jobs: int
) -> Generator[tuple[_Item, _Result], None, None]:
    """The workers take turns. Few items are sent ahead, which keeps memory flat however long the input."""
    workers: list[multiprocessing.Process] = []
    pipes: list[Connection] = []
    room = threading.Semaphore(2 * jobs)
    sent: queue.SimpleQueue[tuple[_Item, Connection] | Exception | None] = queue.SimpleQueue()

    def send() -> None:
        try:
            for item, pipe in zip(items, itertools.cycle(pipes)):
                room.acquire()
                sent.put((item, pipe))
                pipe.send(item)
            sent.put(None)
        except Exception as error:
            sent.put(error)
        finally:
            items.close()

    # In a thread, so that waiting for input never holds a result back.
    sender = threading.Thread(target=send, daemon=True)
    try:
        for _ in range(jobs):
            ours, theirs = multiprocessing.Pipe()
            with theirs:
                worker = multiprocessing.Process(target=_serve, args=(work, theirs), daemon=True)
                worker.start()
            workers.append(worker)
            pipes.append(ours)
        sender.start()
        while (turn := sent.get()) is not None:
            if isinstance(turn, Exception):
                raise turn
            try:
                result = turn[1].recv()
            except (EOFError, OSError):
                raise OrthoepyError(
                    "a worker process was killed, perhaps for want of memory; try fewer --jobs"
                ) from None
            if isinstance(result, Exception):
                raise result
            room.release()
            yield turn[0], result
    finally:
        for worker in workers:
            worker.kill()
        for worker in workers:
            worker.join()
        room.release()
        if sender.is_alive():
            sender.join(_SECONDS_TO_UNWIND)


def _serve(work: Callable[[_Item], _Result], pipe: Connection) -> None:
    # The parent alone answers Ctrl-C, and no worker outlives it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_follow_parent, daemon=True).start()
    try:
        while True:
            item = pipe.recv()
            try:
                result: _Result | Exception = work(item)
            except Exception as error:
                result = error
            pipe.send(result)
    except (EOFError, OSError):
        return


def _follow_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
