"""What points elsewhere: the marks of notes, which a narrator leaves out, and chapter and verse."""

from collections.abc import Iterator

from pynini import Fst, closure, cross
from pynini.lib import byte

from orthoepy.grammar import Offer, delete, one_of

from ..numbers import DIGIT, NONZERO, inputs
from .maths import SUPERSCRIPT
from .pieces import DASH, numeral
from .wording import Wording

_SMALL = NONZERO + closure(DIGIT, 0, 2)


def _bracketed(inner: Fst) -> Fst:
    return one_of("[") + inner + one_of("]")


def references(wording: Wording) -> Iterator[Offer]:
    raised = closure(inputs(SUPERSCRIPT), 1, 3)
    yield Offer("note raised", delete(raised + (one_of(",˒⁻") + raised).star))
    # A language model's citation, and Markdown's footnote.
    cited = "【" + DIGIT + (byte.ALNUM | one_of(":†._- ")).star + "】" | _bracketed("^" + byte.ALNUM.plus)
    yield Offer("note", delete(cited))
    numbers = _SMALL + (one_of([",", ", ", "-", "–"]) + _SMALL).star
    labelled = one_of(wording.words("note labels")) + (" " + _SMALL).ques
    yield Offer("note bracketed", delete(_bracketed(numbers)), cost=1, optional=True)
    yield Offer("note", delete(_bracketed(labelled)))
    yield Offer("note numbered-note", delete(_SMALL), cost=8)
    count = numeral("cardinal", NONZERO + DIGIT.ques | "1" + DIGIT**2)
    verse = count + cross(":", " ") + count
    yield Offer("passage", verse + (DASH + wording.say("to") + (count | verse)).ques, cost=1.5)
