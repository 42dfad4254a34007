"""Words in mixed case, initialisms and single letters."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

import pynini
from pynini import closure, union
from pynini.lib import pynutil

from orthoepy.grammar import Offer, delete, one_of

from ..numbers import inputs
from .pieces import GAP, cased, first_of, in_any_case, lowered, spaced_capitals
from .wording import Wording


def mixed_case(wording: Wording) -> Iterator[Offer]:
    """ChatGPT and getUserName part at their capitals, and the parts are then read like any words."""
    lower, upper = wording.lower, wording.upper
    letter = lower | upper
    plural = closure(upper, 2) + one_of(["s", "'s"])
    names = (
        one_of(["Mc", "Mac", "De", "Di", "La", "Le", "Van", "Du"]) + upper + closure(lower, 2) + pynini.accep("'s").ques
    )
    mixed = letter.star + (lower + upper | upper + upper + lower) + letter.star + pynini.accep("'s").ques
    known = inputs(in_any_case(wording, one_of(wording.whole_words))) + one_of(["", "s", "'s"])
    written = (mixed.optimize() - (plural | names).optimize()).optimize()
    if wording.whole_words:
        # A run of capitals is spelt, even in a known name: ChatGPT.
        humps = (upper.ques + (lower.plus + upper).plus + lower.plus + pynini.accep("'s").ques).optimize()
        yield Offer("whole", letter.plus + pynini.accep("'s").ques, spans=humps @ known)
    spell = spaced_capitals(wording)
    word = closure(lower, 2)
    part = union(upper + lower.plus, pynutil.add_weight(upper.plus | plural, 0.25))
    parts = union(word, lower @ spell, part) + (GAP + pynutil.add_weight(part, 1)).star
    short = (closure(letter, 2, 3) | upper + lower + upper + letter) @ spell
    # The last of several capitals starts the next word (XMLParser), unless only an ending follows (DMed).
    suffixed = closure(upper, 2) + GAP + (lower + lower | pynutil.add_weight(word, 1.5))
    parted = first_of(short, pynutil.add_weight(parts | suffixed, 1)) + pynini.accep("'s").ques
    side = closure(upper, 1, 2) @ spell
    yield Offer("joined", side + delete("&") + wording.say("&") + side)
    yield Offer("mixed", parted, cost=1, spans=written)
    # The letter a. As a capital, a word of one letter can be read by its name.
    named = one_of(cased(wording.words("letter words"))) + " " + one_of(wording.words("words or letters")) @ spell
    yield Offer("named-letter", named, cost=1, optional=True)


class Plurals(NamedTuple):
    """`last` names a lower-case letter with an s after it. `listed` are words that the lexicon has by their letters."""

    last: pynini.Fst
    listed: Collection[str] = ()


def letters(wording: Wording, spell: pynini.Fst, initialism: pynini.Fst, plurals: Plurals | None) -> Iterator[Offer]:
    """`spell` names a lower-case letter, and `initialism` accepts the lower-case words that are spelt in capitals."""
    capitals = (wording.upper.plus @ lowered(wording)).optimize()
    by_names = pynutil.join(spell, GAP)
    doubtful = one_of(wording.words("words or initialisms"))
    also_words = one_of(wording.words("words or letters"))
    single = inputs(spell)
    yield Offer("letter", capitals @ (single - also_words) @ spell)
    yield Offer("letter or-word", capitals @ also_words @ spell, optional=True)
    sure = (inputs(initialism) - doubtful).optimize()
    yield Offer("initialism", capitals @ by_names, spans=capitals @ sure, cost=-4, optional=True)
    yield Offer("initialism or-word", capitals @ doubtful @ by_names, cost=-1, optional=True)
    if plurals:
        spelt = union(sure, one_of(plurals.listed), single + single).optimize()
        said = capitals @ ((spell + GAP).plus + plurals.last) + delete(one_of(["s", "'s"]))
        yield Offer("initialism", said, spans=capitals @ spelt + one_of(["s", "'s"]))
