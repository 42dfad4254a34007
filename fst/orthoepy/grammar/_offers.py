"""Readings that a grammar offers for spans of a text, and the cues that choose between them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import NamedTuple

import pynini
from pynini.lib import byte, pynutil

from orthoepy._errors import GrammarError
from orthoepy._text.slots import FIXED_FEATURES, SLOTS, tag_numbers
from orthoepy.grammar._steps import Cascade, Transducer
from orthoepy.grammar._strings import one_of

OFFERED_TASKS = ("normalize", "disambiguate", "emoji", "protect")
_DIGITS = 3
# Rounding lets more states of the cues' acceptor merge.
_STEPS_A_UNIT = 8
# No table lists a span that starts with this many bytes of letters.
_ENDLESS_WORD = 100
_ASCII = one_of(map(chr, range(1, 128)))


@dataclass(frozen=True, eq=False)
class Offer:
    """`fst` reads a span as it is written, and writes what to say for it. `tags`, parted by spaces, name it to cues.

    Of the offers for the longest span, the one whose `cost` less its cues' weights is least wins, or the first of
    equals. Where all are `optional`, leaving the span alone competes at no cost, as `plain`. If it `may_end` a
    sentence, a full stop at its end is kept where the cues for `stop` add up to more than 1. `spans` accepts what
    `fst` reads, for when working that out would be slow.
    """

    tags: str
    fst: "pynini.Fst"
    _: KW_ONLY
    cost: float = 0
    optional: bool = False
    may_end: bool = False
    spans: "pynini.Fst | None" = None
    examples: Mapping[str, str] = field(default_factory=dict)


class Offers:
    """A task that reads spans. `then` reads what any of its offers writes, so that they need not each hold it."""

    def __init__(self, *offers: Offer, then: "pynini.Fst | None" = None) -> None:
        if not 0 < len(offers) <= 10**_DIGITS:
            raise GrammarError(f"a task has from 1 to {10**_DIGITS} offers, not {len(offers)}")
        self._offers = offers
        self._then = then


class Cue(NamedTuple):
    """A `feature` in a `slot` favours the readings with a `tag` by `weight`: those of one `word`, or else of any."""

    tag: str
    slot: str
    feature: str
    weight: float
    word: str = ""


def as_task(name: str, offers: Offers) -> Transducer | Cascade:
    """It reads an offer's number and then the span."""
    examples = {
        _number(place) + span: reading
        for place, offer in enumerate(offers._offers)
        for span, reading in offer.examples.items()
    }
    numbered = _by_number([offer.fst.copy().optimize() for offer in offers._offers]).optimize()
    first = Transducer(f"the offers of {name}", numbered, examples=examples)
    return first if offers._then is None else Cascade(first, Transducer(f"the last step of {name}", offers._then))


def _number(place: int) -> str:
    return f"{place:0{_DIGITS}}"


def _by_number(fsts: Sequence[pynini.Fst], digits: int = _DIGITS) -> pynini.Fst:
    """A digit at a time, so that a search never meets more than ten."""
    if not digits:
        return fsts[0]
    size = 10 ** (digits - 1)
    groups = (_by_number(fsts[start : start + size], digits - 1) for start in range(0, len(fsts), size))
    return pynini.union(*(pynutil.delete(str(digit)) + group for digit, group in enumerate(groups)))


def spans(offers: Offers) -> pynini.Fst:
    """The deterministic acceptor of a half's digit, a span, a tab and the number of an offer for it.

    Offers that start with any word are in half 1. Among the others, they would give each state an arc for each letter.
    """
    endless = (pynini.union(byte.ALPHA, byte.BYTE - _ASCII).optimize() ** _ENDLESS_WORD + byte.BYTE.star).optimize()
    halves: tuple[list[pynini.Fst], ...] = ([], [])
    for place, offer in enumerate(offers._offers):
        reads = _minimal(offer.fst if offer.spans is None else offer.spans)
        halves[pynini.intersect(reads, endless).num_states() > 0].append(reads + f"\t{_number(place)}")
    for parts in halves:
        # In pairs: one large union would be determinised through many states that are later merged.
        while len(parts) > 1:
            parts[:] = [_minimal(pynini.union(*parts[start : start + 2])) for start in range(0, len(parts), 2)]
    return _minimal(pynini.union(*(str(half) + parts[0] for half, parts in enumerate(halves) if parts)))


def _minimal(fst: pynini.Fst) -> pynini.Fst:
    reads = pynini.arcmap(pynini.project(fst, "input"), map_type="rmweight").rmepsilon()
    return pynini.determinize(reads).minimize()


def described(offers: Offers) -> list[tuple[list[str], float, bool, bool]]:
    return [(offer.tags.split(), offer.cost, offer.optional, offer.may_end) for offer in offers._offers]


def slots_by_tag(cues: Iterable[Cue]) -> dict[str, int]:
    """A bit for each slot in which a tag has cues for any word."""
    slots: dict[str, int] = {}
    for cue in cues:
        if cue.slot not in SLOTS:
            raise GrammarError(f"a cue for {cue.tag!r} has the slot {cue.slot!r}; choose from {', '.join(SLOTS)}")
        if cue.feature not in FIXED_FEATURES and not cue.feature.startswith(("word=", "ending=", "class=")):
            known = ", ".join(("word=...", "ending=...", "class=...", *FIXED_FEATURES))
            raise GrammarError(f"a cue for {cue.tag!r} has the feature {cue.feature!r}; choose from {known}")
        slots[cue.tag] = slots.get(cue.tag, 0) | (not cue.word) << SLOTS.index(cue.slot)
    return slots


def weights(cues: Sequence[Cue]) -> pynini.Fst:
    """The deterministic acceptor that cues.pyx walks. A cue's cost is the final weight of its path."""
    numbers = tag_numbers(cue.tag for cue in cues)
    totals: dict[tuple[int, ...], float] = {}
    slots: dict[str, int] = {}
    for tag, slot, feature, weight, word in cues:
        path = (*f"{feature}\t".encode(), ord("a") + SLOTS.index(slot), numbers[tag], *word.encode())
        totals[path] = totals.get(path, 0) + weight
        slots[word] = slots.get(word, 0) | 1 << SLOTS.index(slot)
    totals |= {tuple(f"\t{word}".encode()): -bits for word, bits in slots.items() if word}
    trie = pynini.Fst()
    states = [trie.add_state()]
    last: tuple[int, ...] = ()
    trie.set_start(states[0])
    one = pynini.Weight.one("tropical")
    for path in sorted(totals):
        shared = next(
            (place for place, pair in enumerate(zip(path, last, strict=False)) if pair[0] != pair[1]), len(last)
        )
        del states[shared + 1 :]
        for label in path[shared:]:
            states.append(trie.add_state())
            trie.add_arc(states[-2], pynini.Arc(label, label, one, states[-1]))
        trie.set_final(states[-1], -round(totals[path] * _STEPS_A_UNIT) / _STEPS_A_UNIT)
        last = path
    # Encoded, so that the weights are not moved onto the arcs.
    mapper = pynini.EncodeMapper("standard", encode_labels=True, encode_weights=True)
    return trie.encode(mapper).minimize().decode(mapper)


def classes(by_ending: Mapping[str, str]) -> pynini.Fst:
    """The other acceptor that cues.pyx walks: each ending from its last letter, and then its classes."""
    return one_of(
        ending.removeprefix("^")[::-1] + "\n" * ending.startswith("^") + f"\t{names}"
        for ending, names in by_ending.items()
    )
