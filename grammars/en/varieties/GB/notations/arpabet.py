"""ARPAbet, with the names that the BEEP dictionary adds for British vowels: OH, IA, EA and UA."""

import pynini
from pynini import union
from pynini.lib import byte

from orthoepy.grammar import Notation, Transducer, delete, insert, mapping

from ....phones import CONSONANTS, STRESS_MARKS
from ..phones import BRITISH_ARPABET, NEAREST_ARPABET

_NAMES = NEAREST_ARPABET | BRITISH_ARPABET


def _arpabet() -> pynini.Fst:
    # Each phone costs the same, so tʃ, ɪə and their like are read as one.
    def phones(names: dict[str, str]) -> pynini.Fst:
        return insert(" ", weight=1) + mapping(names)

    def nucleus(stress: str) -> pynini.Fst:
        return phones({ipa: name + stress + " AH0" * (ipa in ("aɪə", "aʊə")) for ipa, name in _NAMES.items()})

    consonants = phones({ipa: name for name, ipa in CONSONANTS.items()}).star
    syllable = (
        union(*(delete(mark) + consonants + nucleus(stress) for stress, mark in STRESS_MARKS.items())) + consonants
    )
    return ((syllable + (delete(".") + syllable).star | consonants) @ (delete(" ") + byte.BYTE.star)).optimize()


ARPABET = Notation(
    Transducer("IPA in ARPAbet", _arpabet(), examples={"ˈɒ.pə.ɹə": "OH1 P AH0 R AH0", "ˈtʃɛə": "CH EA1"}),
    vowels=[name + stress for name in dict.fromkeys(_NAMES.values()) for stress in STRESS_MARKS],
    consonants=list(CONSONANTS),
    stress_marks="012",
    between_phones=" ",
)
