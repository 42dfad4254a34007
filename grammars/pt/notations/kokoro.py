"""The symbols of Kokoro's Brazilian voices: espeak-ng's, with one character for some pairs."""

from orthoepy.grammar import Cascade, Notation, Rule, Stage, mapping

from ...common.running_text import RunningText
from ..letters import DATA
from .espeak import ESPEAK, linking

_PAIRS = {"aɪ": "I", "aʊ": "W", "eɪ": "A", "ɔɪ": "Y", "tʃ": "ʧ", "dʒ": "ʤ"}
_VOWELS = [*ESPEAK.vowels, *"IWAY"]
_CONSONANTS = [_PAIRS.get(consonant, consonant) for consonant in ESPEAK.consonants]
_TEXT = RunningText(DATA, _VOWELS, _CONSONANTS)
_JOINED = Rule("a diphthong or affricate is one character", mapping(_PAIRS), examples={"leite": "lˈAʧy"})

KOKORO = Notation(
    Cascade(ESPEAK.step, Stage("kokoro", _JOINED, shows="phonemize.kokoro")),
    vowels=_VOWELS,
    consonants=_CONSONANTS,
    stress_marks="ˈˌ",
    weak=_TEXT.weak_forms(),
    linking=linking(_TEXT),
)
