"""Other ways to write the same sounds."""

from pynini import cross, union

from orthoepy.grammar import Notation, Rule, Stage, Transducer, delete, insert, mapping, one_of

from ...common.xsampa import xsampa
from ..phones import CONSONANTS, PHONES


def _table(pairs: str) -> dict[str, str]:
    return {phone: symbol for phone, _, symbol in (pair.partition("=") for pair in pairs.split())}


def _respelling(name: str, symbols: dict[str, str], examples: dict[str, str]) -> Transducer:
    """Writes each phone as its symbol. No phone is the start of another followed by a whole one."""
    return Transducer(name, union(mapping(symbols), one_of("ˈˌ. ")).plus.optimize(), examples=examples)


_PLAIN = {consonant: consonant for consonant in CONSONANTS}

# The loan sounds ɛː, ɔː, ɡ and ʒ have no key of their own, and take the nearest.
_KEYBOARD_VOWELS = _table(
    "ɑ=a ɛ=e ɪ=i ɔ=o ʏ=u ə=0 aː=á eː=é i=í oː=ó y=ú u=ö øː=ë ɛː=e ɔː=o "
    "ɛi̯=ï ɑu̯=ä œy̯=ü eːu̯=ê iu̯=î ɑi̯=A ɔi̯=O aːi̯=Á oːi̯=Ó ui̯=Ö"
)
_KEYBOARD_CONSONANTS = _PLAIN | _table("ŋ=µ ʃ=ß ʒ=ß ɲ=ñ ɣ=g ɡ=g x=æ ɦ=h ʋ=w")

_KEYBOARD = Notation(
    Stage(
        "keyboard",
        _respelling(
            "one character a sound", _KEYBOARD_VOWELS | _KEYBOARD_CONSONANTS, {"lopen": "lóp0n", "nacht": "naæt"}
        ),
        Rule("tj is one sound", cross("tj", "ð"), examples={"katje": "kað0"}),
        Rule("neither stress nor syllables are shown", delete(one_of("ˈˌ."))),
        shows="phonemize.keyboard",
    ),
    vowels=sorted(set(_KEYBOARD_VOWELS.values())),
    consonants=sorted({*_KEYBOARD_CONSONANTS.values(), "ð"}),
)

_ESPEAK_VOWELS = {vowel: vowel for vowel in PHONES.vowels} | _table(
    "ʏ=ɵ ɛː=ɛ ɔː=ɔ ɛi̯=ɛɪ ɑu̯=ʌʊ œy̯=œy eːu̯=eʊ iu̯=iw ɑi̯=ɑj ɔi̯=ɔj aːi̯=aːj oːi̯=oːj ui̯=uj"
)
_ESPEAK_CONSONANTS = _PLAIN | {"ɦ": "h"}

_ESPEAK = Notation(
    Stage(
        "espeak",
        Rule(
            "espeak marks stress just before the vowel",
            union(*(delete(mark) + one_of(CONSONANTS).plus + insert(mark) for mark in "ˈˌ")),
            right=one_of(PHONES.vowels),
        ),
        _respelling("espeak's symbols", _ESPEAK_VOWELS | _ESPEAK_CONSONANTS, {"huis": "hˈœys", "koud": "kˈʌʊt"}),
        Rule("espeak palatalises the t of tj", cross("tj", "tʲ"), examples={"katje": "kˈɑtʲə"}),
        Rule("espeak shows no syllables", delete(".")),
        shows="phonemize.espeak",
    ),
    vowels=sorted(set(_ESPEAK_VOWELS.values())),
    consonants=sorted({*_ESPEAK_CONSONANTS.values(), "tʲ"}),
    stress_marks="ˈˌ",
)

NOTATIONS = {"keyboard": _KEYBOARD, "xsampa": xsampa(PHONES), "espeak": _ESPEAK}
