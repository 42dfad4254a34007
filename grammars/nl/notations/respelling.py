"""What the notations share: one symbol for each phone."""

from pynini import union

from orthoepy.grammar import Transducer, mapping, one_of

from ..phones import CONSONANTS

PLAIN = {consonant: consonant for consonant in CONSONANTS}


def table(pairs: str) -> dict[str, str]:
    return {phone: symbol for phone, _, symbol in (pair.partition("=") for pair in pairs.split())}


def respelling(name: str, symbols: dict[str, str], examples: dict[str, str]) -> Transducer:
    """Writes each phone as its symbol. No phone is the start of another followed by a whole one."""
    return Transducer(name, union(mapping(symbols), one_of("ˈˌ. ")).plus.optimize(), examples=examples)
