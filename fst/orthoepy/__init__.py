"""Syllables, stress, pronunciation and compound parts from finite-state grammars.

>>> import orthoepy
>>> orthoepy.load("pt").syllabify("brasileiro")
['bra', 'si', 'lei', 'ro']
"""

import importlib
from typing import TYPE_CHECKING, Any

from orthoepy._errors import (
    ArchiveError,
    GrammarError,
    InputError,
    LimitError,
    OrthoepyError,
    UnavailableError,
    UnreadWordWarning,
)

if TYPE_CHECKING:
    from orthoepy._compounds.compound import Part
    from orthoepy._compounds.splitter import Splitter
    from orthoepy._compounds.views import Tree
    from orthoepy._language import Language, Pronunciation, languages, load
    from orthoepy._model import load_model
    from orthoepy._spelling.word import Syllable, Word
    from orthoepy._text.items import Spoken
    from orthoepy._text.sentence import Sentence
    from orthoepy._text.stream import Stream

__version__ = "0.2.0"
__all__ = [
    "ArchiveError",
    "GrammarError",
    "InputError",
    "Language",
    "LimitError",
    "OrthoepyError",
    "Part",
    "Pronunciation",
    "Sentence",
    "Splitter",
    "Spoken",
    "Stream",
    "Syllable",
    "Tree",
    "UnavailableError",
    "UnreadWordWarning",
    "Word",
    "languages",
    "load",
    "load_model",
]

# Imported on first use: setup.py runs before the decoder is compiled, and a command should start quickly.
_HOMES = {
    "Part": "_compounds.compound",
    "Splitter": "_compounds.splitter",
    "Tree": "_compounds.views",
    "Syllable": "_spelling.word",
    "Word": "_spelling.word",
    "load_model": "_model",
}


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'orthoepy' has no attribute {name!r}")
    globals()[name] = getattr(importlib.import_module(f"orthoepy.{_HOMES.get(name, '_language')}"), name)
    return globals()[name]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
