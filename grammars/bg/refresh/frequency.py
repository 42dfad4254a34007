"""Which words are common."""

import gzip
import re

import msgpack

from ...common.packages import pypi


def frequent_words() -> list[str]:
    """wordfreq's Bulgarian words, commonest first."""
    packed = (pypi("wordfreq", "3.1.1") / "wordfreq/data/small_bg.msgpack.gz").read_bytes()
    _, *bands = msgpack.unpackb(gzip.decompress(packed))
    return [word for band in bands for word in band if re.fullmatch("[а-я]+", word)]
