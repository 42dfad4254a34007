"""The exceptions and the warning that orthoepy raises."""


class OrthoepyError(Exception):
    """The base of every error that names a cause a user can mend."""


class ArchiveError(OrthoepyError):
    """An archive is missing, damaged or of a newer format."""


class UnavailableError(OrthoepyError, ValueError):
    """No such language, task, dialect, notation or option."""


class InputError(OrthoepyError, ValueError):
    """A text, lexicon, dictionary or training file cannot be read."""


class LimitError(InputError):
    """The input is past a stated limit."""


class UnreadError(InputError):
    """Why one word cannot be read, as in "is in another script". In a text, the word then passes through."""


class GrammarError(OrthoepyError):
    """A grammar does not compile, or fails one of the build's checks."""


class UnreadWordWarning(UserWarning):
    """Some words passed through unchanged."""
