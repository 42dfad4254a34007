"""What the library's methods share: checks on their text, and the warning about unread words."""

import warnings
from collections.abc import Iterable

from orthoepy._errors import InputError, UnreadWordWarning
from orthoepy._pipeline.job import Job, Unread
from orthoepy._text.tokens import Token


def checked(text: str) -> str:
    if not isinstance(text, str):
        raise TypeError(f"the text must be a str, not {type(text).__name__}")
    return text


def only_word(text: str, words: Iterable[Token]) -> Token:
    tokens = list(words)
    if len(tokens) != 1:
        raise InputError(f"{text[:60]!r} holds {len(tokens)} words, not one")
    if tokens[0].fault:
        raise InputError(f"{text[:60]!r} {tokens[0].fault}")
    return tokens[0]


def render(job: Job, text: str) -> str:
    unread: list[Unread] = []
    output = job.render(checked(text), unread)
    if unread:
        warn((note.cause for note in unread), stacklevel=4)
    return output


def warn(causes: Iterable[str], stacklevel: int = 3) -> None:
    # The word is left out, since Python remembers every distinct message that it has shown.
    for cause in dict.fromkeys(causes):
        warnings.warn(f"a word passed through unchanged: it {cause}", UnreadWordWarning, stacklevel=stacklevel)
