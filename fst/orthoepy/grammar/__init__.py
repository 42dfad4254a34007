"""The grammar toolkit: named rules, composed into stages and tasks. See docs/writing-a-grammar.md."""

try:
    import numpy  # noqa: F401
    import pynini  # noqa: F401
except ImportError as error:
    raise ImportError(
        f"building, training and composing FSTs need {error.name}: install orthoepy with its `grammar` extra",
        name=error.name,
    ) from None

from orthoepy.grammar._build import build
from orthoepy.grammar._compacting import compacted
from orthoepy.grammar._composed import composed
from orthoepy.grammar._declaration import Grammar, Notation, Vocabulary
from orthoepy.grammar._determinizing import JOINT
from orthoepy.grammar._offers import Cue, Offer, Offers
from orthoepy.grammar._phones import Phones
from orthoepy.grammar._search import reader
from orthoepy.grammar._steps import Cascade, Choice, Rule, Stage, Transducer
from orthoepy.grammar._strings import BOS, EOS, delete, insert, mapping, one_of

__all__ = [
    "BOS",
    "EOS",
    "JOINT",
    "Cascade",
    "Choice",
    "Cue",
    "Grammar",
    "Notation",
    "Offer",
    "Offers",
    "Phones",
    "Rule",
    "Stage",
    "Transducer",
    "Vocabulary",
    "build",
    "compacted",
    "composed",
    "delete",
    "insert",
    "mapping",
    "one_of",
    "reader",
]
