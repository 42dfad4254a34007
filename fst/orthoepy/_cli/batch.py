"""Runs a function over a command's input block by block, in order, in one process or several."""

import contextlib
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator

import click

from orthoepy._cli.options import Batch
from orthoepy._cli.streams import Block, input_blocks, open_output
from orthoepy._errors import InputError, OrthoepyError
from orthoepy._runtime.items import Unread

# Gives a block's output lines, as text or UTF-8, and adds to the list what it could not read. It must pickle.
Render = Callable[[Block, list[Unread]], str | bytes]
_Result = tuple[bytes, list[Unread]]

_SHOWN_CHARACTERS = 40
_SHOWN_CAUSES = 3


class UnreadReport:
    """Counts the words that passed through, for one closing warning; when strict, the first is an error."""

    def __init__(self, strict: bool) -> None:
        self._strict = strict
        self._count = 0
        self._examples: dict[str, str] = {}

    def add(self, block: Block, unread: list[Unread]) -> None:
        self._count += len(unread)
        for line, text, cause in unread:
            if cause not in self._examples and len(self._examples) < _SHOWN_CAUSES:
                shown = text if len(text) <= _SHOWN_CHARACTERS else text[:_SHOWN_CHARACTERS] + "…"
                self._examples[cause] = f"{block.name}, line {block.line + line}: {shown!r} {cause}"
                if self._strict:
                    raise InputError(self._examples[cause])

    def warn(self) -> None:
        if self._count:
            words = "1 word" if self._count == 1 else f"{self._count:,} words"
            click.echo(f"Warning: {words} passed through unread ({'; '.join(self._examples.values())})", err=True)


def run(render: Render, batch: Batch, code_page: str | None) -> None:
    report = UnreadReport(batch.strict)
    blocks = input_blocks(batch, code_page)
    with open_output(batch.output) as output:
        results = _in_processes(render, blocks, batch.jobs) if batch.jobs > 1 else _in_turn(render, blocks)
        for block, (data, unread) in results:
            report.add(block, unread)
            output.write(data)
            output.flush()
    report.warn()


@contextlib.contextmanager
def feed(add: Callable[[str, list[Unread]], None], batch: Batch, code_page: str | None) -> Iterator[None]:
    """Gives all the input to `add` on entry, and the closing warning on exit."""
    report = UnreadReport(batch.strict)
    for block in input_blocks(batch, code_page):
        unread: list[Unread] = []
        add(block.text, unread)
        report.add(block, unread)
    yield
    report.warn()


def _apply(render: Render, block: Block) -> _Result:
    unread: list[Unread] = []
    output = render(block, unread)
    return output if isinstance(output, bytes) else output.encode("utf-8", "replace"), unread


def _in_turn(render: Render, blocks: Iterable[Block]) -> Iterator[tuple[Block, _Result]]:
    return ((block, _apply(render, block)) for block in blocks)


_worker_render: Render


def _start_worker(render: Render) -> None:
    import multiprocessing
    import os
    import threading

    global _worker_render
    _worker_render = render
    # The parent alone answers Ctrl-C, and no worker outlives it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


def _work(block: Block) -> _Result:
    return _apply(_worker_render, block)


def _in_processes(render: Render, blocks: Iterable[Block], jobs: int) -> Iterator[tuple[Block, _Result]]:
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    # A short queue keeps memory flat, however long the input.
    waiting: deque[tuple[Block, Future[_Result]]] = deque()
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(render,))
    try:
        for block in blocks:
            waiting.append((block, pool.submit(_work, block)))
            while waiting and (len(waiting) > 2 * jobs or waiting[0][1].done()):
                yield waiting[0][0], waiting.popleft()[1].result()
        while waiting:
            yield waiting[0][0], waiting.popleft()[1].result()
    except BrokenExecutor:
        raise OrthoepyError("a worker process was killed, perhaps for want of memory; try fewer --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)
