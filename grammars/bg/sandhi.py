"""What happens where words meet."""

from pynini import union

from orthoepy.grammar import BOS, Rule, Stage, mapping, one_of

from .phones import VOICELESS_OF, VOWELS

_NEXT_WORD = " " + one_of("ˈˌ").ques
# An affricate starts with the same letter as a stop of its voice.
_VOICED = one_of(VOICELESS_OF.keys() - {"v"})
_VOICING = mapping({voiceless: voiced for voiced, voiceless in VOICELESS_OF.items()})
_PREPOSITIONS = {"bɛs": "bɛz", "is": "iz", "nɐt": "nɐd", "pot": "pod", "prɛt": "prɛd", "prɛs": "prɛz"}

SANDHI = Stage(
    "sandhi",
    Rule(
        "a word's last obstruents voice before a voiced one other than в",
        _VOICING.plus,
        left=union(BOS, one_of([*VOWELS, *"mnŋrlɫjw "])),
        right=_NEXT_WORD + _VOICED,
        examples={"ot ɡrɐ.ˈdɤ": "od ɡrɐ.ˈdɤ", "ˈnɔʃt ˈbɛ": "ˈnɔʒd ˈbɛ"},
    ),
    Rule(
        "a preposition keeps its voiced end before a vowel, a sonorant or в",
        mapping({**_PREPOSITIONS, "zɐt": "zɐd", "slɛt": "slɛd", "srɛt": "srɛd", "t͡ʃrɛs": "t͡ʃrɛz"}),
        left=union(BOS, " "),
        right=_NEXT_WORD + one_of([*VOWELS, *"mnrlɫjwv"]),
        examples={"bɛs ˈmɛn": "bɛz ˈmɛn"},
    ),
)
