"""The interface of the phonemizer package, and its modules: change a program's imports, or call `install`.

>>> from orthoepy.compat import Separator, phonemize
>>> phonemize(["a cat"], separator=Separator(phone="-", word=" "), strip=True)
['ɐ k-æ-t']
"""

import sys

from orthoepy.compat import backend, logger, punctuation, separator  # noqa: F401
from orthoepy.compat._options import UnsupportedOptionError
from orthoepy.compat.backend import EspeakBackend
from orthoepy.compat.phonemize import phonemize
from orthoepy.compat.separator import Separator

# The release of phonemizer whose interface this is.
__version__ = "3.6.0"
__all__ = ["EspeakBackend", "Separator", "UnsupportedOptionError", "install", "phonemize"]


def install() -> None:
    """Makes `import phonemizer` give this package, in this process. Call it before a library imports phonemizer."""
    for name in list(sys.modules):
        if name.partition(".")[0] == "phonemizer":
            del sys.modules[name]
    for name, module in list(sys.modules.items()):
        if f"{name}.".startswith(f"{__name__}."):
            sys.modules[name.replace(__name__, "phonemizer")] = module
