"""ARPAbet, as CMUdict writes it."""

import pynini
from pynini import union

from orthoepy.grammar import Notation, Transducer, delete, insert, mapping

from ..phones import CONSONANTS, STRESS_MARKS, TRIPHTHONGS, VOWELS


def _arpabet() -> pynini.Fst:
    # Each phone costs the same, so tʃ, ɔɪ and their like are read as one.
    def phones(names: dict[str, str]) -> pynini.Fst:
        return insert(" ", weight=1) + mapping(names)

    consonants = phones({ipa: name for name, ipa in CONSONANTS.items()}).star

    def syllable(stress: str) -> pynini.Fst:
        names = {ipa: name[:-1] + stress for name, ipa in VOWELS.items()}
        names |= {ipa: f"{name}{stress} R" for name, ipa in TRIPHTHONGS.items()}
        return delete(STRESS_MARKS[stress]) + consonants + phones(names) + consonants

    any_syllable = union(*map(syllable, STRESS_MARKS))
    spaced = (any_syllable + (delete(".") + any_syllable).star | consonants).optimize()
    symbol = mapping((each, each) for each in " 012ABCDEFGHIJKLMNOPRSTUVWYZ")
    r_coloured = pynini.cdrewrite(pynini.cross("AH0 R", "ER0"), "", "", symbol.star)
    return (spaced @ r_coloured @ (delete(" ") + symbol.star)).optimize()


_ARPABET = _arpabet()


def as_arpabet(ipa: str) -> str:
    return str(pynini.shortestpath(ipa @ _ARPABET).string())


ARPABET = Notation(
    Transducer("IPA in ARPAbet", _ARPABET, examples={"ˈkæ.mə.ɹə": "K AE1 M ER0 AH0", "ˈtʃɝtʃ": "CH ER1 CH"}),
    vowels=list(VOWELS),
    consonants=list(CONSONANTS),
    stress_marks="012",
    between_phones=" ",
)
