"""OpenFst's FAR container (an STTable of const FSTs), read and written without OpenFst.

Every archive has a `manifest`: JSON, spelt by a one-path FST, with the format version and each FST's checksum.
"""

import json
import os
import struct
import zlib
from collections.abc import Collection, Mapping
from typing import Any, BinaryIO

from orthoepy._errors import ArchiveError
from orthoepy._files import StrPath, atomic_write
from orthoepy._store import older
from orthoepy._store.entries import FORMAT_VERSION, Entries, dumped, is_acceptor, sealed
from orthoepy._store.fsts import Buffer, pack, spelling, spelt

_MANIFEST = "manifest"
_TABLE_HEADER = struct.pack("<ii", 2125656924, 1)


def is_far(path: StrPath) -> bool:
    """Whether `path` is an archive. A pipe is taken for text, since looking would use it up."""
    if not os.path.isfile(path) or not os.access(path, os.R_OK):
        return False
    with open(path, "rb") as file:
        return file.read(len(_TABLE_HEADER)) == _TABLE_HEADER


def notes_fst(value: object) -> bytes:
    return spelling(dumped(value))


def write_far(path: StrPath, fsts: Mapping[str, Buffer], manifest: Mapping[str, Any]) -> None:
    """Writes const FSTs, and the manifest with their checksums, atomically."""
    with atomic_write(path) as file:
        write_table(file, fsts, manifest)


def write_table(file: BinaryIO, fsts: Mapping[str, Buffer], manifest: Mapping[str, Any]) -> None:
    checksums = {key: zlib.crc32(fst) for key, fst in fsts.items()}
    entries = {**fsts, _MANIFEST: spelling(sealed({**manifest, "format": FORMAT_VERSION, "checksums": checksums}))}
    position = file.write(_TABLE_HEADER)
    positions = []
    for key in sorted(entries, key=str.encode):
        positions.append(position)
        name = key.encode()
        position += file.write(struct.pack("<i", len(name)) + name) + file.write(entries[key])
    file.write(struct.pack(f"<{len(positions) + 2}q", len(positions), *positions, len(positions)))


class Far(Entries):
    """Of any format. Each FST is packed in memory when it is first decoded."""

    def __init__(self, path: StrPath) -> None:
        super().__init__(path, _TABLE_HEADER, "a FAR archive")
        with self._reading():
            self._spans = self._read_index()
            if _MANIFEST not in self._spans:
                raise ArchiveError(f"{self.path} has no manifest: it is damaged, or orthoepy did not write it")
            self.manifest = self._unsealed(spelt(self._map[slice(*self._spans.pop(_MANIFEST))]))
            older.upgrade(self.manifest, {key: self._map[start:end] for key, (start, end) in self._spans.items()})

    def keys(self) -> Collection[str]:
        return self._spans.keys()

    def fst(self, key: str) -> Buffer:
        with self._reading(key):
            return older.plain_fst(key, self._checked(*self._spans[key], self.manifest["checksums"][key]))

    def notes(self, key: str) -> Any:
        with self._reading(key):
            return json.loads(spelt(self.fst(key)))

    def _packed(self, key: str) -> Buffer:
        return pack(self.fst(key), is_acceptor(key))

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
            spans[str(self._map[start + 4 : start + 4 + length], "utf-8")] = (start + 4 + length, end)
        return spans
