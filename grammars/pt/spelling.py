"""Letters whose sound depends on the stem: x, the u of qu and gu, and the s of trans-. They are respelt plainly."""

import pynini
from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage

from .letters import CONSONANT, VOWEL, A, E, I, O, U, any_of
from .tables import items

_ANY_ACCENT = dict(zip("aeiou", (A, E, I, O, U), strict=True))


def _loosely(letters: str) -> pynini.Fst:
    """The letters, with any accent on their plain vowels; ^ and $ are the ends of the word."""
    fst = pynini.accep("")
    for letter in letters:
        fst = fst + {**_ANY_ACCENT, "^": BOS, "$": EOS}.get(letter, letter)
    return fst


def _roots(label: str, change: pynini.Fst, name: str, examples: dict[str, str]) -> list[Rule]:
    """Rules from the roots of one label, in which _ stands for the letter. Roots that end alike share a rule."""
    lefts: dict[str, list[str]] = {}
    for root in items("roots", label):
        left, right = root.split("_")
        lefts.setdefault(right, []).append(left)
    return [
        Rule(
            name,
            change,
            left=pynini.union(*map(_loosely, before)),
            right=_loosely(right),
            examples={} if place else examples,
        )
        for place, (right, before) in enumerate(lefts.items())
    ]


X = Stage(
    "the x hierarchy",
    Rule("initial x is ch", cross("x", "ch"), left=BOS, examples={"xarope": "ʃa.ˈɾɔ.pi"}),
    Rule("final x is ks", cross("x", "X"), right=EOS, examples={"tórax": "ˈtɔ.ɾaks"}),
    Rule(
        "x is s before a consonant",
        cross("x", "s"),
        right=CONSONANT,
        examples={"extra": "ˈes.tɾɐ", "exceção": "e.se.ˈsɐ̃w̃"},
    ),
    *_roots("s", cross("x", "ss"), "x is s in a few roots", {"próximo": "ˈpɾɔ.si.mu", "auxílio": "aw.ˈsi.li.u"}),
    Rule(
        "ex- is ez before a vowel",
        cross("x", "z"),
        left=BOS + any_of("in re co pre").ques + E,
        examples={"exame": "e.ˈzɐ.mi", "êxito": "ˈe.zi.tu", "inexato": "i.ne.ˈza.tu"},
    ),
    *_roots("ks", cross("x", "X"), "x is ks in learned roots", {"táxi": "ˈta.ksi", "fixo": "ˈfi.ksu"}),
    Rule(
        "any other x is ch, as after en-, me- or a diphthong",
        cross("x", "ch"),
        examples={"enxada": "ẽ.ˈʃa.dɐ", "mexer": "me.ˈʃeɾ", "caixa": "ˈkaj.ʃɐ", "luxo": "ˈlu.ʃu"},
    ),
)
PLAIN_SPELLING = Stage(
    "plain spelling",
    X,
    *_roots(
        "ü",
        cross("u", "ü"),
        "u is sounded before e and i in learned roots",
        {"frequente": "fɾe.ˈkwẽ.tʃi", "tranquilo": "tɾɐ̃.ˈkwi.lu", "quente": "ˈkẽ.tʃi"},
    ),
    Rule(
        "trans- ends in z before a vowel",
        cross("s", "z"),
        left="tr" + A + "n",
        right=VOWEL,
        examples={"trânsito": "ˈtɾɐ̃.zi.tu"},
    ),
    shows="phonemize",
)
