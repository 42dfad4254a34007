"""The file format of weights and lexicons: a line of JSON, then integer arrays, all in xz."""

import json
import lzma
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ._pairs import Array

FilePath = str | PathLike[str]
_VERSION = 1


def write(path: FilePath, kind: str, table: object, arrays: dict[str, Array]) -> None:
    layout, planes = [], []
    for name, values in arrays.items():
        lowest = int(values.min(initial=0))
        raised = (values.astype(np.int64) - lowest).astype("<u8")
        width = max(1, (int(raised.max(initial=0)).bit_length() + 7) // 8)
        layout.append([name, len(values), width, lowest])
        # Low bytes together, then high bytes: xz packs that far better.
        planes.append(raised.view(np.uint8).reshape(-1, 8)[:, :width].T.tobytes())
    header = {"kind": kind, "version": _VERSION, "table": table, "arrays": layout}
    filters = [{"id": lzma.FILTER_LZMA2, "preset": 6, "pb": 0, "lc": 4}]
    content = b"".join([json.dumps(header).encode(), b"\n", *planes])
    Path(path).write_bytes(lzma.compress(content, filters=filters))


def read(path: FilePath, kind: str) -> tuple[Any, dict[str, Array]]:
    try:
        line, _, body = lzma.decompress(Path(path).read_bytes()).partition(b"\n")
        header = json.loads(line)
        found, version = header["kind"], header["version"]
    except (lzma.LZMAError, ValueError, KeyError, TypeError) as error:
        raise ValueError(f"{path} is damaged, or is not a {kind} file") from error
    if found != kind:
        raise ValueError(f"{path} is a {found} file, not a {kind} file")
    if version != _VERSION:
        raise ValueError(f"{path} has format version {version}; this release reads {_VERSION}")
    arrays, offset = {}, 0
    for name, size, width, lowest in header["arrays"]:
        planes = np.frombuffer(body, np.uint8, size * width, offset).reshape(width, size)
        arrays[name] = sum(planes[n].astype(np.int64) << 8 * n for n in range(width)) + lowest
        offset += size * width
    return header["table"], arrays
