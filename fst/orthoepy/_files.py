"""Writing a file so that it is either whole or untouched, and telling when one has changed."""

import contextlib
import os
import stat
from collections.abc import Hashable, Iterator
from typing import BinaryIO

from orthoepy._errors import InputError

StrPath = str | os.PathLike[str]


@contextlib.contextmanager
def atomic_write(path: StrPath) -> Iterator[BinaryIO]:
    """Yields a file that replaces `path` when the block ends well; `path` may be open for reading meanwhile."""
    try:
        mode = os.stat(path).st_mode
    except FileNotFoundError:
        mode = None
    if mode is not None and (not stat.S_ISREG(mode) or _is_open_stream(path)):
        # A pipe or device cannot be replaced; a folder fails here with its own error.
        with open(path, "ab") as device:
            yield device
        return
    target = os.path.realpath(path)
    folder, name = os.path.split(target)
    draft = os.path.join(folder, f".{name[:100]}.{os.urandom(4).hex()}.part")
    try:
        if mode is not None:
            os.close(os.open(target, os.O_WRONLY))  # A rename would get round a read-only file.
        with open(draft, "xb") as file:
            if mode is not None:
                os.chmod(draft, stat.S_IMODE(mode))
            yield file
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, target)
    except BaseException as error:
        with contextlib.suppress(OSError):
            os.unlink(draft)
        if isinstance(error, OSError) and error.errno and error.filename in (None, draft):
            error.filename, error.filename2 = os.fspath(path), None
        raise


def refuse_overwriting(source: object, output: StrPath) -> None:
    """`source` may be the path of a file that the output is made from."""
    with contextlib.suppress(OSError):
        if isinstance(source, str) and os.path.isfile(source) and os.path.samefile(source, output):
            raise InputError(f"the output would replace {source}, which it is made from; give it another name")


def _is_open_stream(path: StrPath) -> bool:
    """As /dev/stdout and /dev/fd/3 are. The shell may have opened that file to add to it."""
    if os.path.basename(os.path.realpath(os.path.dirname(path))) == "fd" and os.path.basename(path).isdigit():
        return True
    return os.path.islink(path) and _is_open_stream(os.path.join(os.path.dirname(path), os.readlink(path)))


def file_version(path: object) -> Hashable:
    """A value that changes with the file at `path`; None for anything else."""
    if not isinstance(path, str) or not os.path.exists(path):
        return None
    status = os.stat(path)
    return status.st_ino, status.st_size, status.st_mtime_ns
