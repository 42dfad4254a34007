"""The built-in languages: where their stores lie, which one a code means, and their FARs in the user's cache."""

import contextlib
import os
import re
import shutil
import zlib
from typing import BinaryIO

from orthoepy._errors import ArchiveError, UnavailableError
from orthoepy._files import StrPath, atomic_write
from orthoepy._store.entries import Entries, dumped
from orthoepy._store.far import Far, write_table
from orthoepy._store.packed import SUFFIX, Store

_INSTALLED = os.path.join(os.path.dirname(os.path.dirname(__file__)), "archives")


def installed_codes() -> list[str]:
    names = os.listdir(_INSTALLED) if os.path.isdir(_INSTALLED) else []
    return sorted(name.removesuffix(SUFFIX) for name in names if name.endswith(SUFFIX))


def installed_code(asked: str) -> str:
    """The language or variety that serves a tag such as `pt`, `en-AU` or `pt_PT.UTF-8`."""
    language, *subtags = re.split("[-_.@]", asked.strip())
    language, codes = language.lower(), installed_codes()
    if (
        language.isalpha()
        and language not in codes
        and os.path.exists(os.path.join(_INSTALLED, f"{language}.left-out"))
    ):
        wanted = ",".join(sorted([*filter(str.isalpha, codes), language]))
        command = f"ORTHOEPY_LANGUAGES={wanted} pip install --force-reinstall --no-cache-dir"
        raise UnavailableError(f"{language} was left out of this install; to get it, run `{command}` on the source")
    if language not in codes:
        remedy = f"choose from {', '.join(codes)}" if codes else "no archives are installed: run `python build.py`"
        raise UnavailableError(f"unknown language {asked!r}; {remedy}")
    region = next((tag.upper() for tag in subtags if len(tag) == 2 or (len(tag) == 3 and tag.isdigit())), None)
    for variety in (code for code in codes if region and code.startswith(f"{language}-")):
        if variety == f"{language}-{region}" or region in Store(installed_path(variety)).manifest["regions"]:
            return variety
    return language


def installed_path(code: str) -> str:
    return os.path.join(_INSTALLED, code + SUFFIX)


def open_entries(path: StrPath) -> Entries:
    return Store(path) if os.fspath(path).endswith(SUFFIX) else Far(path)


def write_as_far(entries: Entries, file: BinaryIO) -> None:
    if isinstance(entries, Far):
        # As it is: an older format would not be read the same under today's number.
        with open(entries.path, "rb") as source:
            shutil.copyfileobj(source, file)
        return
    write_table(file, {key: entries.fst(key) for key in entries.keys()}, entries.manifest)  # noqa: SIM118


def far_path(entries: Entries) -> str:
    """A plain FAR of the entries. That of a store is unpacked into the user's cache when it is first asked for."""
    if isinstance(entries, Far):
        return entries.path
    import platformdirs

    name = f"{entries.manifest['code']}-{zlib.crc32(dumped(entries.manifest)):08x}.far"
    path = os.path.join(platformdirs.user_cache_dir("orthoepy"), name)
    with contextlib.suppress(ArchiveError):
        return Far(path).path
    try:
        os.makedirs(os.path.dirname(path), exist_ok=True)
        with atomic_write(path) as file:
            write_as_far(entries, file)
    except OSError as error:
        remedy = "set XDG_CACHE_HOME to another folder, or write the FAR with `orthoepy far -l LANG -o FILE`"
        raise ArchiveError(f"cannot write {path}: {error.strerror}; {remedy}") from None
    return path
