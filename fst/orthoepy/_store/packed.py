"""The installed form of a FAR: the same FSTs, packed, in a fifth of the room.

The file is a line that names it, the length of the manifest, the manifest, and the entries. What only `explain` and
`check` read is deflated, and so is what repeats itself so much that inflating takes no time.
A variety's store names those entries of its language's that it shares.
"""

import json
import os
import struct
import zlib
from collections.abc import Collection
from functools import cached_property
from typing import Any

from orthoepy._files import StrPath, atomic_write
from orthoepy._store.entries import Entries, dumped, is_notes, sealed
from orthoepy._store.fsts import Buffer, spelling, unpack

SUFFIX = ".store"
_MAGIC = b"orthoepy store\n"
_LENGTH = struct.Struct("<I")


def _smallest(key: str, data: Buffer) -> Buffer:
    deflated = zlib.compress(data)
    is_seldom_read = is_notes(key) or key.startswith("rule.")
    return deflated if is_seldom_read or len(deflated) < len(data) / 3.5 else data


class Store(Entries):
    def __init__(self, path: StrPath) -> None:
        super().__init__(path, _MAGIC, "a store of packed FSTs")
        with self._reading():
            start = len(_MAGIC) + _LENGTH.size
            self._body = start + _LENGTH.unpack_from(self._map, len(_MAGIC))[0]
            self.manifest = self._unsealed(bytes(self._map[start : self._body]))
            # Each is its start, its end, its checksum and whether it is deflated; or else its key in the base.
            self._entries: dict[str, list[int] | str] = self.manifest.pop("entries")
            self._base_name: str | None = self.manifest.pop("base")

    def keys(self) -> Collection[str]:
        return self._entries.keys()

    def fst(self, key: str) -> Buffer:
        with self._reading(key):
            return spelling(bytes(self._packed(key))) if is_notes(key) else unpack(self._packed(key))

    def notes(self, key: str) -> Any:
        with self._reading(key):
            return json.loads(bytes(self._packed(key)))

    @cached_property
    def _base(self) -> "Store":
        base = Store(os.path.join(os.path.dirname(self.path), str(self._base_name)))
        if base.manifest["fingerprint"] != self.manifest["fingerprint"]:
            raise ValueError(f"it was not built together with {base.path}")
        return base

    def _packed(self, key: str) -> Buffer:
        entry = self._entries[key]
        if isinstance(entry, str):
            return self._base.packed(entry)
        start, end, checksum, is_deflated = entry
        data = self._checked(self._body + start, self._body + end, checksum)
        return zlib.decompress(data) if is_deflated else data


def write_store(path: StrPath, far: Entries, base: Entries | None = None) -> None:
    """Packs `far`. `base` is the FAR of a variety's language, whose store lies beside `path`."""
    shared = {checksum: key for key, checksum in base.manifest["checksums"].items()} if base else {}
    entries: dict[str, tuple[int, int, int, bool] | str] = {}
    body = bytearray()
    for key, checksum in far.manifest["checksums"].items():
        if base and checksum in shared and base.fst(shared[checksum]) == far.fst(key):
            entries[key] = shared[checksum]
            continue
        plain = dumped(far.notes(key)) if is_notes(key) else far.packed(key)
        data = _smallest(key, plain)
        entries[key] = len(body), len(body) + len(data), zlib.crc32(data), data is not plain
        body += data
    own = {"entries": entries, "base": base and base.manifest["code"] + SUFFIX, "checksums": {}}
    manifest = sealed(far.manifest | own)
    with atomic_write(path) as file:
        file.writelines((_MAGIC, _LENGTH.pack(len(manifest)), manifest, body))
