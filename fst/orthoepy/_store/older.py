"""Brings a FAR of format 1 or 2 up to date as it is read. No other module knows of those formats."""

import zlib
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from orthoepy._store.entries import is_notes
from orthoepy._store.fsts import STATE, Buffer, spelling, tables

if TYPE_CHECKING:
    from orthoepy._text.front_end import FrontEnd
    from orthoepy._text.rewrite import Reader

_FORMAT_1_RULE_STATES = 60_000
_MOST_INFLATED = 2**30


def upgrade(manifest: dict[str, Any], fsts: Mapping[str, Buffer]) -> None:
    if manifest["format"] == 1:
        manifest |= {"offers": {}, "cues": {}}
        # It did not say which branches are rules, and took any small FST for them.
        for key, branches in manifest.get("branches", {}).items():
            for branch in branches:
                branch["rules"] = len(tables(fsts[key])[1]) // STATE.size <= _FORMAT_1_RULE_STATES


def plain_fst(key: str, fst: Buffer) -> Buffer:
    """Format 2 deflated rules and notes into the arc table of an FST without states."""
    _, states, arcs = tables(fst)
    if states or not arcs:
        return fst
    data = zlib.decompressobj().decompress(arcs, _MOST_INFLATED)
    return spelling(data) if is_notes(key) else data


def older_readers(front_end: "FrontEnd", spoken: bool) -> list["Reader"]:
    """What reads the text of an old grammar that has no offers."""
    archive = front_end.archive
    if archive.manifest["format"] > 2 or {"normalize", "disambiguate"} & archive.task_keys.keys():
        return []
    from orthoepy._store.format_1 import Format1

    return [Format1(front_end, spoken)]
