"""Words of Greek and Latin parts, of which CMUdict has few: cyt+oplasm, cardi+ology, gastr+o+enter+itis."""

import re
from collections.abc import Iterable, Iterator

from ..letters import DATA
from ..phones import VOWELS
from ..readings import WORD_SEAM, Aligner, Reading, after_seam, demoted, spelling, vowels

_SOFT = {("c", "K"): ("c", "S"), ("g", "G"): ("g", "JH")}
_REDUCED = {"AE2": "AH0", "AA2": "AH0", "EH2": "IH0", "IH2": "IH0"}
_LINK = ("o", "OW0")


def classical_words(words: Iterable[str], read: Aligner) -> Iterator[Reading]:
    """The readings of those `words` that are one or two roots and an ending."""
    roots = {root: read(root, arpabet) for root, arpabet in DATA.rows("classical_roots")}
    endings = {ending: _with_seam(read(ending, arpabet)) for ending, arpabet in DATA.rows("classical_endings")}

    def simple(word: str) -> Reading | None:
        for cut in range(len(word)):
            if word[:cut] in roots and word[cut:] in endings:
                return _joined(roots[word[:cut]], endings[word[cut:]])
        return None

    def compound(word: str) -> Reading | None:
        for cut, letter in enumerate(word):
            if letter == "o" and word[:cut] in roots and (head := simple(word[cut + 1 :])):
                return (*demoted(roots[word[:cut]]), _LINK, *after_seam(WORD_SEAM, head))
        return None

    return filter(None, (simple(word) or compound(word) for word in words))


def _with_seam(ending: Reading) -> Reading:
    """An unstressed linking o leaves s to the part after it: -o-scope."""
    if re.match("os[cpt]", spelling(ending)) and vowels(ending)[0].endswith("0"):
        return ending[:1] + after_seam(WORD_SEAM, ending[1:])
    return ending


def _joined(root: Reading, ending: Reading) -> Reading:
    if ending[0][0] in "eiy":
        root = (*root[:-1], _SOFT.get(root[-1], root[-1]))
    stresses = [vowel[-1] for vowel in vowels(ending)]
    if "1" in stresses:
        root = demoted(root)
    # A short vowel in an open syllable is weak just before the stress: pathology.
    if stresses[0] == "1" and len(vowels(root)) == 1:
        place = next(at for at, (_, group) in enumerate(root) if group.rpartition(" ")[2] in VOWELS)
        letter, group = root[place]
        if sum(bool(sound) for _, sound in root[place + 1 :]) == 1:
            root = (*root[:place], (letter, _REDUCED.get(group, group)), *root[place + 1 :])
    return root + ending
