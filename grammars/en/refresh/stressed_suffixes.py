"""Words whose suffix takes the stress from a known stem: gamify, gamification; scalable, scalability."""

from collections.abc import Iterator, Mapping, Set

from ..letters import DATA
from ..readings import Aligner, Reading, demoted, spelling, vowels, without_seams

# Which vowel, from the end of the word, these suffixes stress.
_STRESSED_VOWEL = {"tion": 2, "itis": 2, "ity": 3, "ical": 3, "ify": 3, "ology": 3, "ography": 3}


def obeys_suffix(reading: Reading) -> bool:
    own = vowels(reading)
    places = (place for suffix, place in _STRESSED_VOWEL.items() if spelling(reading).endswith(suffix))
    return all(own[-place].endswith("1") for place in places if len(own) >= place)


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
