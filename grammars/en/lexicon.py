"""Listed words: CMUdict's readings, and before them those of the tables in data/."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from orthoepy.grammar.learn import Lexicon

from .breaks import reparted
from .letters import DATA, DERIVED
from .notations.arpabet import as_arpabet
from .readings import Aligner, Reading, sounds, spelling, split_r


@cache
def _cmudict() -> dict[str, list[Reading]]:
    variants = defaultdict(list)
    for alignment, _ in sorted(Lexicon.load(DERIVED / "cmudict.lexicon"), key=lambda entry: entry[1]):
        reading = tuple(alignment)
        variants[spelling(reading)].append(reading)
    return dict(variants)


@cache
def aligner() -> Aligner:
    return Aligner(variants[0] for variants in _cmudict().values())


def letter_names() -> dict[str, Reading]:
    return {letter: ((letter, " ".join(split_r(as_arpabet(ipa)))),) for letter, ipa in DATA.rows("letter_names")}


def corrections() -> Iterator[list[str]]:
    """Rows of a word and its ARPAbet."""
    yield from DATA.rows("corrections")
    yield from DATA.rows("names")


def _tables() -> Iterator[list[str]]:
    yield from corrections()
    yield from DATA.rows("weak_forms")
    for word, first, second, _ in DATA.rows("homographs"):
        yield [word, as_arpabet(first), as_arpabet(second)]


@cache
def listed() -> dict[str, list[Reading]]:
    """Each word's variants, best first."""
    variants = dict(_cmudict())
    for word, *pronunciations in _tables():
        ours = [aligner()(word, arpabet) for arpabet in pronunciations]
        theirs = {tuple(sounds(each)): each for each in variants.get(spelling(ours[0]), [])}
        # A reading that CMUdict has too keeps the seams that were found in it.
        variants[spelling(ours[0])] = [*(theirs.pop(tuple(sounds(each)), each) for each in ours), *theirs.values()]
    return variants | dict(reparted(variants))
