"""Joins the shapes into a grammar's tasks for running text."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import pynini

from orthoepy.grammar import Offer, Offers, Transducer, mapping

from ..numbers import tidy
from .abbreviations import abbreviations
from .addresses import addresses, unbreakable
from .capitals import Plurals, letters, mixed_case
from .context import homographs
from .dates import dates
from .emoji import emoji
from .endings import joining_endings
from .maths import maths
from .measures import measures, plain_amounts
from .numbers import numbers
from .pieces import first_of, in_any_case, numerals_in_words
from .references import references
from .roman import clear_numerals, roman
from .times import times
from .typed import stammers, typed
from .wording import Wording

# The offers that the task `number` is made of, the likeliest first.
_IN_NUMBER = ("cardinal", "suffixed", "fraction", "time", "symbol")


def text_tasks(
    wording: Wording,
    *,
    spell: Transducer,
    initialism: Transducer,
    readings: Mapping[str, Sequence[tuple[str, str]]],
    plurals: Plurals | None = None,
    words: pynini.Fst | None = None,
    spans: Iterable[Offer] = (),
    sounds: Iterable[Offer] = (),
) -> dict[str, Any]:
    """`readings` are the homographs'. `words` reads, in lower case, those that `phonemize` cannot see whole, as e-mail.

    `spans` and `sounds` are the language's own offers for the two stages.
    """
    shapes = (numbers, measures, dates, times, roman, abbreviations, addresses, mixed_case, maths, references, stammers)
    offers = [*spans, *(offer for shape in shapes for offer in shape(wording))]
    last_step = numerals_in_words(wording)
    said = [*letters(wording, spell.fst, initialism.fst, plurals), *homographs(readings), *typed(wording), *sounds]
    if words is not None:
        said.append(Offer("listed", in_any_case(wording, words)))
    return {
        "normalize": Offers(*offers, then=last_step),
        "disambiguate": Offers(*said),
        "emoji": emoji(wording),
        "protect": Offers(Offer("whole", clear_numerals()), *unbreakable(wording)),
        "ending": joining_endings(wording),
        "spell": spell,
        "initialism": initialism,
        "number": _number(wording, offers, last_step),
    }


def _number(wording: Wording, offers: list[Offer], last_step: pynini.Fst) -> Transducer:
    """One small FST for programs that read a FAR themselves. It has no cues, so it gives the likeliest reading."""
    plain = [offer.fst for tags in _IN_NUMBER for offer in offers if offer.tags == tags]
    sign = mapping({"-": f"{wording.word('minus')} "}).ques
    number = (sign + first_of(*plain, plain_amounts(wording))).optimize() @ last_step.arcsort("ilabel")
    return Transducer("a numeral in words", tidy(number))
