"""Runs a function over items in several processes, and gives each result, in order, as soon as it is there."""

import multiprocessing
import os
import queue
import signal
import threading
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from typing import TypeVar

import click

from orthoepy._errors import OrthoepyError

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


def in_processes(
    work: Callable[[_Item], _Result], items: Iterable[_Item], jobs: int
) -> Generator[tuple[_Item, _Result], None, None]:
    """Few items are sent ahead, which keeps memory flat however long the input."""
    pool = ProcessPoolExecutor(jobs, initializer=_follow_parent)
    sent: queue.Queue[tuple[_Item, Future[_Result]] | Exception | None] = queue.Queue(2 * jobs)

    command = click.get_current_context()

    def send() -> None:
        try:
            # Reading the items asks for the command's options, which click keeps for each thread.
            with command.scope(cleanup=False):
                for item in items:
                    sent.put((item, pool.submit(work, item)))
            sent.put(None)
        except Exception as error:
            sent.put(error)

    try:
        pool.submit(int)  # Forks the workers while this is the only thread.
        # In a thread, so that waiting for input never holds a result back.
        threading.Thread(target=send, daemon=True).start()
        while turn := sent.get():
            if isinstance(turn, Exception):
                raise turn
            yield turn[0], turn[1].result()
    except BrokenExecutor:
        raise OrthoepyError("a worker process was killed, perhaps for want of memory; try fewer --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """The parent alone answers Ctrl-C, and no worker outlives it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if parent := multiprocessing.parent_process():
        threading.Thread(target=lambda: parent.join() or os._exit(1), daemon=True).start()  # type: ignore[func-returns-value]
