"""Learn weights from examples, and compile weights and word lists into transducers.

docs/training.md describes them.
"""

from ._align import align
from ._cues import train_cues
from ._lexicon import Lexicon, lexicon_fst
from ._model import Model
from ._ngram import train
from ._pairs import Alignment

__all__ = ["Alignment", "Lexicon", "Model", "align", "lexicon_fst", "train", "train_cues"]
