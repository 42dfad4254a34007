"""What the library's methods share: checks on their text, and the warning about unread words."""

import warnings
from collections.abc import Iterable

from orthoepy._errors import UnreadWordWarning
from orthoepy._text.items import Unread
from orthoepy._text.job import Job


def checked(text: str) -> str:
    if not isinstance(text, str):
        raise TypeError(f"the text must be a str, not {type(text).__name__}")
    return text


def render(job: Job, text: str) -> str:
    unread: list[Unread] = []
    output = job.render(checked(text), unread)
    if unread:
        warn(unread, stacklevel=4)
    return output


def warn(unread: Iterable[Unread], stacklevel: int = 3, fate: str = "passed through unchanged") -> None:
    # The word is left out, since Python remembers every distinct message that it has shown.
    for cause in dict.fromkeys(note.cause for note in unread):
        warnings.warn(f"a word {fate}: it {cause}", UnreadWordWarning, stacklevel=stacklevel)


def warn_left_out(unread: Iterable[Unread]) -> None:
    warn(unread, 4, "was left out")
