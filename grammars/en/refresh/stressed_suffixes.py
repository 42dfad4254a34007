"""Words whose suffix takes the stress from a known stem: gamify, gamification; scalable, scalability."""

from collections.abc import Iterator, Mapping, Set

from ..letters import DATA
from ..readings import Aligner, Reading, demoted, vowels, without_seams


def with_stressed_suffixes(stems: Mapping[str, Reading], words: Set[str], read: Aligner) -> Iterator[Reading]:
    """The readings of those `words` that the table makes of `stems`."""
    for old, new, arpabet in DATA.rows("stressed_suffixes"):
        ending = read(new, arpabet)
        for stem, reading in stems.items():
            if stem.endswith(old) and stem.removesuffix(old) + new in words:
                start = without_seams(reading[: -len(old)])
                own = vowels(start)
                # A stress next to the new one moves back, which changes the vowels: atomic, atomicity.
                is_clashing = own[-1:] and own[-1].endswith("1") and vowels(ending)[0].endswith("1")
                if "1" in "".join(own) and not is_clashing and len(vowels(reading)) > len(own):
                    yield demoted(start) + ending
