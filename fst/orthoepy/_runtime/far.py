"""OpenFst's FAR container (an STTable of const FSTs), read and written without OpenFst.

Every archive has a `manifest`: JSON, spelt by a one-path FST, with the format version and each FST's checksum.
"""

import json
import mmap
import os
import struct
import zlib
from collections.abc import Mapping, Sequence
from typing import Any

from orthoepy._errors import ArchiveError
from orthoepy._files import StrPath, atomic_write

try:
    # Several times as fast, and checking a large FST is much of a short command's time.
    from zlib_ng.zlib_ng import crc32
except ImportError:
    from zlib import crc32

FORMAT_VERSION = 2
MANIFEST = "manifest"
# The most states of a branch that the manifest calls rules: the decoder remembers every step through those.
RULE_STATES = 60_000

_TABLE_HEADER = struct.pack("<ii", 2125656924, 1)
_CONST_HEADER = struct.pack("<ii5si8sii", 2125659606, 5, b"const", 8, b"standard", 2, 0)
_COUNTS = struct.Struct("<Qqqq")  # properties, start, states, arcs
STATE = struct.Struct("<fIIII")  # final weight, first arc, arcs, input epsilons, output epsilons
ARC = struct.Struct("<iifi")  # input, output, weight, target
_EXPANDED, _INPUT_SORTED = 0x1, 0x10000000
_SEAL = b'{"checksum":"%08x","content":'
_SEAL_LENGTH = len(_SEAL % 0)
_CHECKSUM_BLOCK = 2**18
_LARGEST_PAGE = 2**21
_MOST_UNPACKED = 2**30

Tables = tuple[int, memoryview, memoryview]


def const_fst(start: int, states: bytes, arcs: bytes) -> bytes:
    """A serialised const FST from its packed tables, whose arcs are sorted by input label."""
    counts = _COUNTS.pack(_EXPANDED | _INPUT_SORTED, start, len(states) // STATE.size, len(arcs) // ARC.size)
    return b"".join((_CONST_HEADER, counts, states, arcs))


def is_far(path: StrPath) -> bool:
    """Whether `path` is an archive. A pipe is taken for text, since looking would use it up."""
    if not os.path.isfile(path) or not os.access(path, os.R_OK):
        return False
    with open(path, "rb") as file:
        return file.read(len(_TABLE_HEADER)) == _TABLE_HEADER


def tables(fst: bytes | memoryview) -> Tables:
    """The start state, state table and arc table of a serialised const FST."""
    view = memoryview(fst)
    body = len(_CONST_HEADER) + _COUNTS.size
    if len(view) < body or view[: len(_CONST_HEADER)] != _CONST_HEADER:
        raise ValueError("it is not a const FST of standard arcs")
    _, start, states, arcs = _COUNTS.unpack_from(view, len(_CONST_HEADER))
    middle = body + states * STATE.size
    if min(states, arcs) < 0 or middle + arcs * ARC.size != len(view) or not -1 <= start < states:
        raise ValueError("its tables do not fit its size")
    return start, view[body:middle], view[middle:]


def packed_fst(data: bytes) -> bytes:
    """An FST without states, whose unused table of arcs holds `data`, deflated. It is for what only `explain` reads."""
    deflated = zlib.compress(data)
    return const_fst(-1, b"", deflated + bytes(-len(deflated) % ARC.size))


def json_fst(value: object) -> bytes:
    return packed_fst(_dump(value))


def write_far(path: StrPath, fsts: Mapping[str, bytes], manifest: Mapping[str, Any]) -> None:
    """Writes serialised const FSTs, and the manifest with their checksums, atomically."""
    checksums = {key: crc32(fst) for key, fst in fsts.items()}
    content = _dump({**manifest, "format": FORMAT_VERSION, "checksums": checksums}) + b"}"
    entries = {**fsts, MANIFEST: _spell(_SEAL % crc32(content) + content)}
    with atomic_write(path) as file:
        position = file.write(_TABLE_HEADER)
        positions = []
        for key in sorted(entries, key=str.encode):
            positions.append(position)
            name = key.encode()
            position += file.write(struct.pack("<i", len(name)) + name) + file.write(entries[key])
        file.write(struct.pack(f"<{len(positions) + 2}q", len(positions), *positions, len(positions)))


def _dump(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, sort_keys=True, separators=(",", ":")).encode()


def _spell(text: bytes) -> bytes:
    states = b"".join(STATE.pack(float("inf"), i, 1, 0, 0) for i in range(len(text)))
    arcs = b"".join(ARC.pack(byte, byte, 0, i + 1) for i, byte in enumerate(text))
    return const_fst(0, states + STATE.pack(0, len(text), 0, 0, 0), arcs)


def _spelt(fst: memoryview) -> bytes:
    return bytes(tables(fst)[2])[:: ARC.size]


class Far:
    """A memory-mapped archive. Each FST is checked against its checksum when it is first asked for."""

    def __init__(self, path: StrPath) -> None:
        self.path = os.fspath(path)
        try:
            with open(self.path, "rb") as file:
                if file.read(len(_TABLE_HEADER)) != _TABLE_HEADER:
                    raise ArchiveError(f"{self.path} is not a FAR archive, or its start is damaged")
                self._map = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        except OSError as error:
            raise ArchiveError(f"cannot open the archive {self.path}: {error.strerror}") from None
        self._verified: set[str] = set()
        try:
            self._spans = self._read_index()
            self.manifest = self._read_manifest()
        except (ValueError, KeyError, TypeError, struct.error) as error:
            raise self.damaged(str(error)) from None

    def damaged(self, cause: str) -> ArchiveError:
        """The error for a fault found in this archive."""
        return ArchiveError(f"{self.path} is damaged or truncated: {cause}; rebuild or reinstall it")

    def keys(self) -> Sequence[str]:
        return list(self._spans)

    def fst(self, key: str) -> memoryview:
        """The serialised const FST under `key`."""
        if key not in self._spans:
            raise self.damaged(f"it has no FST {key!r}")
        start, end = self._spans[key]
        view = memoryview(self._map)[start:end]
        if key not in self._verified and key != MANIFEST:
            if self._checksum(start, end) != self.manifest["checksums"].get(key):
                raise self.damaged(f"the FST {key!r} fails its checksum")
            try:
                tables(view)
            except ValueError as error:
                raise self.damaged(f"{key!r}: {error}") from None
            self._verified.add(key)
        return view

    def unpacked(self, key: str) -> bytes | None:
        """What `packed_fst` stored under `key`; None for an ordinary FST."""
        _, states, arcs = tables(self.fst(key))
        try:
            return None if states or not arcs else zlib.decompressobj().decompress(arcs, _MOST_UNPACKED)
        except zlib.error as error:
            raise self.damaged(f"{key!r}: {error}") from None

    def json(self, key: str) -> Any:
        """The value stored under `key` by `json_fst`. Format 1 spelt it as it does the manifest."""
        try:
            return json.loads(self.unpacked(key) or _spelt(self.fst(key)))
        except ValueError as error:
            raise self.damaged(f"{key!r}: {error}") from None

    def _checksum(self, start: int, end: int) -> int:
        checksum = 0
        view = memoryview(self._map)
        for block in range(start, end, _CHECKSUM_BLOCK):
            stop = min(end, block + _CHECKSUM_BLOCK)
            checksum = crc32(view[block:stop], checksum)
            if hasattr(mmap, "MADV_DONTNEED") and end - start > _CHECKSUM_BLOCK:
                # Otherwise one word would leave the whole FST resident. A read may map earlier pages again.
                page = block - block % _LARGEST_PAGE
                self._map.madvise(mmap.MADV_DONTNEED, page, stop - page)
        return checksum

    def _read_index(self) -> dict[str, tuple[int, int]]:
        size = len(self._map)
        (count,) = struct.unpack_from("<q", self._map, size - 8)
        index = size - 8 * (count + 2)
        if count < 0 or index < len(_TABLE_HEADER):
            raise ValueError("its index is missing")
        repeated, *positions = struct.unpack_from(f"<{count + 1}q", self._map, index)
        if repeated != count or positions[:1] != [len(_TABLE_HEADER)]:
            raise ValueError("its index is missing")
        spans = {}
        for start, end in zip(positions, [*positions[1:], index], strict=True):
            (length,) = struct.unpack_from("<i", self._map, start)
            if not 0 < length < end - start - 4 or end > index:
                raise ValueError("its index is out of order")
            spans[self._map[start + 4 : start + 4 + length].decode()] = (start + 4 + length, end)
        return spans

    def _read_manifest(self) -> dict[str, Any]:
        if MANIFEST not in self._spans:
            raise ArchiveError(f"{self.path} has no manifest: it is damaged, or orthoepy did not write it")
        text = _spelt(self.fst(MANIFEST))
        if text[:_SEAL_LENGTH] != _SEAL % crc32(text[_SEAL_LENGTH:]):
            raise ValueError("its manifest fails its checksum")
        manifest: dict[str, Any] = json.loads(text)["content"]
        if manifest["format"] > FORMAT_VERSION:
            raise ArchiveError(
                f"{self.path} has format version {manifest['format']}, and this orthoepy reads up to "
                f"{FORMAT_VERSION}: upgrade orthoepy"
            )
        return manifest
