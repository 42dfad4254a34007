"""One character a sound, from those on a Dutch keyboard."""

from pynini import cross

from orthoepy.grammar import Notation, Rule, Stage, delete, one_of

from .respelling import PLAIN, respelling, table

# The loan sounds ɛː, ɔː, ɡ and ʒ have no key of their own, and take the nearest.
_VOWELS = table(
    "ɑ=a ɛ=e ɪ=i ɔ=o ʏ=u ə=0 aː=á eː=é i=í oː=ó y=ú u=ö øː=ë ɛː=e ɔː=o "
    "ɛi̯=ï ɑu̯=ä œy̯=ü eːu̯=ê iu̯=î ɑi̯=A ɔi̯=O aːi̯=Á oːi̯=Ó ui̯=Ö"
)
_CONSONANTS = PLAIN | table("ŋ=µ ʃ=ß ʒ=ß ɲ=ñ ɣ=g ɡ=g x=æ ɦ=h ʋ=w")

KEYBOARD = Notation(
    Stage(
        "keyboard",
        respelling("one character a sound", _VOWELS | _CONSONANTS, {"lopen": "lóp0n", "nacht": "naæt"}),
        Rule("tj is one sound", cross("tj", "ð"), examples={"katje": "kað0"}),
        Rule("neither stress nor syllables are shown", delete(one_of("ˈˌ."))),
        shows="phonemize.keyboard",
    ),
    vowels=sorted(set(_VOWELS.values())),
    consonants=sorted({*_CONSONANTS.values(), "ð"}),
)
