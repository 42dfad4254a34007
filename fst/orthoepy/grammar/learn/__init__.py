"""Learn weights from examples, and compile weights and word lists into transducers.

In a refresh step::

    alignments = align([("box", ["b", "ˈɑ", "k", "s"]), ...])
    # [[("b", "b"), ("o", "ˈɑ"), ("x", "ks")], ...]
    train(alignments, order=7, max_ngrams=300_000, once="ˈ").save("data/g2p.weights")
    Lexicon.from_alignments(alignments, costs).save("data/listed.lexicon")

In a grammar, where the compiled extension is not needed::

    predicted = Model.load("data/g2p.weights").fst()
    listed = Lexicon.load("data/listed.lexicon").fst()  # or lexicon_fst(alignments, costs)

An *alignment* is a sequence of ``(letter, output)`` strings. A letter is any text that is not
empty (``"a"``, ``"sch"``, a letter with a feature mark) and an output is any text at all, so a
tagger needs no aligner: ``[("e", "e"), ("t", "-t"), ("e", "e"), ("n", "n")]``.

The transducers read left to right, with standard arcs and UTF-8 byte labels, and are sorted by
input. A model's costs are in nats, about 2 a letter. It backs off through epsilon arcs, so never
determinise it or remove its epsilons.
"""

from ._align import align
from ._cues import train_cues
from ._lexicon import Lexicon, lexicon_fst
from ._model import Model
from ._ngram import train
from ._pairs import Alignment

__all__ = ["Alignment", "Lexicon", "Model", "align", "lexicon_fst", "train", "train_cues"]
