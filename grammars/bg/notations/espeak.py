"""The symbols that Piper's Bulgarian voices were trained on."""

from pynini import union

from orthoepy.grammar import Notation, Stage, Transducer, delete, insert, mapping

from ...common.running_text import RunningText
from ..letters import DATA
from ..phones import PHONES

_VOWELS = {"a": "a", "ɛ": "e", "i": "i", "ɔ": "o", "u": "u", "ɤ": "ə", "ɐ": "ɐ", "o": "o"}
_CONSONANTS = {
    **{phone: phone.replace("\u0361", "") for phone in PHONES.consonants},
    **{"d͡z": "dʑ", "d͡zʲ": "dʑ", "lʲ": "l", "nʲ": "ɲ", "ŋ": "n", "ɱ": "m", "ɣ": "x"},
}


def _respelling() -> Transducer:
    consonants, vowel = mapping(_CONSONANTS).star, mapping(_VOWELS)
    stressed = (delete(mark) + consonants + insert(mark) + vowel for mark in "ˈˌ")
    other = union(mapping(_CONSONANTS), vowel, delete("."), " ")
    return Transducer(
        "the stress stands before the vowel, and there are no ties or dots",
        union(other, *stressed).star.optimize(),
        examples={"вълна́": "vɐɫnˈa", "щъркел": "ʃtˈərkeɫ", "няма": "ɲˈamɐ"},
    )


_WRITTEN = sorted(set(_VOWELS.values())), sorted(set(_CONSONANTS.values()))
_TEXT = RunningText(DATA, *_WRITTEN)

ESPEAK = Notation(
    Stage("espeak", _respelling(), shows="phonemize.espeak"),
    vowels=_WRITTEN[0],
    consonants=_WRITTEN[1],
    stress_marks="ˈˌ",
    weak=_TEXT.weak_forms({"съм": "səm", "към": "kəm", "със": "səs", "във": "vəf"}),
    linking=_TEXT.linking(_TEXT.main_stress({"ne e": "ne ˈe"})),
)
