"""Beginnings and endings that the rules would misread, rewritten so that the rest of the word may be anything."""

import pynini

from orthoepy.grammar import BOS, EOS, Rule, Transducer, mapping, one_of

from .letters import CONSONANT, DATA, LETTERS

_AS_WRITTEN = str.maketrans("XSZCüɛɔ", "xxxxueo", "-")
_AS_SPOKEN = str.maketrans({"S": "ss", "Z": "z", "C": "ch"})
_PREFIXES = ("", "des", "in", "re")


def _longest_stem() -> pynini.Fst:
    marked = [
        *(
            prefix + stem
            for prefix in _PREFIXES
            for label in ("x", "ü", "break")
            for stem in DATA.words("stems", label)
        ),
        *DATA.words("stems", "open"),
        *DATA.words("stems", "closed"),
    ]
    stems = {"": "", **{stem.translate(_AS_WRITTEN): stem.translate(_AS_SPOKEN) for stem in marked}}
    anything = one_of(LETTERS).star.optimize()
    by_continuations: dict[frozenset[str], dict[str, str]] = {}
    for stem, spoken in stems.items():
        longer = frozenset(other[len(stem) :] for other in stems if other != stem and other.startswith(stem))
        by_continuations.setdefault(longer, {})[stem] = spoken
    return pynini.union(
        *(
            mapping(group) + (anything - (one_of(longer) + anything) if longer else anything)
            for longer, group in by_continuations.items()
        )
    ).optimize()


STEMS = Transducer(
    "the longest listed stem has its own sounds",
    _longest_stem(),
    examples={
        "próximo": "ˈpɾɔ.si.mu",
        "fixação": "fi.ksa.ˈsɐ̃w̃",
        "infrequente": "ĩ.fɾe.ˈkwẽ.tʃi",
        "aeroporto": "a.ɛ.ɾo.ˈpoɾ.tu",
        "telenovela": "tɛ.le.no.ˈvɛ.lɐ",
        "telefone": "te.le.ˈfo.ni",
    },
)
LISTED_BREAKS = Rule(
    "a listed stem keeps its break",
    mapping((stem.replace("-", ""), stem) for stem in DATA.words("stems", "break")),
    left=BOS + one_of(_PREFIXES),
    examples={"proibir": "pro-i-bir", "reunião": "re-u-ni-ão", "sublinhar": "sub-li-nhar", "sublime": "su-bli-me"},
)
MISSING_ACCENTS = Rule(
    "-ão and -ões are often typed without their accents",
    mapping({"cao": "ção", "coes": "ções"}) | (CONSONANT - "c" | "i") + mapping({"ao": "ão", "oes": "ões"}),
    right=EOS,
    examples={"anotacao": "a.no.ta.ˈsɐ̃w̃", "porcoes": "poɾ.ˈsõj̃s", "fogao": "fo.ˈɡɐ̃w̃"},
)
