"""Refuses the options that cannot be honoured."""

from collections.abc import Collection

from orthoepy._errors import OrthoepyError


class UnsupportedOptionError(OrthoepyError, RuntimeError):
    """An option that orthoepy cannot honour. It is a RuntimeError, as phonemizer's are."""


def choose(option: str, value: str, allowed: Collection[str], reason: str = "") -> None:
    if value not in allowed:
        raise UnsupportedOptionError(f"{option}={value!r} is not supported: {reason}choose from {', '.join(allowed)}")
