"""`phonemizer.phonemize`."""

import logging
import os
import re
from collections.abc import Iterable
from typing import Any

from orthoepy._text.calls import checked
from orthoepy.compat._options import choose
from orthoepy.compat.backend import BACKENDS
from orthoepy.compat.punctuation import Punctuation
from orthoepy.compat.separator import Separator, default_separator

_MARKS = Punctuation.default_marks()


def phonemize(
    text: str | Iterable[str],
    language: str = "en-us",
    backend: str = "espeak",
    separator: Separator | None = default_separator,
    strip: bool = False,
    prepend_text: bool = False,
    preserve_empty_lines: bool = False,
    preserve_punctuation: bool = False,
    punctuation_marks: str | re.Pattern[str] = _MARKS,
    with_stress: bool = False,
    tie: bool | str = False,
    language_switch: str = "keep-flags",
    words_mismatch: str = "ignore",
    njobs: int = 1,
    logger: logging.Logger | None = None,
) -> Any:
    """A str for a str and a list for a list; with `prepend_text`, a list of (line, phones) pairs.

    The backend "espeak" writes espeak-ng's symbols. "orthoepy" writes IPA, and honours a syllable separator.
    """
    choose("backend", backend, BACKENDS)
    speaker = BACKENDS[backend](
        language, punctuation_marks, preserve_punctuation, with_stress, tie, language_switch, words_mismatch, logger
    )
    given = text.strip(os.linesep).split(os.linesep) if isinstance(text, str) else map(checked, text)
    lines = [line.strip(os.linesep) if line.strip() else "" for line in given if preserve_empty_lines or line.strip()]
    spoken = speaker.phonemize(lines, separator, strip, njobs)
    if prepend_text:
        return list(zip(lines, spoken, strict=True))
    return os.linesep.join(spoken) if isinstance(text, str) else spoken
