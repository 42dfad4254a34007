"""What a FAR and a packed store have in common: a manifest, and FSTs and notes under keys, each with its checksum."""

import contextlib
import json
import mmap
import os
import struct
import zlib
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator
from typing import Any

from orthoepy._errors import ArchiveError
from orthoepy._files import StrPath
from orthoepy._store.fsts import Buffer

FORMAT_VERSION = 3
_SEAL = b'{"checksum":"%08x","content":'


def is_notes(key: str) -> bool:
    return key.startswith("notes.")


def is_acceptor(key: str) -> bool:
    return key in ("cues", "classes") or key.startswith("spans.")


def dumped(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, sort_keys=True, separators=(",", ":")).encode()


def sealed(manifest: object) -> bytes:
    """JSON that holds its own checksum."""
    content = dumped(manifest) + b"}"
    return _SEAL % zlib.crc32(content) + content


class Entries(ABC):
    """A memory-mapped file. An entry is checked against its checksum when it is first asked for."""

    manifest: dict[str, Any]

    def __init__(self, path: StrPath, magic: bytes, what: str) -> None:
        self.path = os.fspath(path)
        self._ready: dict[str, Buffer] = {}
        try:
            with open(self.path, "rb") as file:
                if file.read(len(magic)) != magic:
                    raise ArchiveError(f"{self.path} is not {what}, or its start is damaged")
                self._map = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        except OSError as error:
            raise ArchiveError(f"cannot open the archive {self.path}: {error.strerror}") from None

    @abstractmethod
    def keys(self) -> Collection[str]: ...

    @abstractmethod
    def fst(self, key: str) -> Buffer:
        """As a const FST."""

    @abstractmethod
    def notes(self, key: str) -> Any:
        """The JSON under `key`."""

    @abstractmethod
    def _packed(self, key: str) -> Buffer: ...

    def packed(self, key: str) -> Buffer:
        """As the decoder reads it."""
        if key not in self._ready:
            with self._reading(key):
                self._ready.setdefault(key, self._packed(key))
        return self._ready[key]

    def damaged(self, cause: str) -> ArchiveError:
        """The error for a fault found in this archive."""
        return ArchiveError(f"{self.path} is damaged or truncated: {cause}; rebuild or reinstall it")

    @contextlib.contextmanager
    def _reading(self, key: str | None = None) -> Iterator[None]:
        if key is not None and key not in self.keys():
            raise self.damaged(f"it has no FST {key!r}")
        try:
            yield
        except (ValueError, KeyError, TypeError, OverflowError, struct.error, zlib.error) as error:
            raise self.damaged(f"{key!r}: {error}" if key else str(error)) from None

    def _checked(self, start: int, end: int, checksum: int) -> memoryview:
        if zlib.crc32(self._map[start:end]) != checksum:
            raise ValueError("it fails its checksum")
        return self._map[start:end]

    def _unsealed(self, text: bytes) -> dict[str, Any]:
        length = len(_SEAL % 0)
        if text[:length] != _SEAL % zlib.crc32(text[length:]):
            raise ValueError("its manifest fails its checksum")
        manifest: dict[str, Any] = json.loads(text)["content"]
        if manifest["format"] > FORMAT_VERSION:
            raise ArchiveError(
                f"{self.path} has format version {manifest['format']}, and this orthoepy reads up to "
                f"{FORMAT_VERSION}: upgrade orthoepy"
            )
        return manifest
