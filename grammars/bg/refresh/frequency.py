"""Which words are common."""

import gzip
import re

import msgpack

from ...common.packages import pypi


def wordfreq(language: str, letters: str) -> list[str]:
    """wordfreq's words of those letters, commonest first."""
    packed = (pypi("wordfreq", "3.1.1") / f"wordfreq/data/small_{language}.msgpack.gz").read_bytes()
    _, *bands = msgpack.unpackb(gzip.decompress(packed))
    return [word for band in bands for word in band if re.fullmatch(f"[{letters}]+", word)]
